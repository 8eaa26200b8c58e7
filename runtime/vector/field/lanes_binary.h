/* GF(2^k). Multiplying by a scalar is linear over GF(2), so on bytes it is one bit matrix for GFNI,
 * or the sum of a lookup for each half. Wider entries take Horner's rule in t. */
#pragma once

#include "runtime/vector/field/layout.h"

static inline vector vector_add(vector x, vector y) {
  return x ^ y;
}

static inline vector vector_subtract(vector x, vector y) {
  return x ^ y;
}

#if FIELD_ORDER_BOUND > 256

typedef field_element multiplier;

static inline multiplier make_multiplier(field_element scalar) {
  return scalar;
}

static inline vector vector_times(vector x, multiplier factor) {
  vector product = {0};
  for (int i = FIELD_DEGREE - 1; i >= 0; i--)
    product = vector_times_t(product) ^ (x & repeat_word(-(uint64_t)(factor >> i & 1)));
  return product;
}

#elif ISA_AVX512

typedef vector multiplier;

static inline multiplier make_multiplier(field_element scalar) {
  return repeat_word(field_bit_matrices[scalar]);
}

static inline vector vector_times(vector x, multiplier factor) {
  return times_bit_matrices(x, factor);
}

#else

typedef const uint8_t *multiplier;

static inline multiplier make_multiplier(field_element scalar) {
  return field_nibble_products[scalar];
}

static inline vector vector_times(vector x, multiplier factor) {
  if (FIELD_ORDER_BOUND <= 16) return look_up(factor, 16, x);
  entry_lanes bytes = (entry_lanes)x;
  return look_up(factor, 16, (vector)(bytes & 15)) ^ look_up(factor + 16, 16, (vector)(bytes >> 4));
}

#endif
