/* Rational functions in one parameter over the levels below it, kept in lowest terms by Euclid's
   algorithm. The polynomials on the way live in an arena that ends with the operation. */
#pragma once

#include "templates/nichols/algebra/pool.h"

typedef struct {
  const coefficient *c; /* from the constant term up to one that is not zero */
  size_t length;
} dense;

static inline dense numerator_of(pooled_value v) {
  dense p = {v.words, v.length};
  return p;
}

static inline dense denominator_of(pooled_value v) {
  dense p = {v.words + v.length, v.denominator_length};
  return p;
}

static inline dense trimmed(const coefficient *c, size_t length) {
  while (length > 0 && !c[length - 1]) length--;
  dense p = {c, length};
  return p;
}

static inline void add_dense_multiple(coefficient_ring *ring, coefficient *c, coefficient factor,
                                      dense p) {
  if (!factor || ring->is_exhausted) return;
  for (size_t j = 0; j < p.length; j++)
    if (p.c[j]) c[j] = coefficient_add(ring, c[j], coefficient_multiply(ring, factor, p.c[j]));
}

/* NULL unless the coefficients are integers or residues, and enough to be worth packing. */
static inline mpz_ptr dense_integers(coefficient_ring *ring, dense p) {
  size_t terms = 0;
  for (size_t i = 0; i < p.length; i++) {
    if (level_of(ring, p.c[i]) != LEVEL_INTEGER) return NULL;
    terms += p.c[i] != 0;
  }
  if (terms < PACKED_LENGTH) return NULL;
  mpz_ptr c = allocate_integers(p.length);
  integer_view view;
  for (size_t i = 0; i < p.length; i++)
    mpz_set(c + i, view_of(&view, borrow_integer(ring, p.c[i], ring->borrowed)));
  return c;
}

/* False if the polynomials are not fit to be packed. */
static inline bool add_packed_product(coefficient_ring *ring, coefficient *c, dense p, dense q) {
  mpz_ptr left = dense_integers(ring, p), right = left ? dense_integers(ring, q) : NULL;
  size_t length = p.length + q.length - 1;
  if (right && ring_affords(ring, length * width_for(most_bits(left, p.length) +
                                                     most_bits(right, q.length)))) {
    mpz_ptr product = allocate_integers(length);
    multiply_packed(product, left, p.length, right, q.length);
    for (size_t i = 0; i < length; i++)
      c[i] = coefficient_add(ring, c[i], coefficient_from_gmp(ring, product + i));
    free_integers(product, length);
  }
  bool is_done = right != NULL;
  free_integers(left, left ? p.length : 0);
  free_integers(right, right ? q.length : 0);
  return is_done;
}

/* Residues take no memory as they are multiplied, so the work itself is held against the limit. */
static inline void add_dense_product(coefficient_ring *ring, coefficient *c, dense p, dense q) {
  if (p.length > q.length)
    add_dense_product(ring, c, q, p);
  else if ((p.length < PACKED_LENGTH || !add_packed_product(ring, c, p, q)) &&
           ring_affords(ring, p.length * q.length / 256))
    for (size_t i = 0; i < p.length; i++) add_dense_multiple(ring, c + i, p.c[i], q);
}

static inline dense dense_product(coefficient_ring *ring, arena *memory, dense p, dense q) {
  if (q.length == 1 && q.c[0] == COEFFICIENT_ONE) return p;
  coefficient *c = arena_allocate(memory, p.length + q.length, sizeof *c);
  add_dense_product(ring, c, p, q);
  return trimmed(c, p.length + q.length);
}

/* p divided by the leading coefficient of q. */
static inline dense dense_normalize(coefficient_ring *ring, arena *memory, dense p, dense q) {
  coefficient inverse = q.length ? coefficient_invert(ring, q.c[q.length - 1]) : COEFFICIENT_ONE;
  return dense_product(ring, memory, p, trimmed(&inverse, 1));
}

