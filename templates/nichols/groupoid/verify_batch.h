/* The general walk, with no bound on degrees or Cartan entries, as a judge of the batches. */
#pragma once

#include "templates/nichols/groupoid/batch.h"
#include "templates/nichols/groupoid/plain_braiding.h"

#include "templates/nichols/groupoid/verify_axioms.h"

static inline void widen_diagram(int64_t *object, const scan_label *labels) {
  for (int l = 0; l < LABELS; l++) object[l * COORDINATES] = labels[l];
}

/* How many positive roots, or 0 for infinitely many. */
static inline int plain_root_count(const scan_label *labels) {
  int64_t object[OBJECT_SIZE] = {0};
  widen_diagram(object, labels);
  root_walk walk;
  find_roots(&walk, object);
  root_walk_clear(&walk);
  return walk.verdict == WALK_FINITE ? walk.length : 0;
}

static inline bool diagram_satisfies_axioms(const scan_label *labels) {
  int64_t object[OBJECT_SIZE] = {0};
  widen_diagram(object, labels);
  key_table reached;
  key_table_init(&reached, sizeof object);
  bool holds = axioms_hold_at(object, &reached);
  key_table_clear(&reached);
  return holds;
}

/* As many walks, and as many checks of the axioms, as take about a second. */
enum {
  PLAIN_WALKS = 10000000 / (RANK * RANK * RANK + 16),
  AXIOM_CHECKS = 1 + PLAIN_WALKS / RANK / 20
};
