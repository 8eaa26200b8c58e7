/* Rational functions in one parameter over the levels below it, kept in lowest terms by Euclid's
   algorithm. The polynomials on the way live in an arena that ends with the operation. */
#pragma once

#include "templates/nichols/algebra/pool.h"

typedef struct {
  const numeral *c; /* from the constant term up to one that is not zero */
  size_t length;
} dense;

static inline dense numerator_of(pooled_value v) {
  dense p = {v.words, v.above};
  return p;
}

static inline dense denominator_of(pooled_value v) {
  dense p = {v.words + v.above, v.below};
  return p;
}

static inline dense trimmed(const numeral *c, size_t length) {
  while (length > 0 && !c[length - 1]) length--;
  dense p = {c, length};
  return p;
}

static inline void add_dense_multiple(numeral_ring *ring, numeral *c, numeral factor, dense p) {
  if (!factor || ring->is_exhausted) return;
  for (size_t j = 0; j < p.length; j++)
    if (p.c[j]) c[j] = numeral_add(ring, c[j], numeral_multiply(ring, factor, p.c[j]));
}

/* NULL unless the coefficients are integers or residues, and enough to be worth packing. */
static inline mpz_ptr dense_integers(numeral_ring *ring, dense p) {
  if (count_terms(p.c, p.length) < PACKED_LENGTH) return NULL;
  for (size_t i = 0; i < p.length; i++)
    if (level_of(ring, p.c[i]) != LEVEL_INTEGER) return NULL;
  mpz_ptr c = allocate_integers(p.length);
  for (size_t i = 0; i < p.length; i++) numeral_get_integer(c + i, ring, p.c[i]);
  return c;
}

/* False if the polynomials are not fit to be packed. */
static inline bool add_packed_product(numeral_ring *ring, numeral *c, dense p, dense q) {
  mpz_ptr left = dense_integers(ring, p), right = left ? dense_integers(ring, q) : NULL;
  size_t length = p.length + q.length - 1;
  if (right && ring_affords(ring, length * width_for(most_bits(left, p.length) +
                                                     most_bits(right, q.length)))) {
    mpz_ptr product = allocate_integers(length);
    multiply_packed(product, left, p.length, right, q.length);
    for (size_t i = 0; i < length; i++)
      c[i] = numeral_add(ring, c[i], numeral_from_integer(ring, product + i));
    free_integers(product, length);
  }
  bool is_done = right != NULL;
  free_integers(left, left ? p.length : 0);
  free_integers(right, right ? q.length : 0);
  return is_done;
}

/* Residues take no memory as they are multiplied, so the work itself is held against the limit. */
static inline void add_dense_product(numeral_ring *ring, numeral *c, dense p, dense q) {
  if (p.length > q.length)
    add_dense_product(ring, c, q, p);
  else if ((p.length < PACKED_LENGTH || !add_packed_product(ring, c, p, q)) &&
           ring_affords(ring, p.length * q.length / 256))
    for (size_t i = 0; i < p.length; i++) add_dense_multiple(ring, c + i, p.c[i], q);
}

static inline dense dense_product(numeral_ring *ring, arena *memory, dense p, dense q) {
  if (q.length == 1 && q.c[0] == NUMERAL_ONE) return p;
  numeral *c = arena_allocate(memory, p.length + q.length, sizeof *c);
  add_dense_product(ring, c, p, q);
  return trimmed(c, p.length + q.length);
}

/* p divided by the leading coefficient of q. */
static inline dense dense_normalize(numeral_ring *ring, arena *memory, dense p, dense q) {
  numeral inverse = q.length ? numeral_invert(ring, q.c[q.length - 1]) : NUMERAL_ONE;
  return dense_product(ring, memory, p, trimmed(&inverse, 1));
}

/* Returns the quotient by a monic divisor. `rest` may be NULL. */
static inline dense dense_divide(numeral_ring *ring, arena *memory, dense *rest, dense p, dense q) {
  if (rest) *rest = q.length > 1 ? p : trimmed(p.c, 0);
  if (q.length <= 1) return p;
  if (p.length < q.length) return trimmed(p.c, 0);
  numeral *c = memcpy(arena_allocate(memory, p.length, sizeof *c), p.c, p.length * sizeof *c);
  q.length--;
  for (size_t top = p.length; top-- > q.length;)
    add_dense_multiple(ring, c + top - q.length, numeral_negate(ring, c[top]), q);
  if (rest) *rest = trimmed(c, q.length);
  return trimmed(c + q.length, p.length - q.length);
}

