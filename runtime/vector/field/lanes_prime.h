/* Arithmetic modulo an odd prime in every lane of a vector. */
#pragma once

#include "runtime/vector/field/layout.h"

/* Also right for y = p. */
static inline vector vector_subtract(vector x, vector y) {
  entry_lanes a = (entry_lanes)x, b = (entry_lanes)y;
  return (vector)(a - b + ((entry_lanes)(a < b) & (field_element)FIELD_CHARACTERISTIC));
}

static inline vector vector_add(vector x, vector y) {
#if FIELD_ORDER_BOUND < 128
  entry_lanes sum = (entry_lanes)x + (entry_lanes)y;
  return vpminub((vector)sum, (vector)(sum - (field_element)FIELD_CHARACTERISTIC));
#else
  return vector_subtract(x, (vector)((field_element)FIELD_CHARACTERISTIC - (entry_lanes)y));
#endif
}

#if FIELD_ORDER_BOUND < (ISA_AVX512 ? 64 : 16)

typedef const uint8_t *multiplier;

static inline multiplier make_multiplier(field_element scalar) {
  return products_with(scalar);
}

static inline vector vector_times(vector x, multiplier factor) {
  return look_up(factor, FIELD_ORDER_BOUND, x);
}

#elif FIELD_ORDER_BOUND < 1 << 8

/* c / p to 16 binary places, rounded up. The fractional part of x times it is (x c mod p) / p, with
   an error below 1 / p. */
typedef vector multiplier;

static inline multiplier make_multiplier(field_element scalar) {
  return repeat_short((uint16_t)(((uint32_t)scalar << 16) / (uint32_t)FIELD_CHARACTERISTIC + 1));
}

static inline vector vector_times(vector x, multiplier factor) {
  vector p = repeat_short((uint16_t)FIELD_CHARACTERISTIC);
  vector even = (vector)(((short_lanes)x & 255) * (short_lanes)factor);
  vector odd = (vector)(((short_lanes)x >> 8) * (short_lanes)factor);
  return vpmulhuw(even, p) | (vector)((short_lanes)vpmulhuw(odd, p) << 8);
}

#else

/* Montgomery's multiplication with the radix R = 2^LIMB_BITS. For v = c R mod p and m = x v / p
   mod R, the products x v and m p have the same low limb, and their high limbs differ by x c mod p.
   Any x below R will do. */
#define LIMB_BITS \
  (FIELD_ORDER_BOUND < 1 << 16 ? 16 : ISA_AVX512 || FIELD_ORDER_BOUND > 1ULL << 32 ? 52 : 32)
#define LIMB_RADIX ((field_element)((1ULL << LIMB_BITS) % FIELD_CHARACTERISTIC))

typedef struct {
  vector value, value_over_p;
} multiplier;

#if FIELD_ORDER_BOUND < 1 << 16

static inline multiplier make_multiplier(field_element scalar) {
  uint32_t value = ((uint32_t)scalar << 16) % (uint32_t)FIELD_CHARACTERISTIC;
  multiplier factor = {repeat_short((uint16_t)value),
                       repeat_short((uint16_t)(value * FIELD_PRIME_INVERSE))};
  return factor;
}

static inline vector vector_times(vector x, multiplier factor) {
  vector m = (vector)((short_lanes)x * (short_lanes)factor.value_over_p);
  return vector_subtract(vpmulhuw(x, factor.value),
                         vpmulhuw(m, repeat_short((uint16_t)FIELD_CHARACTERISTIC)));
}

#else

static inline multiplier make_multiplier(field_element scalar) {
  uint64_t value = field_multiply(scalar, LIMB_RADIX);
  multiplier factor = {repeat_word(value), repeat_word(value * FIELD_PRIME_INVERSE)};
  return factor;
}

/* One limb of the product of the low limbs of each 64-bit lane. Above a low limb there may be junk.
 */
ALWAYS_INLINE vector multiply_limbs(vector x, vector y, bool is_high) {
#if ISA_AVX512
  vector limb = {0};
  if (is_high) ACCUMULATE("vpmadd52huq", limb, x, y);
  if (!is_high) ACCUMULATE("vpmadd52luq", limb, x, y);
  return limb;
#elif FIELD_ORDER_BOUND < 1ULL << 32
  return words_down(vpmuludq(x, y), is_high ? 32 : 0);
#else
  vector half = repeat_word((1 << 26) - 1), x0 = x & half, y0 = y & half;
  vector x1 = words_down(x, 26) & half, y1 = words_down(y, 26) & half;
  vector low = vpmuludq(x0, y0), middle = vpmuludq(x0, y1) + vpmuludq(x1, y0);
  if (!is_high) return (vector)((word_lanes)low + (word_lanes)words_up(middle, 26));
  return vpmuludq(x1, y1) + words_down(middle + words_down(low, 26), 26);
#endif
}

/* Reads the low limb of each 64-bit lane, and fills the lane with the product. */
static inline vector limbs_times(vector x, multiplier factor) {
  vector p = repeat_word(FIELD_CHARACTERISTIC), zero = {0};
  vector m = multiply_limbs(x, factor.value_over_p, false);
  vector gap = multiply_limbs(x, factor.value, true) - multiply_limbs(m, p, true);
  return gap + (p & (vector)(gap < zero));
}

static inline vector vector_times(vector x, multiplier factor) {
  if (ENTRY_BITS == 64) return limbs_times(x, factor);
  vector even = limbs_times(x & repeat_word(UINT32_MAX), factor);
  return even | words_up(limbs_times(words_down(x, 32), factor), 32);
}

#endif
#endif
