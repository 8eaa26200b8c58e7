/* The scan that tries every diagram. A task fixes the last labels, and runs through all values of
   the first ones, which are laid out once, ready to be copied into lanes. */
#pragma once

#include "runtime/piece.h"
#include "templates/nichols/groupoid/sieve.h"

enum { SHORTEST_TASK = 4096, DIAGRAMS_IN_A_REPORT = 1 << 18 };

typedef struct {
  int labels;     /* that vary within a task */
  size_t count;   /* of their values */
  lane *patterns; /* label l of value n is at l * count + n */
} inner_labels;

PIECE void offer_all(sieve *s, const void *closure, size_t task) {
  const inner_labels *inner = closure;
  for (int l = inner->labels; l < label_count(s->kept.rank); l++, task /= MODULUS)
    for (int n = 0; n < MOST_LANES; n++) s->batch.labels[l][n] = (lane)(task % MODULUS);
  for (size_t first = 0; first < inner->count; first += LANES) {
    for (int l = 0; l < inner->labels; l++)
      memcpy(s->batch.labels[l], inner->patterns + l * inner->count + first, LANES * sizeof(lane));
    s->batch.count = inner->count - first < LANES ? (int)(inner->count - first) : LANES;
    sift_batch(s);
  }
}

static inline bool scan_exhaustively(diagram_list *found, scan_step step) {
  step.rank = step.job->rank;
  step.tasks = 1;
  inner_labels inner = {0, 1, NULL};
  for (int l = 0; l < label_count(step.rank); l++)
    if (inner.count < SHORTEST_TASK &&
        inner.count * MODULUS <= SHORTEST_TASK * SHORTEST_TASK / 16) {
      inner.labels++;
      inner.count *= MODULUS;
    } else {
      step.tasks *= MODULUS;
    }
  step.tasks_in_a_report = 1 + DIAGRAMS_IN_A_REPORT / inner.count;
  inner.patterns = allocate_zeroed(inner.labels * inner.count + MOST_LANES, sizeof *inner.patterns);
  for (size_t n = 0; n < inner.count; n++)
    for (size_t l = 0, digits = n; l < (size_t)inner.labels; l++, digits /= MODULUS)
      inner.patterns[l * inner.count + n] = (lane)(digits % MODULUS);
  step.offer = offer_all;
  step.closure = &inner;
  bool fits = run_step(found, step);
  free(inner.patterns);
  return fits;
}
