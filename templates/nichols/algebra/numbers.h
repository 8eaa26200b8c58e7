/* Arithmetic on the pool's numbers: in machine words while a bound on the result shows that they
   suffice, and otherwise in the ring of runtime/ring/. */
#pragma once

#include "runtime/ring/invert.h"
#include "templates/nichols/algebra/pool.h"

/* The number whose integers are the first `length` words of ring->narrow, in lowest terms. */
static inline coefficient intern_number(coefficient_ring *ring, size_t length,
                                        coefficient denominator) {
  coefficient *c = ring->narrow;
  while (length > 0 && !c[length - 1]) length--;
  if (length == 0 || (length == 1 && denominator == COEFFICIENT_ONE)) return length ? c[0] : 0;
  if (HAS_LANES(FIELD_OF(ring)) && denominator == COEFFICIENT_ONE) {
    uint64_t lanes = 0;
    size_t i = length;
    for (; i > 0 && IS_SMALL_COEFFICIENT(c[i - 1]) && FITS_LANE(ring, SMALL_VALUE(c[i - 1])); i--)
      lanes = (lanes << ring->lane_bits) + (uint64_t)SMALL_VALUE(c[i - 1]);
    if (i == 0) return lanes << 2 | 3;
  }
  c[length] = denominator;
  uint64_t sizes = 0;
  for (size_t i = 0; i <= length; i++)
    sizes |= IS_SMALL_COEFFICIENT(c[i]) ? (uint64_t)llabs(SMALL_VALUE(c[i])) : UINT64_MAX;
  pooled_value v = {c, (uint32_t)length, 1, 0, LEVEL_NUMBER, bit_length(sizes)};
  return intern_value(ring, v);
}

/* The same for small integers that may have a common factor. */
static inline coefficient narrow_number(coefficient_ring *ring, size_t length,
                                        int64_t denominator) {
  coefficient *c = ring->narrow;
  int64_t common = denominator;
  for (size_t i = 0; i < length && common > 1; i++)
    common = (int64_t)common_divisor((uint64_t)llabs(SMALL_VALUE(c[i])), (uint64_t)common);
  for (size_t i = 0; i < length && common > 1; i++)
    c[i] = SMALL_COEFFICIENT(SMALL_VALUE(c[i]) / common);
  return intern_number(ring, length,
                       SMALL_COEFFICIENT(common > 1 ? denominator / common : denominator));
}

/* Words may wrap around on the way, since only the result is known to be small. */
static inline coefficient narrow_product(coefficient_ring *ring, pooled_value x, pooled_value y) {
  size_t degree = FIELD_OF(ring)->degree, length = (size_t)x.length + y.length - 1;
  coefficient *c = memset(ring->narrow, 0, (2 * degree - 1) * sizeof *c);
  for (size_t i = 0; i < x.length; i++) {
    uint64_t factor = (uint64_t)SMALL_VALUE(x.words[i]);
    for (size_t j = 0; factor && j < y.length; j++) c[i + j] += factor * y.words[j];
  }
  for (; length > FIELD_OF(ring)->order; length--)
    c[length - 1 - FIELD_OF(ring)->order] += c[length - 1];
  for (; length > degree; length--) {
    coefficient top = c[length - 1], *row = c + length - 1 - degree;
    for (size_t j = 0; top && j < degree; j++) row[j] -= top * (uint64_t)FIELD_OF(ring)->modulus[j];
  }
  return narrow_number(ring, length,
                       SMALL_VALUE(x.words[x.length]) * SMALL_VALUE(y.words[y.length]));
}

static inline coefficient narrow_sum(coefficient_ring *ring, pooled_value x, pooled_value y) {
  int64_t x_scale = SMALL_VALUE(y.words[y.length]), y_scale = SMALL_VALUE(x.words[x.length]);
  int64_t denominator = x_scale == y_scale ? x_scale : x_scale * y_scale;
  if (x_scale == y_scale) x_scale = y_scale = 1;
  size_t length = x.length > y.length ? x.length : y.length;
  for (size_t i = 0; i < length; i++)
    ring->narrow[i] = (i < x.length ? x.words[i] * (uint64_t)x_scale : 0) +
                      (i < y.length ? y.words[i] * (uint64_t)y_scale : 0);
  return narrow_number(ring, length, denominator);
}