/* Returns the quotient by a monic divisor. `rest` may be NULL. */
static inline dense dense_divide(coefficient_ring *ring, arena *memory, dense *rest, dense p,
                                 dense q) {
  if (rest) *rest = q.length > 1 ? p : trimmed(p.c, 0);
  if (q.length <= 1) return p;
  if (p.length < q.length) return trimmed(p.c, 0);
  coefficient *c = memcpy(arena_allocate(memory, p.length, sizeof *c), p.c, p.length * sizeof *c);
  q.length--;
  for (size_t top = p.length; top-- > q.length;)
    add_dense_multiple(ring, c + top - q.length, coefficient_negate(ring, c[top]), q);
  if (rest) *rest = trimmed(c, q.length);
  return trimmed(c + q.length, p.length - q.length);
}

/* Divides p and the monic q by their monic greatest common divisor, and returns that. */
static inline dense cancel_common(coefficient_ring *ring, arena *memory, dense *p, dense *q) {
  static const coefficient ONE[] = {COEFFICIENT_ONE};
  if (p->length <= 1 || q->length <= 1) return trimmed(ONE, 1);
  dense dividend = *p, divisor = *q, rest;
  for (;;) {
    dense_divide(ring, memory, &rest, dividend, divisor);
    if (rest.length == 0) break;
    if (rest.length == 1 || ring->is_exhausted) return trimmed(ONE, 1);
    dividend = divisor;
    divisor = dense_normalize(ring, memory, rest, rest);
  }
  *p = dense_divide(ring, memory, NULL, *p, divisor);
  *q = dense_divide(ring, memory, NULL, *q, divisor);
  return divisor;
}

/* x^shift p / q, for coprime p and q. It releases the arena. */
static inline coefficient finish_function(coefficient_ring *ring, arena *memory, int level,
                                          int64_t shift, dense p, dense q) {
  for (; p.length > 0 && !p.c[0]; p.length--) {
    p.c++;
    shift++;
  }
  coefficient result = 0;
  if (!ring_affords(ring, p.length + q.length + (uint64_t)llabs(shift))) {
    result = COEFFICIENT_ONE;
  } else if (p.length == 1 && q.length == 1 && shift == 0) {
    result = p.c[0];
  } else if (p.length > 0) {
    coefficient *words = arena_allocate(memory, p.length + q.length, sizeof *words);
    memcpy(words, p.c, p.length * sizeof *words);
    memcpy(words + p.length, q.c, q.length * sizeof *words);
    pooled_value v = {words, (uint32_t)p.length, (uint32_t)q.length, 0, (uint16_t)level, 0};
    result = intern_value(ring, v) | (coefficient)shift << 32;
  }
  arena_clear(memory);
  return result;
}

/* The power of the level's parameter in a. */
static inline int64_t shift_at(const coefficient_ring *ring, int level, coefficient a) {
  return SHIFT_OF(a) && POOLED(ring, a).level == level ? SHIFT_OF(a) : 0;
}

/* a x^n, for the parameter x of a level at or above a's. */
static inline coefficient shifted(coefficient_ring *ring, int level, coefficient a, int64_t n) {
  if (n == 0 || !a) return a;
  coefficient room[VIEW_ROOM];
  pooled_value v = view_at(ring, a, level, room);
  if (!ring_affords(ring, (uint64_t)llabs(n += v.shift))) return COEFFICIENT_ONE;
  if (n == 0 && v.length == 1 && v.denominator_length == 1) return v.words[0];
  return (uint32_t)(v.words == room ? intern_value(ring, v) : a) | (coefficient)n << 32;
}

