/* Row operations over a GF(p^k) of odd order above 2^16, an entry at a time. */
#pragma once

#include "runtime/vector/field/digits.h"

#define ROW_SUMS_IN_WORD SUMS_IN_WORD((FIELD_DEGREE * LARGEST_DIGIT + 1) * LARGEST_DIGIT)
#define ROW_WORDS WORDS_FOR_SUMS(ROW_SUMS_IN_WORD)

/* y = scalar x, plus y itself if `adds`. */
FULLY_OPTIMIZED void multiply_entries(field_element *y, const field_element *x,
                                      field_element scalar, size_t count, bool adds) {
  digits multiples[FIELD_DEGREE_BOUND], own, other;
  uint64_t matrix[FIELD_DEGREE_BOUND][FIELD_DEGREE_BOUND], sums[FIELD_DEGREE_BOUND];
  set_multiples(multiples, scalar);
  for (int i = 0; i < FIELD_DEGREE; i++)
    for (int w = 0; w < ROW_WORDS; w++)
      matrix[i][w] = packed_digits(&multiples[i], w, ROW_SUMS_IN_WORD);
  for (const field_element *end = x + count; x < end; x++, y++) {
    if (!*x) continue;
    set_digits(&own, adds ? *y : 0);
    set_digits(&other, *x);
    OVER_DIGITS for (int w = 0; w < ROW_WORDS; w++) {
      uint64_t sum = packed_digits(&own, w, ROW_SUMS_IN_WORD);
      OVER_DIGITS for (int i = 0; i < FIELD_DEGREE; i++) sum += other.of[i] * matrix[i][w];
      sums[w] = sum;
    }
    *y = reduce_packed(sums, 1, ROW_SUMS_IN_WORD);
  }
}

static inline void row_scale(vector *row, field_element scalar, size_t count) {
  field_element *x = (field_element *)row;
  multiply_entries(x, x, scalar, count * VECTOR_COLUMNS, false);
}

static inline void row_add_multiple(vector *target, const vector *addend, field_element scalar,
                                    size_t count) {
  multiply_entries((field_element *)target, (const field_element *)addend, scalar,
                   count * VECTOR_COLUMNS, true);
}
