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

/* A few vectors of a row operation then cost less than a wrongly predicted branch. */
#define ROWS_ARE_QUICK \
  (FIELD_ORDER == 2 || (HAS_VECTORS && (FIELD_DEGREE == 1 || FIELD_ORDER <= 256)))

/* The first `rank` rows of the matrix are the independent ones so far. */
typedef struct {
  field_matrix matrix;
  size_t rank;
  size_t *pivots;
  size_t *chosen; /* where each of those rows stood at first, unless NULL */
  bool *is_pivot; /* for each column and one more, unless there are few rows */
  size_t settled; /* the first column that is not a pivot */
} elimination;

/* Clears the pivot's column from the rows between `first` and `end`, with `count` vectors of the
   pivot's row. The rows are given from the vector that has the pivot. */
ALWAYS_INLINE void clear_column(uint8_t *first, const uint8_t *end, size_t stride,
                                const vector *row, size_t pivot, size_t count) {
  if (count == 1 && ROWS_ARE_QUICK) {
    vector only = *row;
    for (uint8_t *other = first; other < end; other += stride)
      row_subtract_multiple((vector *)other, &only, row_entry(other, pivot), 1);
    return;
  }
  for (uint8_t *other = first; other < end; other += stride) {
    field_element scalar = row_entry(other, pivot);
    if (scalar || (ROWS_ARE_QUICK && count <= 4))
      row_subtract_multiple((vector *)other, row, scalar, count);
  }
}

/* Gauss and Jordan's method, which moves the independent rows up and leaves zero rows behind. */
static inline void reduce_few_rows(elimination *e, size_t first, size_t end) {
  size_t stride = e->matrix.stride, width = vectors_for(e->matrix.columns), top = e->rank;
  size_t skipped = e->settled / VECTOR_COLUMNS;
  for (size_t i = first; i < end; i++) {
    const vector *whole = (const vector *)(e->matrix.entries + i * stride);
    size_t bit = leading_bit(whole + skipped, (width - skipped) * sizeof *whole);
    size_t pivot = skipped * VECTOR_COLUMNS + bit / ENTRY_BITS, start = pivot / VECTOR_COLUMNS;
    if (start == width) continue;
    uint8_t *strip = e->matrix.entries + start * sizeof(vector);
    vector *row = (vector *)(strip + i * stride);
    size_t within = pivot % VECTOR_COLUMNS, count = width - start;
    if (FIELD_ORDER > 2) row_scale(row, field_invert(row_entry(row, within)), count);
    clear_column(strip + (i + 1) * stride, strip + end * stride, stride, row, within, count);
    clear_column(strip + top * stride, strip + e->rank * stride, stride, row, within, count);
    if (e->rank < i) matrix_swap_rows(&e->matrix, e->rank, i);
    if (e->chosen) e->chosen[e->rank] = i;
    if (e->is_pivot) e->is_pivot[pivot] = true;
    e->pivots[e->rank++] = pivot;
  }
  while (e->is_pivot && e->is_pivot[e->settled]) e->settled++;
}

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
  matrix_sort_rows(matrix, pivots, e.rank);
  return e.rank;
}