/* Divides p and the monic q by their monic greatest common divisor, and returns that. */
static inline dense cancel_common(numeral_ring *ring, arena *memory, dense *p, dense *q) {
  static const numeral ONE[] = {NUMERAL_ONE};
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
static inline numeral finish_function(numeral_ring *ring, arena *memory, int level, int64_t shift,
                                      dense p, dense q) {
  for (; p.length > 0 && !p.c[0]; p.length--) p.c++, shift++;
  numeral result = 0;
  if (!ring_affords(ring, p.length + q.length + (uint64_t)llabs(shift))) {
    result = NUMERAL_ONE;
  } else if (p.length == 1 && q.length == 1 && shift == 0) {
    result = p.c[0];
  } else if (p.length > 0) {
    numeral *words = arena_allocate(memory, p.length + q.length, sizeof *words);
    memcpy(words, p.c, p.length * sizeof *words);
    memcpy(words + p.length, q.c, q.length * sizeof *words);
    pooled_value v = {words, (uint32_t)p.length, (uint32_t)q.length, 0, (uint16_t)level, 0};
    result = intern_value(ring, v) | (numeral)shift << 32;
  }
  arena_clear(memory);
  return result;
}

/* The power of the level's parameter in a. */
static inline int64_t shift_at(const numeral_ring *ring, int level, numeral a) {
  return SHIFT_OF(a) && POOLED(ring, a).level == level ? SHIFT_OF(a) : 0;
}

/* a x^n, for the parameter x of a level at or above a's. */
static inline numeral shifted(numeral_ring *ring, int level, numeral a, int64_t n) {
  if (n == 0 || !a) return a;
  numeral room[VIEW_ROOM];
  pooled_value v = view_at(ring, a, level, room);
  if (!ring_affords(ring, (uint64_t)llabs(n += v.shift))) return NUMERAL_ONE;
  if (n == 0 && v.above == 1 && v.below == 1) return v.words[0];
  return (uint32_t)(v.words == room ? intern_value(ring, v) : a) | (numeral)n << 32;
}

/* The new numerator can share a factor only with the gcd of the denominators. */
static inline numeral function_sum(numeral_ring *ring, int level, numeral a, numeral b) {
  numeral room[2 * VIEW_ROOM];
  arena memory = {0};
  pooled_value x = view_at(ring, a, level, room), y = view_at(ring, b, level, room + VIEW_ROOM);
  dense x_below = denominator_of(x), y_below = denominator_of(y);
  dense common = cancel_common(ring, &memory, &x_below, &y_below);
  int64_t shift = x.shift < y.shift ? x.shift : y.shift;
  size_t x_end = (size_t)(x.shift - shift) + x.above + y_below.length;
  size_t y_end = (size_t)(y.shift - shift) + y.above + x_below.length;
  size_t length = x_end > y_end ? x_end : y_end;
  numeral *c = arena_allocate(&memory, length, sizeof *c);
  add_dense_product(ring, c + (x.shift - shift), y_below, numerator_of(x));
  add_dense_product(ring, c + (y.shift - shift), x_below, numerator_of(y));
  dense above = trimmed(c, length);
  cancel_common(ring, &memory, &above, &common);
  dense below =
      dense_product(ring, &memory, dense_product(ring, &memory, x_below, y_below), common);
  return finish_function(ring, &memory, level, shift, above, below);
}

static inline numeral function_product(numeral_ring *ring, int level, numeral a, numeral b) {
  numeral room[2 * VIEW_ROOM];
  arena memory = {0};
  pooled_value x = view_at(ring, a, level, room), y = view_at(ring, b, level, room + VIEW_ROOM);
  dense x_above = numerator_of(x), x_below = denominator_of(x);
  dense y_above = numerator_of(y), y_below = denominator_of(y);
  cancel_common(ring, &memory, &x_above, &y_below);
  cancel_common(ring, &memory, &y_above, &x_below);
  dense above = dense_product(ring, &memory, x_above, y_above);
  dense below = dense_product(ring, &memory, x_below, y_below);
  return finish_function(ring, &memory, level, (int64_t)x.shift + y.shift, above, below);
}

static inline numeral function_inverse(numeral_ring *ring, numeral a) {
  arena memory = {0};
  numeral room[VIEW_ROOM];
  pooled_value x = view_at(ring, a, level_of(ring, a), room);
  dense above = dense_normalize(ring, &memory, denominator_of(x), numerator_of(x));
  dense below = dense_normalize(ring, &memory, numerator_of(x), numerator_of(x));
  return finish_function(ring, &memory, x.level, -(int64_t)x.shift, above, below);
}

/* The least polynomial in all the parameters whose product with a is a Laurent polynomial. By
   Gauss's lemma it is a's own denominator times the common one of all a's coefficients. */
static inline numeral common_denominator(numeral_ring *ring, numeral a) {
  if (level_of(ring, a) < LEVEL_FUNCTION || ring->is_exhausted) return NUMERAL_ONE;
  pooled_value v = POOLED(ring, a);
  numeral inner = NUMERAL_ONE, one = NUMERAL_ONE;
  for (size_t i = 0; v.level > LEVEL_FUNCTION && i < v.above + v.below; i++)
    inner = numeral_multiply(ring, inner,
                             common_denominator(ring, numeral_multiply(ring, inner, v.words[i])));
  if (v.below == 1) return inner;
  arena memory = {0};
  return numeral_multiply(
      ring, inner, finish_function(ring, &memory, v.level, 0, denominator_of(v), trimmed(&one, 1)));
}

/* The level of a parameter, and also the parameter of a level. */
static inline int parameter_level(const numeral_ring *ring, int index) {
  return LEVEL_FUNCTION + FIELD_OF(ring)->parameter_count - 1 - index;
}

static inline numeral numeral_parameter(numeral_ring *ring, int index) {
  return shifted(ring, parameter_level(ring, index), NUMERAL_ONE, 1);
}
