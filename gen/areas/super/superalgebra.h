/* The matrix and parities of a contragredient Lie superalgebra, in which a_ij = 0 only if a_ji = 0.
   It owns its field and its entries. docs/super.md lists the ways to write one. */
#pragma once

#include "gen/algebra/exact/scalar_matrix.h"
#include "gen/verbs/verb.h"
#include "templates/nichols/groupoid/interface.h"

typedef struct {
  int rank;
  scalar_field field;
  scalar_matrix matrix;
  bool is_odd[MOST_VERTICES];
} superalgebra;

/* The request's OBJECT, with --parity and --char. */
bool superalgebra_read(superalgebra *g, const request *req, context *ctx);
void superalgebra_clear(superalgebra *g);

static inline const scalar *superalgebra_entry(const superalgebra *g, int i, int j) {
  return scalar_matrix_at(&g->matrix, (size_t)i, (size_t)j);
}
