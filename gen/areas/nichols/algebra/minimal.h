/* A minimal set of defining relations, chosen among those of the table. */
#pragma once

#include "gen/areas/nichols/algebra/table.h"

/* The commutator [y_left, y_right] if left < right, or the power of y_left if they are equal. */
typedef struct {
  int left, right;
} table_relation;

/* By increasing degree, each checked to vanish, in an array to free(). The algebra has its whole
   table. With the definitions of the hyperwords, they generate the ideal, and no fewer do. */
bool minimal_relations(table_relation **relations, size_t *count, nichols_algebra *a, context *ctx);
