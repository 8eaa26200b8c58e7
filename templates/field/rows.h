/* Row operations, on `count` vectors of entries. Each representation of a field gives

     vector_add(x, y), vector_subtract(x, y)
     row_scale(row, scalar, count)
     row_add_multiple(target, addend, scalar, count), where the two rows may be the same. */
#pragma once

#include "templates/field/digits.h"

#if FIELD_IS_BINARY && FIELD_DEGREE > 1
#include "templates/field/doubling.h"
#endif

#if FIELD_ORDER == 2
#include "templates/field/rows_bits.h"
#elif HAS_VECTORS && !(IS_WIDE_ODD_EXTENSION && FIELD_ORDER > 1ULL << 32)
#include "templates/field/rows_vector.h"
#else
#include "templates/field/entry_sums.h"
#if IS_WIDE_ODD_EXTENSION && !FIELD_HAS_LOGARITHMS
#include "templates/field/rows_digits.h"
#else
#include "templates/field/rows_plain.h"
#endif
#endif

static inline void row_subtract_multiple(vector *target, const vector *addend, field_element scalar,
                                         size_t count) {
#if HAS_VECTORS && FIELD_DEGREE == 1 && FIELD_ORDER > 2
  multiplier factor = make_multiplier(scalar);
  for (size_t j = 0; j < count; j++)
    target[j] = vector_subtract(target[j], vector_times(addend[j], factor));
#else
  row_add_multiple(target, addend, FIELD_IS_BINARY ? scalar : field_negate(scalar), count);
#endif
}
