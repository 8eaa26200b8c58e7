/* Rows in vector registers. A scalar is first made into a `multiplier`, which holds whatever makes
   vector_times quick. */
#pragma once

#include "runtime/vector/field/layout.h"

#if FIELD_IS_PRIME
#include "runtime/vector/field/lanes_prime.h"
#elif FIELD_IS_BINARY
#include "runtime/vector/field/lanes_binary.h"
#elif IS_WIDE_ODD_EXTENSION
#include "runtime/vector/field/lanes_digits.h"
#else
#include "runtime/vector/field/lanes_tables.h"
#endif

static inline void row_scale(vector *row, field_element scalar, size_t count) {
  multiplier factor = make_multiplier(scalar);
  for (size_t j = 0; j < count; j++) row[j] = vector_times(row[j], factor);
}

static inline void row_add_multiple(vector *target, const vector *addend, field_element scalar,
                                    size_t count) {
  multiplier factor = make_multiplier(scalar);
  for (size_t j = 0; j < count; j++)
    target[j] = vector_add(target[j], vector_times(addend[j], factor));
}
