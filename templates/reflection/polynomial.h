/* Polynomials in x1, x2, ..., y1, y2, ..., with one denominator. Each owns its memory. */
#pragma once

#include "runtime/key_table.h"
#include "runtime/ring/number.h"
#include "templates/reflection/sample.h"

#define VARIABLES (2 * RANK)
#define MONOMIAL_WORDS ((VARIABLES + 3) / 4)

/* Exponents of 16 bits, the first in the highest. So words add when monomials multiply, and compare
   in the lexicographic order. */
typedef struct {
  uint64_t word[MONOMIAL_WORDS];
} monomial;

#define EXPONENT(m, v) ((size_t)((m).word[(v) >> 2] >> (48 - 16 * ((v)&3))) & UINT16_MAX)
#define RAISE(m, v, k) ((m).word[(v) >> 2] += (uint64_t)(k) << (48 - 16 * ((v)&3)))

/* x = x a, where no exponent overflows. */
static void monomial_multiply(monomial *x, const monomial *a) {
  for (int i = 0; i < MONOMIAL_WORDS; i++) x->word[i] += a->word[i];
}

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
  for (size_t i = 0; i < f->count; i++) number_clear(f->terms[i].number, &FIELD);
  integer_clear(&f->denominator);
  free(f->terms);
  *f = (polynomial){NULL, 0, 1};
}

static void drop_zeros(polynomial *f) {
  size_t kept = 0;
  for (size_t i = 0; i < f->count; i++) {
    number_tidy(f->terms[i].number, &FIELD);
    if (!number_is_zero(f->terms[i].number, &FIELD)) f->terms[kept++] = f->terms[i];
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

/* The number of the sum's term with this monomial, which is zero if it is new. */
static integer *sum_number(running_sum *sum, const monomial *m) {
  size_t at = monomial_number(&sum->monomials, m);
  if (at == sum->total.count) {
    term fresh = {*m, {0}};
    sum->total.terms = grow(sum->total.terms, &sum->capacity, at + 1, sizeof fresh);
    sum->total.terms[sum->total.count++] = fresh;
  }
  return sum->total.terms[at].number;
}

static void sum_add_integer(running_sum *sum, const monomial *m, integer a) {
  integer *x = sum_number(sum, m);
  integer_add_product(x, a, sum->total.denominator);
  if (CHARACTERISTIC) integer_reduce(x, CHARACTERISTIC);
}

/* Adds t f / denominator. The exponents do not overflow. */
static void sum_add(running_sum *sum, const term *t, integer denominator, const polynomial *f) {
  integer below = integer_product(denominator, f->denominator), quotient = sum_admit(sum, below);
  integer factor[DEGREE];
  for (int k = 0; k < DEGREE; k++) factor[k] = integer_product(t->number[k], quotient);
  for (size_t i = 0; i < f->count; i++) {
    monomial product = t->monomial;
    for (int w = 0; w < MONOMIAL_WORDS; w++) product.word[w] += f->terms[i].monomial.word[w];
    number_add_product(sum_number(sum, &product), factor, f->terms[i].number, &FIELD);
  }
  number_clear(factor, &FIELD);
  integer_clear(&below);
  integer_clear(&quotient);
}

static polynomial sum_finish(running_sum *sum) {
  key_table_clear(&sum->monomials);
  drop_zeros(&sum->total);
  cancel_denominator(&sum->total);
  return sum->total;
}

static void sum_clear(running_sum *sum) {
  key_table_clear(&sum->monomials);
  polynomial_clear(&sum->total);
}