/* Makes the number the ring's operand 0 or 1, and returns that. */
static inline const integer *load_operand(coefficient_ring *ring, size_t which, pooled_value v) {
  size_t degree = FIELD_OF(ring)->degree;
  integer *number = ring->operands + which * (degree + 1);
  mpz_ptr room = ring->borrowed + which * (degree + 1);
  for (size_t k = 0; k < degree; k++)
    number[k] = k < v.length ? borrow_integer(ring, v.words[k], room + k) : 0;
  number[degree] = borrow_integer(ring, v.words[v.length], room + degree);
  return number;
}

/* The word of ring->result, whose numerator is tidy. */
static inline coefficient intern_result(coefficient_ring *ring) {
  size_t degree = FIELD_OF(ring)->degree;
  number_cancel(ring->result, ring->result + degree, FIELD_OF(ring));
  for (size_t k = 0; k < degree; k++)
    ring->narrow[k] = coefficient_from_integer(ring, ring->result + k);
  return intern_number(ring, degree, coefficient_from_integer(ring, ring->result + degree));
}

static inline coefficient number_sum(coefficient_ring *ring, coefficient a, coefficient b) {
  coefficient room[2 * VIEW_ROOM];
  pooled_value x = view_at(ring, a, LEVEL_NUMBER, room);
  pooled_value y = view_at(ring, b, LEVEL_NUMBER, room + VIEW_ROOM);
  bool are_alike = x.words[x.length] == y.words[y.length];
  int larger = x.bits > y.bits ? x.bits : y.bits, bits = are_alike ? larger : x.bits + y.bits;
  if (bits < SMALL_BITS && !FIELD_OF(ring)->characteristic) return narrow_sum(ring, x, y);
  size_t degree = FIELD_OF(ring)->degree;
  const integer *left = load_operand(ring, 0, x), *right = load_operand(ring, 1, y);
  integer left_scale = are_alike ? 1 : right[degree], right_scale = are_alike ? 1 : left[degree];
  for (size_t k = 0; k < degree; k++) {
    integer_add_product(ring->result + k, left[k], left_scale);
    integer_add_product(ring->result + k, right[k], right_scale);
  }
  number_tidy(ring->result, FIELD_OF(ring));
  ring->result[degree] = integer_product(left[degree], left_scale);
  return intern_result(ring);
}

static inline coefficient number_product(coefficient_ring *ring, coefficient a, coefficient b) {
  coefficient room[2 * VIEW_ROOM];
  pooled_value x = view_at(ring, a, LEVEL_NUMBER, room);
  pooled_value y = view_at(ring, b, LEVEL_NUMBER, room + VIEW_ROOM);
  if (x.bits + y.bits <= ring->word_bits) return narrow_product(ring, x, y);
  size_t degree = FIELD_OF(ring)->degree;
  const integer *left = load_operand(ring, 0, x), *right = load_operand(ring, 1, y);
  number_add_product(ring->result, left, right, FIELD_OF(ring));
  number_tidy(ring->result, FIELD_OF(ring));
  ring->result[degree] = integer_product(left[degree], right[degree]);
  return intern_result(ring);
}

/* The inverse of an irrational number has `degree` integers, each up to `degree` times as long. */
static inline coefficient number_inverse(coefficient_ring *ring, coefficient a) {
  coefficient room[VIEW_ROOM];
  size_t degree = FIELD_OF(ring)->degree, longest = 0;
  pooled_value x = view_at(ring, a, LEVEL_NUMBER, room);
  for (size_t k = 0; x.length > 1 && k < x.length; k++)
    if (IS_POOLED(x.words[k]) && POOLED(ring, x.words[k]).length > longest)
      longest = POOLED(ring, x.words[k]).length;
  if (!ring_affords(ring, degree * longest)) return COEFFICIENT_ONE;
  const integer *number = load_operand(ring, 0, x);
  for (size_t k = 0; k <= degree; k++) ring->result[k] = integer_copy(number[k]);
  number_invert(ring->result, ring->result + degree, FIELD_OF(ring));
  return intern_result(ring);
}

/* E(n), or zero if the field lacks it. */
static inline coefficient coefficient_root(coefficient_ring *ring, uint64_t n) {
  if (!number_set_root(ring->result, n, FIELD_OF(ring))) return 0;
  ring->result[FIELD_OF(ring)->degree] = 1;
  return intern_result(ring);
}
