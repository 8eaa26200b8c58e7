/* Arithmetic in Q(E(n)) and GF(p^k): in machine words while a bound on the result shows that they
   suffice, and otherwise by GMP. */
#pragma once

#include "runtime/modular.h"
#include "templates/nichols/algebra/pool.h"
#include "templates/pbw/cyclotomic.h"

/* The number whose integers are the first `length` words of ring->narrow, in lowest terms. */
static inline numeral intern_number(numeral_ring *ring, size_t length, numeral denominator) {
  numeral *c = ring->narrow;
  while (length > 0 && !c[length - 1]) length--;
  if (length == 0 || (length == 1 && denominator == NUMERAL_ONE)) return length ? c[0] : 0;
  if (HAS_LANES(FIELD_OF(ring)) && denominator == NUMERAL_ONE) {
    uint64_t lanes = 0;
    size_t i = length;
    for (; i > 0 && IS_SMALL(c[i - 1]) && FITS_LANE(ring, SMALL_VALUE(c[i - 1])); i--)
      lanes = (lanes << ring->lane_bits) + (uint64_t)SMALL_VALUE(c[i - 1]);
    if (i == 0) return lanes << 2 | 3;
  }
  c[length] = denominator;
  uint64_t sizes = 0;
  for (size_t i = 0; i <= length; i++)
    sizes |= IS_SMALL(c[i]) ? (uint64_t)llabs(SMALL_VALUE(c[i])) : UINT64_MAX;
  pooled_value v = {c, (uint32_t)length, 1, 0, LEVEL_NUMBER, bit_length(sizes)};
  return intern_value(ring, v);
}

/* The same for small integers that may have a common factor. */
static inline numeral narrow_number(numeral_ring *ring, size_t length, int64_t denominator) {
  numeral *c = ring->narrow;
  int64_t common = denominator;
  for (size_t i = 0; i < length && common > 1; i++)
    common = (int64_t)common_divisor((uint64_t)llabs(SMALL_VALUE(c[i])), (uint64_t)common);
  for (size_t i = 0; i < length && common > 1; i++)
    c[i] = SMALL_NUMERAL(SMALL_VALUE(c[i]) / common);
  return intern_number(ring, length,
                       SMALL_NUMERAL(common > 1 ? denominator / common : denominator));
}

/* Words may wrap around on the way, since only the result is known to be small. */
static inline numeral narrow_product(numeral_ring *ring, pooled_value x, pooled_value y) {
  size_t degree = (size_t)FIELD_OF(ring)->degree, length = (size_t)x.above + y.above - 1;
  numeral *c = memset(ring->narrow, 0, (2 * degree - 1) * sizeof *c);
  for (size_t i = 0; i < x.above; i++) {
    uint64_t factor = (uint64_t)SMALL_VALUE(x.words[i]);
    for (size_t j = 0; factor && j < y.above; j++) c[i + j] += factor * y.words[j];
  }
  for (; length > FIELD_OF(ring)->order; length--)
    c[length - 1 - FIELD_OF(ring)->order] += c[length - 1];
  for (; length > degree; length--) {
    numeral top = c[length - 1], *row = c + length - 1 - degree;
    for (size_t j = 0; top && j < degree; j++) row[j] -= top * (uint64_t)FIELD_OF(ring)->modulus[j];
  }
  return narrow_number(ring, length, SMALL_VALUE(x.words[x.above]) * SMALL_VALUE(y.words[y.above]));
}

static inline numeral narrow_sum(numeral_ring *ring, pooled_value x, pooled_value y) {
  int64_t x_below = SMALL_VALUE(x.words[x.above]), y_below = SMALL_VALUE(y.words[y.above]);
  int64_t denominator = x_below == y_below ? x_below : x_below * y_below;
  if (x_below == y_below) x_below = y_below = 1;
  size_t length = x.above > y.above ? x.above : y.above;
  for (size_t i = 0; i < length; i++)
    ring->narrow[i] = (i < x.above ? x.words[i] * (uint64_t)y_below : 0) +
                      (i < y.above ? y.words[i] * (uint64_t)x_below : 0);
  return narrow_number(ring, length, denominator);
}

/* A wide number is an array: its denominator, and then its coefficients. There are three. */
static inline mpz_ptr load_wide(numeral_ring *ring, int which, const pooled_value *v) {
  mpz_ptr wide = ring->wide + (size_t)which * wide_room(ring);
  numeral_get_integer(wide, ring, v ? v->words[v->above] : NUMERAL_ONE);
  for (size_t i = 1; i < wide_room(ring); i++)
    numeral_get_integer(wide + i, ring, v && i <= v->above ? v->words[i - 1] : 0);
  return wide;
}

