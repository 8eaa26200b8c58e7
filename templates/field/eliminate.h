/* Clearing the pivot columns of a reduced basis from other rows, as one product. */
#pragma once

#include "templates/field/loops.h"

/* Lists the pivots in ascending order, and the row of each. */
static inline void sort_pivots(size_t *columns, size_t *order, const size_t *pivots, size_t count,
                               size_t least, size_t range) {
  size_t *row_after = (size_t *)allocate_zeroed(range, sizeof *row_after);
  for (size_t i = 0; i < count; i++) row_after[pivots[i] - least] = i + 1;
  for (size_t j = 0; j < range; j++) {
    if (!row_after[j]) continue;
    *columns++ = least + j;
    *order++ = row_after[j] - 1;
  }
  free(row_after);
}

static inline field_matrix columns_from(const field_matrix *matrix, size_t line) {
  field_matrix view = *matrix;
  view.entries += line * FIELD_LINE;
  view.columns -= smaller(line * LINE_COLUMNS, view.columns);
  return view;
}

/* Subtracts from each target row the combination of the basis that agrees with it at the pivots.
   Before the column `settled` the basis is zero but for its pivots, so those columns need no
   arithmetic. This is what brings a square matrix down to n^3 / 3 multiplications. */
NEVER_INLINE void eliminate(field_matrix *target, const field_matrix *basis, const size_t *pivots,
                            size_t settled) {
  size_t count = basis->rows, least = SIZE_MAX, most = 0;
  if (count == 0 || target->rows == 0) return;
  for (size_t i = 0; i < count; i++) {
    least = smaller(least, pivots[i]);
    most = pivots[i] > most ? pivots[i] : most;
  }
  size_t *columns = NULL;
  if (count * target->rows > 4 * (most - least)) {
    columns = (size_t *)allocate(2 * count, sizeof *columns);
    sort_pivots(columns, columns + count, pivots, count, least, most - least + 1);
  }
  field_matrix scalars = matrix_allocate(target->rows, count, ENTRY_BITS);
  gather_columns(&scalars, target, columns ? columns : pivots);

  size_t line = (settled > least ? settled : least) / LINE_COLUMNS;
  product_task task = {columns_from(target, line), scalars, columns_from(basis, line),
                       columns ? columns + count : NULL, PRODUCT_SUBTRACT};
  run_product(&task);
  if (least < line * LINE_COLUMNS)
    erase_columns(target, pivots, count, least / LINE_COLUMNS * LINE_COLUMNS, line * LINE_COLUMNS);
  free(scalars.entries);
  free(columns);
}
