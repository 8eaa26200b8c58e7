/* The minimal roots with their depths and coordinates. All coordinates would take three times the
   table's memory, so each root keeps only the one that its least descent changes. The rest are met
   on the way down. */
#pragma once

#include "gen/areas/coxeter/table.h"

typedef struct {
  root_coefficient raised; /* its coefficient at its least descent */
  uint32_t depth;
} kept_root;

typedef struct {
  minroot_table table;
  kept_root *kept; /* in the table's order */
  size_t count, capacity;
} minimal_roots;

bool minimal_roots_init(minimal_roots *roots, const coxeter_matrix *matrix, context *ctx);
void minimal_roots_clear(minimal_roots *roots);

/* Sets one coefficient for each simple root. */
void minimal_root_coordinates(root_coefficient *root, const minimal_roots *roots, uint32_t index);