/* The new numerator can share a factor only with the gcd of the denominators. */
static inline coefficient function_sum(coefficient_ring *ring, int level, coefficient a,
                                       coefficient b) {
  coefficient room[2 * VIEW_ROOM];
  arena memory = {0};
  pooled_value x = view_at(ring, a, level, room), y = view_at(ring, b, level, room + VIEW_ROOM);
  dense x_denominator = denominator_of(x), y_denominator = denominator_of(y);
  dense common = cancel_common(ring, &memory, &x_denominator, &y_denominator);
  int64_t shift = x.shift < y.shift ? x.shift : y.shift;
  size_t x_end = (size_t)(x.shift - shift) + x.length + y_denominator.length;
  size_t y_end = (size_t)(y.shift - shift) + y.length + x_denominator.length;
  size_t length = x_end > y_end ? x_end : y_end;
  coefficient *c = arena_allocate(&memory, length, sizeof *c);
  add_dense_product(ring, c + (x.shift - shift), y_denominator, numerator_of(x));
  add_dense_product(ring, c + (y.shift - shift), x_denominator, numerator_of(y));
  dense numerator = trimmed(c, length);
  cancel_common(ring, &memory, &numerator, &common);
  dense denominator = dense_product(
      ring, &memory, dense_product(ring, &memory, x_denominator, y_denominator), common);
  return finish_function(ring, &memory, level, shift, numerator, denominator);
}

static inline coefficient function_product(coefficient_ring *ring, int level, coefficient a,
                                           coefficient b) {
  coefficient room[2 * VIEW_ROOM];
  arena memory = {0};
  pooled_value x = view_at(ring, a, level, room), y = view_at(ring, b, level, room + VIEW_ROOM);
  dense x_numerator = numerator_of(x), x_denominator = denominator_of(x);
  dense y_numerator = numerator_of(y), y_denominator = denominator_of(y);
  cancel_common(ring, &memory, &x_numerator, &y_denominator);
  cancel_common(ring, &memory, &y_numerator, &x_denominator);
  dense numerator = dense_product(ring, &memory, x_numerator, y_numerator);
  dense denominator = dense_product(ring, &memory, x_denominator, y_denominator);
  return finish_function(ring, &memory, level, (int64_t)x.shift + y.shift, numerator, denominator);
}

static inline coefficient function_inverse(coefficient_ring *ring, coefficient a) {
  arena memory = {0};
  coefficient room[VIEW_ROOM];
  pooled_value x = view_at(ring, a, level_of(ring, a), room);
  dense numerator = dense_normalize(ring, &memory, denominator_of(x), numerator_of(x));
  dense denominator = dense_normalize(ring, &memory, numerator_of(x), numerator_of(x));
  return finish_function(ring, &memory, x.level, -(int64_t)x.shift, numerator, denominator);
}

/* The least polynomial in all the parameters whose product with a is a Laurent polynomial. By
   Gauss's lemma it is a's own denominator times the common one of all a's coefficients. */
static inline coefficient common_denominator(coefficient_ring *ring, coefficient a) {
  if (level_of(ring, a) < LEVEL_FUNCTION || ring->is_exhausted) return COEFFICIENT_ONE;
  pooled_value v = POOLED(ring, a);
  coefficient inner = COEFFICIENT_ONE, one = COEFFICIENT_ONE;
  for (size_t i = 0; v.level > LEVEL_FUNCTION && i < v.length + v.denominator_length; i++)
    inner = coefficient_multiply(
        ring, inner, common_denominator(ring, coefficient_multiply(ring, inner, v.words[i])));
  if (v.denominator_length == 1) return inner;
  arena memory = {0};
  return coefficient_multiply(
      ring, inner, finish_function(ring, &memory, v.level, 0, denominator_of(v), trimmed(&one, 1)));
}

/* The level of a parameter, and also the parameter of a level. */
static inline int parameter_level(const coefficient_ring *ring, int index) {
  return LEVEL_FUNCTION + PARAMETER_COUNT_OF(ring) - 1 - index;
}

static inline coefficient coefficient_parameter(coefficient_ring *ring, int index) {
  return shifted(ring, parameter_level(ring, index), COEFFICIENT_ONE, 1);
}