/* Reduces the polynomial by the modulus, and the fraction to lowest terms. */
static inline numeral wide_number(numeral_ring *ring, mpz_ptr wide) {
  size_t degree = (size_t)FIELD_OF(ring)->degree;
  mpz_ptr c = wide + 1, common = c + 2 * degree - 1;
  reduce_by_modulus(c, 2 * degree, FIELD_OF(ring)->modulus, degree, FIELD_OF(ring)->order);
  mpz_set(common, wide);
  for (size_t i = 0; i < degree && mpz_cmp_ui(common, 1) != 0; i++) mpz_gcd(common, common, c + i);
  if (mpz_sgn(wide) < 0) mpz_neg(common, common);
  for (size_t i = 0; i <= degree && mpz_cmp_ui(common, 1) != 0; i++)
    mpz_divexact(wide + i, wide + i, common);
  for (size_t i = 0; i < degree; i++) ring->narrow[i] = numeral_from_integer(ring, c + i);
  return intern_number(ring, degree, numeral_from_integer(ring, wide));
}

static inline numeral number_sum(numeral_ring *ring, numeral a, numeral b) {
  numeral room[2 * VIEW_ROOM];
  pooled_value x = view_at(ring, a, LEVEL_NUMBER, room),
               y = view_at(ring, b, LEVEL_NUMBER, room + VIEW_ROOM);
  int larger = x.bits > y.bits ? x.bits : y.bits;
  int bits = x.words[x.above] == y.words[y.above] ? larger : x.bits + y.bits;
  if (bits < SMALL_BITS && !FIELD_OF(ring)->characteristic) return narrow_sum(ring, x, y);
  mpz_ptr left = load_wide(ring, 0, &x), right = load_wide(ring, 1, &y);
  for (int i = 1; i <= FIELD_OF(ring)->degree; i++) {
    mpz_mul(left + i, left + i, right);
    mpz_addmul(left + i, right + i, left);
  }
  mpz_mul(left, left, right);
  return wide_number(ring, left);
}

static inline numeral number_product(numeral_ring *ring, numeral a, numeral b) {
  numeral room[2 * VIEW_ROOM];
  pooled_value x = view_at(ring, a, LEVEL_NUMBER, room),
               y = view_at(ring, b, LEVEL_NUMBER, room + VIEW_ROOM);
  if (x.bits + y.bits <= FIELD_OF(ring)->word_bits) return narrow_product(ring, x, y);
  mpz_ptr left = load_wide(ring, 0, &x), right = load_wide(ring, 1, &y);
  mpz_ptr product = load_wide(ring, 2, NULL);
  mpz_mul(product, left, right);
  size_t x_terms = count_terms(x.words, x.above), y_terms = count_terms(y.words, y.above);
  if (x_terms >= PACKED_LENGTH && y_terms >= PACKED_LENGTH) {
    multiply_packed(product + 1, left + 1, x.above, right + 1, y.above);
    return wide_number(ring, product);
  }
  for (size_t i = 1; i <= x.above; i++)
    for (size_t j = 1; j <= y.above && x.words[i - 1]; j++)
      if (y.words[j - 1]) mpz_addmul(product + i + j - 1, left + i, right + j);
  return wide_number(ring, product);
}

/* The root of the modulus. */
static inline numeral field_generator(numeral_ring *ring) {
  mpz_ptr wide = load_wide(ring, 0, NULL);
  mpz_set_ui(wide + 2, 1);
  return wide_number(ring, wide);
}

/* The image under t -> t^k, in characteristic 0. */
static inline numeral number_conjugate(void *closure, numeral a, uint64_t k) {
  numeral_ring *ring = closure;
  numeral room[VIEW_ROOM];
  pooled_value x = view_at(ring, a, LEVEL_NUMBER, room);
  size_t order = FIELD_OF(ring)->order;
  mpz_ptr c = allocate_integers(order), wide = load_wide(ring, 0, &x);
  for (size_t i = 0; i < x.above; i++) mpz_swap(c + i * k % order, wide + 1 + i);
  reduce_by_modulus(c, order, FIELD_OF(ring)->modulus, (size_t)FIELD_OF(ring)->degree, order);
  for (int i = 0; i < FIELD_OF(ring)->degree; i++) mpz_swap(c + i, wide + 1 + i);
  free_integers(c, order);
  return wide_number(ring, wide);
}

static inline numeral multiply_conjugates(void *ring, numeral a, numeral b) {
  return numeral_multiply(ring, a, b);
}

static inline numeral number_inverse(numeral_ring *ring, numeral a) {
  uint64_t order = FIELD_OF(ring)->order;
  if (FIELD_OF(ring)->characteristic) return numeral_power(ring, a, order - 1);
  galois_action action = {ring, order, NUMERAL_ONE, multiply_conjugates, number_conjugate};
  numeral cofactor = rationalizing_factor(&action, a), room[VIEW_ROOM];
  a = numeral_multiply(ring, a, cofactor);
  if (ring->is_exhausted) return NUMERAL_ONE;
  pooled_value x = view_at(ring, a, LEVEL_NUMBER, room);
  mpz_ptr wide = load_wide(ring, 0, &x);
  mpz_swap(wide, wide + 1);
  return numeral_multiply(ring, cofactor, wide_number(ring, wide));
}
