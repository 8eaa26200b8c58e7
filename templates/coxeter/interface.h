/* What weylc and the Coxeter kernels tell each other. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "runtime/progress_hook.h"
#include "runtime/result_format.h"
#include "runtime/vector/word.h"

/* A root's walk through a tree of blocks costs about as much as a plain one of this many steps. */
enum { LONG_WALK = 256 };

/* A table of minimal roots that is too large to compile is fetched when a word first needs it.
   `fetch` returns the rows, or NULL if they are past the limit or no longer wanted. Any thread may
   call it. */
typedef struct {
  const uint32_t *(*fetch)(void *closure);
  void *closure;
} table_source;

typedef struct {
  bool inverse_shortlex;
  table_source table;
  progress_hook progress; /* counts the letters of long words */
} reduction_settings;

typedef struct {
  output_format format;
  size_t longest_word;
  reduction_settings reduction;
} word_settings;

/* The functions of word_arrays.h, which describes them. */
typedef enum { WORDS_DONE, WORDS_BAD_LETTER, WORDS_UNFINISHED } words_outcome;
typedef words_outcome (*array_reducer)(uint8_t *const *words, size_t *lengths, size_t count,
                                       const reduction_settings *settings);
typedef words_outcome (*descent_finder)(bool *left, bool *right, const uint8_t *letters,
                                        size_t length, const reduction_settings *settings);
typedef words_outcome (*bruhat_comparer)(bool *is_below, const uint8_t *u, size_t u_length,
                                         const uint8_t *w, size_t w_length,
                                         const reduction_settings *settings);

/* Enumeration is cut into numbered tasks, which shards and threads take in turn. A task is a word
   of length `task_length` with all that it begins, or else one shorter word. */
typedef struct {
  size_t shortest, longest; /* the lengths to report */
  size_t task_length;
  uint64_t first_task, task_step; /* the tasks to do */
  uint64_t *counts;               /* to add to, by length; or NULL */
  /* Sees the normal forms in dictionary order, and returns false to stop; or NULL. */
  bool (*visit)(void *closure, uint64_t task, word element);
  void *closure;
  progress_hook progress; /* counts the elements reported */
  table_source table;
} enumeration;

/* Returns false if it was stopped. */
typedef bool (*enumerator)(const enumeration *job);

typedef struct {
  size_t depth;
  uint64_t most;    /* roots in all */
  uint64_t *counts; /* to add to, by depth - 1 */
  /* Sees each root, as the simple root path[0] reflected by path[1], path[2], ...; or NULL. */
  void (*visit)(void *closure, word path);
  void *closure;
  progress_hook progress; /* counts roots */
} real_root_search;

typedef enum { SEARCH_DONE, SEARCH_TOO_MANY, SEARCH_OVERFLOW, SEARCH_UNFINISHED } search_outcome;
typedef search_outcome (*real_root_searcher)(const real_root_search *job);
