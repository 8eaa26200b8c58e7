/* Rows over GF(2), a bit for each entry. */
#pragma once

#include "runtime/vector/field/layout.h"

static inline vector vector_add(vector x, vector y) {
  return x ^ y;
}

static inline vector vector_subtract(vector x, vector y) {
  return x ^ y;
}

static inline void row_scale(vector *row, field_element scalar, size_t count) {
  if (!scalar) memset(row, 0, count * sizeof *row);
}

/* A mask costs less than a branch that cannot be predicted. */
static inline void row_add_multiple(vector *target, const vector *addend, field_element scalar,
                                    size_t count) {
  int64_t mask = -(int64_t)scalar;
  for (size_t j = 0; j < count; j++) target[j] ^= addend[j] & mask;
}
