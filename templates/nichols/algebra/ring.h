/* The field operations on numerals, as the ring of templates/pbw/straighten.h. A power of the
   outermost parameter is set aside first, so that one remembered result serves for all. */
#pragma once

#include "runtime/modular.h"
#include "templates/nichols/algebra/functions.h"
#include "templates/nichols/algebra/numbers.h"

static inline int common_level(const numeral_ring *ring, numeral a, numeral b) {
  return level_of(ring, a) > level_of(ring, b) ? level_of(ring, a) : level_of(ring, b);
}

static __attribute__((noinline, unused)) numeral new_sum(numeral_ring *ring, numeral a, numeral b) {
  if (ring->is_exhausted) return NUMERAL_ONE;
  int level = common_level(ring, a, b);
  numeral sum = level < LEVEL_FUNCTION ? number_sum(ring, a, b) : function_sum(ring, level, a, b);
  return remember_result(ring->index.sums + RESULT_PLACE(ring->index, a, b), a, b, sum);
}

static __attribute__((noinline, unused)) numeral new_product(numeral_ring *ring, numeral a,
                                                             numeral b) {
  if (ring->is_exhausted) return NUMERAL_ONE;
  int level = common_level(ring, a, b);
  numeral product =
      level < LEVEL_FUNCTION ? number_product(ring, a, b) : function_product(ring, level, a, b);
  return remember_result(ring->index.products + RESULT_PLACE(ring->index, a, b), a, b, product);
}

/* In a prime field no value is pooled. */
#define ARE_SMALL(field, a, b) \
  (IS_SMALL((a) | (b)) ||      \
   ((field)->characteristic && (field)->degree == 1 && (field)->parameter_count == 0))

static inline numeral numeral_add(numeral_ring *ring, numeral a, numeral b) {
  const number_field *field = FIELD_OF(ring);
  if (ARE_SMALL(field, a, b)) {
    numeral sum = a + b, p = SMALL_NUMERAL(field->characteristic);
    if (p) return sum >= p ? sum - p : sum;
    if (IS_BELOW_BITS(sum, SMALL_BITS)) return sum;
  }
  if (HAS_LANES(field) && ACTS_AS_LANED(ring, a) && ACTS_AS_LANED(ring, b)) {
    int64_t lanes = LANES_OF(a) + LANES_OF(b);
    if (FITS_LANES(ring, lanes)) return LANED_NUMERAL(ring, lanes);
  }
  if (!a || !b) return a | b;
  int level = field->parameter_count && SHIFT_OF(a) ? common_level(ring, a, b) : 0;
  int64_t n = level ? shift_at(ring, level, a) : 0;
  if (n)
    return shifted(ring, level,
                   numeral_add(ring, shifted(ring, level, a, -n), shifted(ring, level, b, -n)), n);
  const remembered_result *known = ring->index.sums + RESULT_PLACE(ring->index, a, b);
  return IS_RESULT_OF(known, a, b) ? known->result : new_sum(ring, a, b);
}

static inline numeral numeral_multiply(numeral_ring *ring, numeral a, numeral b) {
  const number_field *field = FIELD_OF(ring);
  if (ARE_SMALL(field, a, b)) {
    uint64_t p = field->characteristic;
    if (p)
      return SMALL_NUMERAL(p >> 32 ? multiply_mod(a >> 1, b >> 1, p) : (a >> 1) * (b >> 1) % p);
    if (IS_BELOW_BITS(a, 30) && IS_BELOW_BITS(b, 30)) return (numeral)SMALL_VALUE(a) * b;
  }
  if (a == NUMERAL_ONE || !b) return b;
  if (b == NUMERAL_ONE || !a) return a;
  if (HAS_LANES(field) && field->degree == 2 && ACTS_AS_LANED(ring, a) && ACTS_AS_LANED(ring, b)) {
    int64_t a0 = FIRST_LANE(LANES_OF(a), 31), a1 = (LANES_OF(a) - a0) >> 31;
    int64_t b0 = FIRST_LANE(LANES_OF(b), 31), b1 = (LANES_OF(b) - b0) >> 31;
    int64_t first = a0 * b0 - a1 * b1, second = a0 * b1 + a1 * b0 - field->modulus[1] * a1 * b1;
    if (FITS_LANE(ring, first) && FITS_LANE(ring, second))
      return LANED_NUMERAL(ring, (uint64_t)first + ((uint64_t)second << 31));
  }
  int level = field->parameter_count && (SHIFT_OF(a) || SHIFT_OF(b)) ? common_level(ring, a, b) : 0;
  int64_t m = level ? shift_at(ring, level, a) : 0, n = level ? shift_at(ring, level, b) : 0;
  if (m || n)
    return shifted(ring, level,
                   numeral_multiply(ring, shifted(ring, level, a, -m), shifted(ring, level, b, -n)),
                   m + n);
  const remembered_result *known = ring->index.products + RESULT_PLACE(ring->index, a, b);
  return IS_RESULT_OF(known, a, b) ? known->result : new_product(ring, a, b);
}

static inline numeral numeral_minus_one(const numeral_ring *ring) {
  return SMALL_NUMERAL(FIELD_OF(ring)->characteristic - 1);
}

static inline numeral numeral_negate(numeral_ring *ring, numeral a) {
  return numeral_multiply(ring, numeral_minus_one(ring), a);
}

/* `a` is not zero. Inverses are remembered as products with zero. */
static inline numeral numeral_invert(numeral_ring *ring, numeral a) {
  if (a == NUMERAL_ONE || ring->is_exhausted) return NUMERAL_ONE;
  const remembered_result *known = ring->index.products + RESULT_PLACE(ring->index, a, 0);
  if (IS_RESULT_OF(known, a, 0)) return known->result;
  numeral inverse =
      level_of(ring, a) < LEVEL_FUNCTION ? number_inverse(ring, a) : function_inverse(ring, a);
  return remember_result(ring->index.products + RESULT_PLACE(ring->index, a, 0), a, 0, inverse);
}

static inline numeral numeral_power(numeral_ring *ring, numeral a, uint64_t n) {
  numeral power = NUMERAL_ONE;
  for (uint32_t bit = bit_length(n); bit-- > 0;) {
    power = numeral_multiply(ring, power, power);
    if (n >> bit & 1) power = numeral_multiply(ring, power, a);
  }
  return power;
}

/* How many roots of unity the field has. */
static inline uint64_t root_count(const numeral_ring *ring) {
  uint64_t order = FIELD_OF(ring)->order;
  return FIELD_OF(ring)->characteristic || order % 2 == 0 ? order : 2 * order;
}

/* E(n), or zero if the field lacks it. In GF(q) it is Z(q)^((q-1)/n). */
static inline numeral numeral_root(numeral_ring *ring, uint64_t n) {
  uint64_t order = FIELD_OF(ring)->order;
  if (n == 0 || root_count(ring) % n) return 0;
  if (order % n == 0) return numeral_power(ring, field_generator(ring), order / n);
  return numeral_negate(ring, numeral_power(ring, numeral_root(ring, n / 2), (n / 2 + 1) / 2));
}

typedef numeral_ring pbw_ring;
#define PBW_ONE NUMERAL_ONE
#define pbw_ring_add numeral_add
#define pbw_ring_multiply numeral_multiply
#define pbw_ring_bytes(ring) ((ring)->bytes)
