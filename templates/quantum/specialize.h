/* The values of rational functions of q at a number, a residue or a root of unity. A value is a
   fraction whose denominator is an integer, or 0 at a pole. Its numerator is an integer too, or at
   a root of unity a polynomial in q of lower degree than q's minimal one. */
#pragma once

#include "templates/pbw/cyclotomic.h"
#include "templates/quantum/factored.h"
#include "templates/quantum/interface.h"

/* In lowest terms, the denominator is a bare polynomial. */
typedef struct {
  laurent numerator, denominator;
} fraction;

typedef struct {
  q_value q;
  laurent_ring *ring; /* borrowed */
  mpz_t top, bottom;  /* q's numerator and denominator, or its residue and modulus */
  mpz_t digit, value, scale;
  int64_t *minimal; /* the lower coefficients of the cyclotomic polynomial */
  size_t degree;
  mpz_ptr folded; /* a number for each power of the root of unity */

  /* Places in `values`: of polynomials, of their inverses, and of factored products. */
  pair_table polynomials, inverses, products;
  fraction *values;
  size_t value_count, value_capacity;
} specialization;

static inline fraction lowest_terms(laurent_ring *ring, laurent numerator, laurent denominator) {
  laurent common =
      laurent_multiply(ring, laurent_gcd(ring, numerator, denominator), laurent_unit(denominator));
  fraction x = {laurent_divide(ring, numerator, common), laurent_divide(ring, denominator, common)};
  if (!x.denominator) x.denominator = LAURENT_ONE; /* only in a ring that is exhausted */
  return x;
}

static inline void specialization_init(specialization *at, laurent_ring *ring, const q_value *q) {
  memset(at, 0, sizeof *at);
  at->q = *q, at->ring = ring;
  mpz_inits(at->top, at->bottom, at->digit, at->value, at->scale, NULL);
  pair_table_init(&at->polynomials);
  pair_table_init(&at->inverses);
  pair_table_init(&at->products);
  if (q->kind == Q_RATIONAL || q->kind == Q_RESIDUE) {
    mpz_set_str(at->top, q->numerator, 10);
    mpz_set_str(at->bottom, q->denominator, 10);
  } else if (q->kind == Q_ROOT_OF_UNITY) {
    laurent minimal = cyclotomic_polynomial(ring, (size_t)q->order, 1);
    at->degree = laurent_span(ring, minimal) - 1;
    at->minimal = allocate(at->degree, sizeof *at->minimal);
    for (size_t k = 0; k < at->degree; k++)
      at->minimal[k] = small_coefficient(ring, minimal, (int64_t)k);
    at->folded = allocate_integers((size_t)q->order);
  }
}

static inline void specialization_clear(specialization *at) {
  free_integers(at->folded, at->folded ? (size_t)at->q.order : 0);
  free(at->minimal);
  free(at->values);
  pair_table_clear(&at->polynomials);
  pair_table_clear(&at->inverses);
  pair_table_clear(&at->products);
  mpz_clears(at->top, at->bottom, at->digit, at->value, at->scale, NULL);
}

static inline fraction remember_value(specialization *at, pair_table *table, uint64_t key,
                                      fraction x) {
  at->values = grow(at->values, &at->value_capacity, at->value_count + 1, sizeof x);
  at->ring->bytes += sizeof x + 3 * sizeof(pair_entry);
  pair_table_put(table, key, at->value_count);
  return at->values[at->value_count++] = x;
}

/* a(q^power), modulo the cyclotomic polynomial. */
static inline laurent at_root_of_unity(void *closure, laurent a, uint64_t power) {
  specialization *at = closure;
  size_t n = (size_t)at->q.order, length = laurent_span(at->ring, a);
  if (power == 1 && laurent_order(a) >= 0 && (size_t)laurent_order(a) + length <= at->degree)
    return a;
  size_t start = (size_t)(laurent_order(a) % at->q.order + at->q.order);
  for (size_t k = 0; k < n; k++) mpz_set_ui(at->folded + k, 0);
  for (size_t i = 0; i < length; i += laurent_polynomial(at->ring, a).step) {
    mpz_ptr sum = at->folded + (start + i) * power % n;
    laurent_coefficient(at->digit, at->ring, a, i);
    mpz_add(sum, sum, at->digit);
  }
  reduce_by_modulus(at->folded, n, at->minimal, at->degree, n);
  return laurent_from_integers(at->ring, at->folded, at->degree);
}

static inline laurent at_residue(specialization *at, laurent a) {
  mpz_set_ui(at->value, 0);
  for (size_t i = laurent_span(at->ring, a); i-- > 0;) {
    laurent_coefficient(at->digit, at->ring, a, i);
    mpz_addmul(at->digit, at->value, at->top);
    mpz_mod(at->value, at->digit, at->bottom);
  }
  mpz_set_si(at->digit, (long)laurent_order(a));
  mpz_powm(at->digit, at->top, at->digit, at->bottom);
  mpz_mul(at->value, at->value, at->digit);
  mpz_mod(at->value, at->value, at->bottom);
  return laurent_from_integer(at->ring, at->value);
}

