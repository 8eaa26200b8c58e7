/* Products over GF(2) whose right factor is at most 32 x 32. Each 32-bit lane works on one row. */
#pragma once

#include "runtime/vector/field/rows.h"

enum { NARROW = 32, NARROW_ROWS = sizeof(vector) / 4 };

typedef uint32_t MAY_ALIAS short_row;
typedef int32_t row_lanes __attribute__((vector_size(sizeof(vector))));

/* Rows past the last repeat it. */
NEVER_INLINE void multiply_narrow(const field_matrix *c, const field_matrix *a,
                                  const field_matrix *b, product_mode mode) {
  const field_matrix left = *a, right = *b, target = *c;
  for (size_t top = 0; top < target.rows; top += NARROW_ROWS) {
    size_t count = smaller(target.rows - top, NARROW_ROWS);
    row_lanes scalars = {0}, sums = {0};
    UNROLLED for (size_t i = 0; i < NARROW_ROWS; i++) {
      scalars[i] = (int32_t) * (short_row *)field_matrix_row(&left, top + smaller(i, count - 1));
    }
    for (size_t k = 0; k < right.rows; k++, scalars >>= 1)
      sums ^= -(scalars & 1) & (int32_t) * (short_row *)field_matrix_row(&right, k);
    for (size_t i = 0; i < count; i++) {
      short_row *row = (short_row *)field_matrix_row(&target, top + i);
      *row = (mode == PRODUCT_SET ? 0 : *row) ^ (uint32_t)sums[i];
    }
  }
}
