/* The values of rational functions of q at a number, a residue or a root of unity. They are found
   in the ring of runtime/ring/, and then lifted back to Q(q), where equal values are equal words
   and Buchberger's algorithm can go on with them. So a value is a fraction whose denominator is an
   integer, or 0 at a pole. Its numerator is an integer too, or at a root of unity a polynomial in q
   of lower degree than q's minimal one. */
#pragma once

#include "runtime/ring/invert.h"
#include "templates/quantum/factored.h"
#include "templates/quantum/interface.h"

/* In lowest terms, the denominator is a bare polynomial. */
typedef struct {
  laurent numerator, denominator;
} fraction;

typedef struct {
  q_value q;
  laurent_ring *ring; /* borrowed */
  number_field field; /* Q(E(order)), or the prime field of q's characteristic */
  int64_t *modulus;
  integer *number; /* scratch: an integer for each power of E(order), and zeros between uses */
  mpz_t numerator, denominator; /* of q */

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
  at->q = *q;
  at->ring = ring;
  at->modulus = number_field_init_cyclotomic(&at->field, (uint64_t)q->order);
  at->number = allocate_zeroed((size_t)q->order, sizeof *at->number);
  if (q->kind == Q_RESIDUE) {
    at->field.characteristic = q->characteristic;
    at->field.order = (uint64_t)q->characteristic - 1;
    at->modulus[0] = -integer_from_residue((uint64_t)q->generator, q->characteristic);
  }
  mpz_init_set_str(at->numerator, q->numerator, 10);
  mpz_init_set_str(at->denominator, q->denominator, 10);
  pair_table_init(&at->polynomials);
  pair_table_init(&at->inverses);
  pair_table_init(&at->products);
}

static inline void specialization_clear(specialization *at) {
  free(at->number);
  free(at->modulus);
  free(at->values);
  pair_table_clear(&at->polynomials);
  pair_table_clear(&at->inverses);
  pair_table_clear(&at->products);
  mpz_clears(at->numerator, at->denominator, NULL);
}

static inline fraction remember_value(specialization *at, pair_table *table, uint64_t key,
                                      fraction x) {
  at->values = grow(at->values, &at->value_capacity, at->value_count + 1, sizeof x);
  at->ring->bytes += sizeof x + 3 * sizeof(pair_entry);
  pair_table_put(table, key, at->value_count);
  return at->values[at->value_count++] = x;
}

/* Sets the scratch number to a(E(order)^power). Outside cyclotomic fields, a is an integer. */
static inline void load_number(specialization *at, laurent a, int power) {
  const pooled_polynomial *p = &at->ring->pool[laurent_number(a)];
  int64_t n = at->q.order, lowest = laurent_order(a) % n + n;
  for (uint32_t i = 0; i < p->length; i++) {
    integer c = laurent_stored_integer(at->ring, a, i);
    integer_add_product(at->number + (lowest + (int64_t)i * p->step) * power % n, c, 1);
    integer_clear(&c);
  }
  number_reduce(at->number, (size_t)n, &at->field);
  number_tidy(at->number, &at->field);
}

/* The scratch number as a polynomial in q. This uses it up. */
static inline laurent lift_number(specialization *at) {
  return laurent_take_integers(at->ring, at->number, at->field.degree);
}

static inline void load_residue(specialization *at, laurent a) {
  int64_t p = at->q.characteristic, lowest = laurent_order(a) % (p - 1);
  uint64_t modulus = (uint64_t)p, q = mpz_get_ui(at->numerator), sum = 0;
  for (size_t i = laurent_span(at->ring, a); i-- > 0;) {
    laurent_coefficient(at->ring->rest, at->ring, a, i);
    sum = add_mod(multiply_mod(sum, q, modulus), mpz_fdiv_ui(at->ring->rest, modulus), modulus);
  }
  uint64_t unit = lowest < 0 ? power_mod(invert_mod(q, modulus), (uint64_t)-lowest, modulus)
                             : power_mod(q, (uint64_t)lowest, modulus);
  *at->number = integer_from_residue(multiply_mod(sum, unit, modulus), p);
}

static inline void multiply_by_power(laurent_ring *ring, fraction *x, const mpz_t base, int64_t n) {
  laurent *part = n < 0 ? &x->denominator : &x->numerator;
  size_t size = (size_t)(n < 0 ? -n : n);
  if (size * mpz_sizeinbase(base, 2) > ring->most_bytes) ring->is_exhausted = true;
  if (ring->is_exhausted) return;
  mpz_pow_ui(ring->rest, base, size);
  *part = laurent_multiply(ring, *part, laurent_from_integer(ring, ring->rest));
}

/* For q = t / b and a's polynomial p of degree d, b^d p(q) is an integer. */
static inline fraction at_rational(specialization *at, laurent a) {
  laurent_ring *ring = at->ring;
  size_t length = laurent_span(ring, a);
  mpz_t sum, scale;
  mpz_init(sum);
  mpz_init_set_ui(scale, 1);
  for (size_t i = length; i-- > 0;) {
    laurent_coefficient(ring->rest, ring, a, i);
    mpz_mul(sum, sum, at->numerator);
    mpz_addmul(sum, ring->rest, scale);
    mpz_mul(scale, scale, at->denominator);
  }
  fraction image = {laurent_from_integer(ring, sum), LAURENT_ONE};
  mpz_clears(sum, scale, NULL);
  multiply_by_power(ring, &image, at->numerator, laurent_order(a));
  multiply_by_power(ring, &image, at->denominator, 1 - laurent_order(a) - (int64_t)length);
  return lowest_terms(ring, image.numerator, image.denominator);
}

static inline fraction polynomial_value(specialization *at, laurent a) {
  fraction image = {a, LAURENT_ONE};
  if (!a) return image;
  const pair_entry *known = pair_table_entry(&at->polynomials, a);
  if (known->key) return at->values[known->value];
  if (at->q.kind == Q_RATIONAL) return remember_value(at, &at->polynomials, a, at_rational(at, a));
  if (at->q.kind == Q_RESIDUE)
    load_residue(at, a);
  else
    load_number(at, a, 1);
  image.numerator = lift_number(at);
  return remember_value(at, &at->polynomials, a, image);
}

/* Of two values that are not poles. */
static inline fraction value_product(specialization *at, fraction x, fraction y) {
  laurent numerator = laurent_multiply(at->ring, x.numerator, y.numerator);
  return lowest_terms(at->ring, polynomial_value(at, numerator).numerator,
                      laurent_multiply(at->ring, x.denominator, y.denominator));
}

/* The value of 1 / a. */
static inline fraction inverse_value(specialization *at, laurent a) {
  const pair_entry *known = pair_table_entry(&at->inverses, a);
  if (known->key) return at->values[known->value];
  fraction x = polynomial_value(at, a), inverse = {LAURENT_ONE, 0};
  if (!x.numerator || at->ring->is_exhausted) return inverse;
  integer denominator = laurent_stored_integer(at->ring, x.denominator, 0);
  load_number(at, x.numerator, 1);
  number_invert(at->number, &denominator, &at->field);
  inverse.numerator = lift_number(at);
  inverse.denominator = laurent_take_integers(at->ring, &denominator, 1);
  return remember_value(at, &at->inverses, a, inverse);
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
