/* Insertion by turns, with the automaton that word_primitives.h describes. */
#pragma once

#include <pthread.h>

#include "templates/coxeter/insertion.h"
#include "templates/coxeter/primitives.h"

enum { ROW = RANK + 1, FIRST_ROOT = ENDED_STATE(RANK) + ROW };

/* cc compiles the turns for this group, and so can take narrower states than the primitive's. */
#if !defined(__TINYC__) && TABLE_IS_BAKED && (ROOTS + RANK + 3) * (RANK + 1) <= 1 << 16
typedef uint16_t walk_state;
#else
typedef uint32_t walk_state;
#endif

#ifndef __TINYC__
#include "runtime/vector/word_turns.h"
#endif

#if TABLE_IS_BAKED
enum { ROOTS_IN_STATES = ROOTS };
#else
enum { ROOTS_IN_STATES = (1 << 20) / ROW };
#endif

static walk_state next_state[FIRST_ROOT + ROOTS_IN_STATES * ROW];

static inline walk_state state_of_image(uint32_t image, uint32_t passed) {
  if (image >= LOCKED) return image == NEGATIVE ? DELETED_STATE(RANK) : ENDED_STATE(RANK);
  if (image >= ROOTS_IN_STATES) return TOO_DEEP_STATE(RANK);
  return (walk_state)(image * ROW + (image < passed ? 0 : FIRST_ROOT));
}

/* Roots are numbered by depth, so each is the image of an earlier one. That tells where the table
   ends. */
static void fill_states(const root_index *table) {
  for (size_t k = 0; k < sizeof next_state / sizeof *next_state; k++)
    next_state[k] = ENDED_STATE(RANK);
  for (uint32_t root = 0, known = RANK; root < known; root++)
    for (uint32_t s = 0; s < RANK; s++) {
      uint32_t image = table[(size_t)root * RANK + s];
      next_state[FIRST_ROOT + root * ROW + s] = state_of_image(image, s);
      if (image < ROOTS_IN_STATES && image >= known) known = image + 1;
    }
  memcpy(next_state, next_state + FIRST_ROOT, RANK * ROW * sizeof *next_state);
}

static void require_states(const root_index *table) {
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  static bool is_filled;
  pthread_mutex_lock(&lock);
  if (!is_filled) fill_states(table);
  is_filled = true;
  pthread_mutex_unlock(&lock);
}

static size_t multiply_alone(word *w, int s, const void *table) {
  root_walk walk;
  size_t steps = walk_through(&walk, *w, (uint32_t)s, table);
  settle_walk(&walk, w->length, s);
  edit_word(w, &walk);
  return steps;
}

static void finish_alone(word *w, size_t length, size_t used, const void *table) {
  finish_insertion(w, length, used, table);
}

static void insert_many(word *const *words, size_t count, const root_index *table) {
  walk_automaton automaton = {next_state, RANK, multiply_alone, finish_alone, table};
  require_states(table);
#ifdef __TINYC__
  primitives->insert_in_turns(words, count, automaton);
#else
  insert_in_turns(words, count, automaton);
#endif
}
