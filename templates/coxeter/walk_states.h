/* The walk of a root as an automaton that needs no branch: a state and a letter give the next state
   by one load, and a walk that has ended stays ended. */
#pragma once

#include <pthread.h>

#include "templates/coxeter/table.h"

/* A state is the start of its row. A word is preceded by the letter RANK, which ends every walk.
   The rows below ENDED mark the place of an edit: row t < RANK is the simple root t just after a
   greater letter. A large table lends only its first roots, and the others are TOO_DEEP. */
enum { ROW = RANK + 1, TOO_DEEP = RANK * ROW, DELETED = TOO_DEEP + ROW, ENDED = DELETED + ROW };
enum { FIRST_ROOT = ENDED + ROW };

#if TABLE_IS_BAKED && (ROOTS + RANK + 3) * (RANK + 1) <= 1 << 16
typedef uint16_t walk_state;
#else
typedef uint32_t walk_state;
#endif

#if TABLE_IS_BAKED
enum { ROOTS_IN_STATES = ROOTS };
#else
enum { ROOTS_IN_STATES = (1 << 20) / ROW };
#endif

static walk_state next_state[FIRST_ROOT + ROOTS_IN_STATES * ROW];

static inline walk_state state_of_image(uint32_t image, uint32_t passed) {
  if (image >= LOCKED) return image == NEGATIVE ? DELETED : ENDED;
  if (image >= ROOTS_IN_STATES) return TOO_DEEP;
  return (walk_state)(image * ROW + (image < passed ? 0 : FIRST_ROOT));
}

/* Roots are numbered by depth, so each is the image of an earlier one. That tells where the table
   ends. */
static void fill_states(const root_index *table) {
  for (size_t k = 0; k < sizeof next_state / sizeof *next_state; k++) next_state[k] = ENDED;
  for (uint32_t root = 0, known = RANK; root < known; root++)
    for (uint32_t s = 0; s < RANK; s++) {
      uint32_t image = table[(size_t)root * RANK + s];
      next_state[FIRST_ROOT + root * ROW + s] = state_of_image(image, s);
      if (image < ROOTS_IN_STATES && image >= known) known = image + 1;
    }
  memcpy(next_state, next_state + FIRST_ROOT, TOO_DEEP * sizeof *next_state);
}

static void require_states(const root_index *table) {
  static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  static bool is_filled;
  pthread_mutex_lock(&lock);
  if (!is_filled) fill_states(table);
  is_filled = true;
  pthread_mutex_unlock(&lock);
}