static inline void multiply_by_power(specialization *at, fraction *x, const mpz_t base, int64_t n) {
  laurent *part = n < 0 ? &x->denominator : &x->numerator;
  size_t size = (size_t)(n < 0 ? -n : n);
  if (size * mpz_sizeinbase(base, 2) > at->ring->most_bytes)
    at->ring->is_exhausted = true, size = 0;
  mpz_pow_ui(at->value, base, size);
  *part = laurent_multiply(at->ring, *part, laurent_from_integer(at->ring, at->value));
}

/* For q = t / b and a's polynomial p of degree d, b^d p(q) is an integer. */
static inline fraction at_rational(specialization *at, laurent a) {
  size_t length = laurent_span(at->ring, a);
  mpz_set_ui(at->value, 0);
  mpz_set_ui(at->scale, 1);
  for (size_t i = length; i-- > 0;) {
    laurent_coefficient(at->digit, at->ring, a, i);
    mpz_mul(at->value, at->value, at->top);
    mpz_addmul(at->value, at->digit, at->scale);
    mpz_mul(at->scale, at->scale, at->bottom);
  }
  fraction image = {laurent_from_integer(at->ring, at->value), LAURENT_ONE};
  multiply_by_power(at, &image, at->top, laurent_order(a));
  multiply_by_power(at, &image, at->bottom, 1 - laurent_order(a) - (int64_t)length);
  return lowest_terms(at->ring, image.numerator, image.denominator);
}

static inline fraction polynomial_value(specialization *at, laurent a) {
  fraction image = {a, LAURENT_ONE};
  if (!a) return image;
  const pair_entry *known = pair_table_entry(&at->polynomials, a);
  if (known->key) return at->values[known->value];
  if (at->q.kind == Q_RATIONAL) image = at_rational(at, a);
  if (at->q.kind == Q_RESIDUE) image.numerator = at_residue(at, a);
  if (at->q.kind == Q_ROOT_OF_UNITY) image.numerator = at_root_of_unity(at, a, 1);
  return remember_value(at, &at->polynomials, a, image);
}

/* Of two values that are not poles. */
static inline fraction value_product(specialization *at, fraction x, fraction y) {
  laurent above = laurent_multiply(at->ring, x.numerator, y.numerator);
  return lowest_terms(at->ring, polynomial_value(at, above).numerator,
                      laurent_multiply(at->ring, x.denominator, y.denominator));
}

static inline laurent multiply_conjugates(void *closure, laurent a, laurent b) {
  specialization *at = closure;
  return at_root_of_unity(at, laurent_multiply(at->ring, a, b), 1);
}

/* The value of 1 / a. */
static inline fraction inverse_value(specialization *at, laurent a) {
  const pair_entry *known = pair_table_entry(&at->inverses, a);
  if (known->key) return at->values[known->value];
  fraction x = polynomial_value(at, a), inverse = {x.denominator, x.numerator};
  if (!x.numerator) return inverse;
  if (at->q.kind == Q_RESIDUE) {
    laurent_coefficient(at->value, at->ring, x.numerator, 0);
    mpz_invert(at->value, at->value, at->bottom);
    inverse.numerator = laurent_from_integer(at->ring, at->value),
    inverse.denominator = LAURENT_ONE;
  } else if (at->q.kind == Q_ROOT_OF_UNITY) {
    galois_action action = {at, (uint64_t)at->q.order, LAURENT_ONE, multiply_conjugates,
                            at_root_of_unity};
    inverse.numerator = rationalizing_factor(&action, x.numerator);
    inverse.denominator = multiply_conjugates(at, inverse.numerator, x.numerator);
  }
  return remember_value(at, &at->inverses, a,
                        lowest_terms(at->ring, inverse.numerator, inverse.denominator));
}

/* The value of a fraction in lowest terms. */
static inline fraction fraction_value(specialization *at, fraction x) {
  if (!x.numerator || x.denominator == LAURENT_ONE) return polynomial_value(at, x.numerator);
  fraction inverse = inverse_value(at, x.denominator);
  return inverse.denominator ? value_product(at, polynomial_value(at, x.numerator), inverse)
                             : inverse;
}

/* The value of the factors that have positive exponents. */
static inline fraction factored_value(specialization *at, factored f) {
  fraction product = {LAURENT_ONE, LAURENT_ONE};
  if (!f) return product;
  const pair_entry *known = pair_table_entry(&at->products, f);
  if (known->key) return at->values[known->value];
  product = factored_value(at, positive_factors(at->ring, f, 2));
  product = value_product(at, product, product);
  for (int64_t d = 1; d < factored_end(at->ring, f) && product.numerator; d++)
    if (small_coefficient(at->ring, f, d) % 2 == 1)
      product = value_product(at, product,
                              polynomial_value(at, cyclotomic_polynomial(at->ring, (size_t)d, 2)));
  return remember_value(at, &at->products, f, product);
}
