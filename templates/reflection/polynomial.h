/* Polynomials in x1, x2, ..., y1, y2, ..., with one denominator. Each owns its memory. */
#pragma once

#include "runtime/key_table.h"
#include "runtime/piece.h"
#include "templates/reflection/numbers.h"

#define VARIABLES (2 * RANK)
#define MONOMIAL_WORDS ((VARIABLES + 3) / 4)

/* Exponents of 16 bits, the first in the highest. So words add when monomials multiply, and compare
   in the lexicographic order. */
typedef struct {
  uint64_t word[MONOMIAL_WORDS];
} monomial;

#define EXPONENT(m, v) ((size_t)((m).word[(v) >> 2] >> (48 - 16 * ((v)&3))) & UINT16_MAX)
#define RAISE(m, v, k) ((m).word[(v) >> 2] += (uint64_t)(k) << (48 - 16 * ((v)&3)))

/* Stating the size of a key here lets cc unroll its hash and its comparison. */
static __attribute__((flatten)) size_t monomial_number(key_table *table, const monomial *m) {
#ifndef WEYLC_UNSPECIALIZED
  table->key_size = sizeof *m;
#endif
  return key_table_insert(table, m, NULL);
}

typedef struct {
  monomial monomial;
  integer number[DEGREE];
} term;

/* The monomials are distinct, and in no particular order. */
typedef struct {
  term *terms;
  size_t count;
  integer denominator; /* positive */
} polynomial;

/* Zero may have no array, and C allows no arithmetic on NULL. */
#define TERMS_END(a) ((a)->count ? (a)->terms + (a)->count : (a)->terms)

static void polynomial_clear(polynomial *f) {
  for (size_t i = 0; i < f->count; i++) number_clear(f->terms[i].number);
  integer_clear(&f->denominator);
  free(f->terms);
  *f = (polynomial){NULL, 0, 1};
}

static void drop_zeros(polynomial *f) {
  size_t kept = 0;
  for (size_t i = 0; i < f->count; i++) {
    number_tidy(f->terms[i].number);
    if (!number_is_zero(f->terms[i].number)) f->terms[kept++] = f->terms[i];
  }
  f->count = kept;
}

static void cancel_denominator(polynomial *f) {
  integer common = integer_copy(f->denominator);
  for (size_t i = 0; common != 1 && i < f->count * DEGREE; i++)
    integer_gcd(&common, f->terms[i / DEGREE].number[i % DEGREE]);
  for (size_t i = 0; common != 1 && i < f->count * DEGREE; i++)
    integer_divide(&f->terms[i / DEGREE].number[i % DEGREE], common);
  integer_divide(&f->denominator, common);
  integer_clear(&common);
}

/* A polynomial that is being added up. */
typedef struct {
  polynomial total;
  size_t capacity;
  key_table monomials;
} running_sum;

static void sum_start(running_sum *sum) {
  sum->total = (polynomial){NULL, 0, 1};
  sum->capacity = 0;
  key_table_init(&sum->monomials, sizeof(monomial));
}

/* Makes the denominator a multiple of this one, and returns their quotient. */
static integer sum_admit(running_sum *sum, integer denominator) {
  polynomial *f = &sum->total;
  if (denominator == 1) return integer_copy(f->denominator);
  integer common = integer_copy(denominator), missing = integer_copy(denominator);
  integer_gcd(&common, f->denominator);
  integer_divide(&missing, common);
  integer quotient = integer_copy(f->denominator);
  integer_divide(&quotient, common);
  for (size_t i = 0; missing != 1 && i < f->count * DEGREE; i++)
    integer_multiply(&f->terms[i / DEGREE].number[i % DEGREE], missing);
  integer_multiply(&f->denominator, missing);
  integer_clear(&common);
  integer_clear(&missing);
  return quotient;
}

/* Adds t f / denominator. The exponents do not overflow. */
static void sum_add(running_sum *sum, const term *t, integer denominator, const polynomial *f) {
  integer below = integer_product(denominator, f->denominator), quotient = sum_admit(sum, below);
  integer factor[DEGREE];
  for (int k = 0; k < DEGREE; k++) factor[k] = integer_product(t->number[k], quotient);
  for (size_t i = 0; i < f->count; i++) {
    term product = {t->monomial, {0}};
    for (int w = 0; w < MONOMIAL_WORDS; w++)
      product.monomial.word[w] += f->terms[i].monomial.word[w];
    size_t at = monomial_number(&sum->monomials, &product.monomial);
    sum->total.terms = grow(sum->total.terms, &sum->capacity, at + 1, sizeof product);
    if (at == sum->total.count) sum->total.terms[sum->total.count++] = product;
    number_add_product(sum->total.terms[at].number, factor, f->terms[i].number);
  }
  number_clear(factor);
  integer_clear(&below);
  integer_clear(&quotient);
}

static polynomial sum_finish(running_sum *sum) {
  key_table_clear(&sum->monomials);
  drop_zeros(&sum->total);
  cancel_denominator(&sum->total);
  return sum->total;
}

/* It stops short once it has more terms than the limit. */
PIECE polynomial polynomial_product(const polynomial *a, const polynomial *b, size_t most_terms) {
  running_sum sum;
  sum_start(&sum);
  for (size_t i = 0; i < a->count && sum.total.count <= most_terms; i++)
    sum_add(&sum, a->terms + i, a->denominator, b);
  if (sum.total.count <= most_terms) return sum_finish(&sum);
  key_table_clear(&sum.monomials);
  return sum.total;
}
