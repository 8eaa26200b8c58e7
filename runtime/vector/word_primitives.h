/* The loops over the letters of Coxeter words, and the tables through which a kernel tells them of
   its group. The tables are borrowed. Each loop is described in its own header. */
#pragma once

#include <stdbool.h>

#include "runtime/vector/word.h"

#define NOT_PLAIN SIZE_MAX

/* The reflections of a finite group, on a weight that has `parts` bytes for each generator. A
   generator has 1 + `shuffles` rows of `lanes` bytes. The first holds the signs that it gives the
   lanes. Each other holds the lane that is added to each lane, or 128 for none. */
typedef struct {
  const uint8_t *rows;
  int lanes, shuffles, parts;
} shuffle_table;

/* The reflections of any group, on a weight that has `parts` integers for each generator. The row
   of s names `plain` generators to whose coordinates s adds its own, and then `golden` ones to
   which it adds phi times its own. A multiple is a repeated name, and s itself fills the row. */
typedef struct {
  const uint8_t *rows;
  int rank, parts, plain, golden;
} neighbour_table;

/* The walk of a root as an automaton that needs no branch: a state and a letter give the next state
   by one load, and a walk that has ended stays ended.

   A state is the start of its row. A word is preceded by the letter `rank`, which ends every walk.
   The rows below ENDED_STATE mark the place of an edit: row t < rank is the simple root t just
   after a greater letter. A large table lends only its first roots, and the others are too deep. */
#define TOO_DEEP_STATE(rank) ((rank) * ((rank) + 1))
#define DELETED_STATE(rank) (((rank) + 1) * ((rank) + 1))
#define ENDED_STATE(rank) (((rank) + 2) * ((rank) + 1))

typedef struct {
  const void *next_state; /* of 32 bits each, for the primitive */
  uint32_t rank;
  /* For the walks that the automaton cannot follow. The first multiplies a normal form by s, and
     returns the steps that it took. The second finishes a word that begins with `length` letters
     which are the normal form of its first `used`. */
  size_t (*multiply)(word *w, int s, const void *table);
  void (*finish)(word *w, size_t length, size_t used, const void *table);
  const void *table;
} walk_automaton;

/* Insertion by turns needs this many words. */
enum { ABREAST = 4 };

typedef struct {
  size_t (*read_plain_word)(uint8_t *letters, const char *text, const char *end, int rank);
  char *(*write_numbers)(char *at, word w, char separator);
  char *(*write_subscripts)(char *at, word w);
  void (*word_reverse)(word w);
  bool (*are_generators)(const uint8_t *letters, size_t length, int rank);
  void (*renumber)(word w, int shift);
  void (*split_into_components)(word *parts, int count, word w, const uint8_t *component,
                                uint8_t *room);
  void (*merge_components)(word *w, word *parts, int count);
  int most_lanes; /* that reduce_by_shuffles can take, or 0 */
  void (*reduce_by_shuffles)(word *const *words, size_t count, shuffle_table table);
  /* The words that overflow stay as they were. They are moved to the front, and counted. */
  size_t (*reduce_by_neighbours)(word **words, size_t count, const neighbour_table *table);
  void (*insert_in_turns)(word *const *words, size_t count, walk_automaton automaton);
} word_primitives;
