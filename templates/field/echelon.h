/* The reduced echelon form, by halving the rows: reduce the top half, clear its pivots from the
   bottom half, reduce that, and clear the new pivots from the top. Nearly all of it is products. */
#pragma once

#include "templates/field/eliminate.h"

#if HAS_VECTORS && FIELD_DEGREE == 1 && FIELD_ORDER > 1 << 8 && FIELD_ORDER < 1 << 16
#define HAS_NARROW_ECHELON
#include "templates/field/narrow_shorts.h"
#endif

/* Up to this many rows are reduced by row operations. */
#define FEW_ROWS (FIELD_ORDER == 2 ? 32 : IS_WIDE_ODD_EXTENSION && FIELD_ORDER > 1 << 16 ? 4 : 16)

/* The rows from `first` up to `end` are zero at all the pivots so far. */
NEVER_INLINE void reduce_rows(elimination *e, size_t first, size_t end) {
  if (e->settled == e->matrix.columns) return;
  if (end - first <= FEW_ROWS) {
    reduce_few_rows(e, first, end);
    return;
  }
  size_t middle = first + ((end - first) / 2 + FEW_ROWS - 1) / FEW_ROWS * FEW_ROWS, top = e->rank;
  reduce_rows(e, first, middle);
  size_t bottom = e->rank;
  field_matrix upper = field_matrix_rows(&e->matrix, top, bottom - top);
  field_matrix lower = field_matrix_rows(&e->matrix, middle, end - middle);
  eliminate(&lower, &upper, e->pivots + top, e->settled);
  reduce_rows(e, middle, end);
  lower = field_matrix_rows(&e->matrix, bottom, e->rank - bottom);
  eliminate(&upper, &lower, e->pivots + bottom, e->settled);
}

/* Reduces the rows after the first `rank`, which are zero at the pivots of those. */
static inline void reduce_new_rows(elimination *e) {
  if (e->matrix.rows - e->rank > FEW_ROWS) {
    e->is_pivot = (bool *)allocate_zeroed(e->matrix.columns + 1, sizeof *e->is_pivot);
    for (size_t i = 0; i < e->rank; i++) e->is_pivot[e->pivots[i]] = true;
  }
  reduce_rows(e, e->rank, e->matrix.rows);
  free(e->is_pivot);
}

/* Returns the rank. `pivots` has room for the smaller dimension. */
static inline size_t matrix_echelon(field_matrix *matrix, size_t *pivots) {
#ifdef HAS_NARROW_ECHELON
  if (matrix->rows <= NARROW && matrix->columns <= NARROW) return narrow_echelon(matrix, pivots);
#endif
  elimination e = {*matrix, 0, pivots, NULL, NULL, 0};
  reduce_new_rows(&e);
  sort_rows(matrix, pivots, e.rank);
  return e.rank;
}
