/* Row operations, on `count` vectors of entries. Each representation of a field gives

     vector_add(x, y), vector_subtract(x, y)
     row_scale(row, scalar, count)
     row_add_multiple(target, addend, scalar, count), where the two rows may be the same. */
#pragma once

#include "runtime/vector/field/digits.h"

#if FIELD_IS_BINARY && !FIELD_IS_PRIME
#include "runtime/vector/field/doubling.h"
#endif

#if FIELD_ORDER_BOUND == 2
#include "runtime/vector/field/rows_bits.h"
#elif HAS_VECTORS && !(IS_WIDE_ODD_EXTENSION && FIELD_ORDER_BOUND > 1ULL << 32)
#include "runtime/vector/field/rows_vector.h"
#else
#include "runtime/vector/field/entry_sums.h"
#if IS_WIDE_ODD_EXTENSION && !FIELD_HAS_LOGARITHMS
#include "runtime/vector/field/rows_digits.h"
#else
#include "runtime/vector/field/rows_plain.h"
#endif
#endif

static inline void row_subtract_multiple(vector *target, const vector *addend, field_element scalar,
                                         size_t count) {
#if HAS_VECTORS && FIELD_IS_PRIME && FIELD_ORDER_BOUND > 2
  multiplier factor = make_multiplier(scalar);
  for (size_t j = 0; j < count; j++)
    target[j] = vector_subtract(target[j], vector_times(addend[j], factor));
#else
  row_add_multiple(target, addend, FIELD_IS_BINARY ? scalar : field_negate(scalar), count);
#endif
}
