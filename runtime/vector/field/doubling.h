/* GF(2^k): every entry of a vector times t. */
#pragma once

#include "runtime/vector/field/layout.h"

static inline vector vector_times_t(vector x) {
  const field_element low_terms = (field_element)(FIELD_MODULUS_BITS - FIELD_ORDER);
#if HAS_VECTORS
  entry_lanes a = (entry_lanes)x, carries = a >> (FIELD_DEGREE - 1);
  return (vector)(((a + a) & (field_element)(FIELD_ORDER - 1)) ^ (-carries & low_terms));
#else
  uint64_t carries = x >> (FIELD_DEGREE - 1) & ~(uint64_t)0 / (field_element)-1;
  return (x ^ carries << (FIELD_DEGREE - 1)) << 1 ^ carries * low_terms;
#endif
}
