/* Polynomials in x1, x2, ..., y1, y2, ..., with one denominator. Each owns its memory. */
#pragma once

#include "runtime/hash_table.h"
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

/* With a constant here, cc unrolls the hash and the comparison. */
#ifdef WEYLC_UNSPECIALIZED
static const volatile int KEY_WORDS = MONOMIAL_WORDS;
#else
#define KEY_WORDS MONOMIAL_WORDS
#endif

static inline uint64_t monomial_hash(const monomial *m) {
  uint64_t hash = 0;
  for (int i = 0; i < KEY_WORDS; i++) hash = HASH_WORD(hash + m->word[i]);
  return hash;
}

static inline bool monomial_equal(const monomial *a, const monomial *b) {
  for (int i = 0; i < KEY_WORDS; i++)
    if (a->word[i] != b->word[i]) return false;
  return true;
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
  hash_index index;
} running_sum;

static void sum_start(running_sum *sum) {
  memset(sum, 0, sizeof *sum);
  sum->total.denominator = 1;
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

static void sum_grow(running_sum *sum) {
  enum { FIRST_TERMS = DEGREE > 16 ? 1 : 8 };
  polynomial *f = &sum->total;
  f->terms = grow(f->terms, &sum->capacity, f->count + FIRST_TERMS, sizeof *f->terms);
  hash_index_reset(&sum->index, 2 * sum->capacity);
  for (size_t i = 0; i < f->count; i++)
    hash_index_add(&sum->index, monomial_hash(&f->terms[i].monomial), i);
}

/* The number of the sum's term with this monomial, which is zero if it is new. */
static integer *sum_number(running_sum *sum, const monomial *m) {
  if (sum->total.count == sum->capacity) sum_grow(sum);
  term *terms = sum->total.terms;
  uint32_t *slots = sum->index.slots;
  size_t at;
  HASH_INDEX_FIND(at, sum->index, monomial_hash(m),
                  monomial_equal(&terms[slots[at] - 1].monomial, m));
  if (!slots[at]) {
    term fresh = {*m, {0}};
    terms[sum->total.count] = fresh;
    slots[at] = (uint32_t)++sum->total.count;
  }
  return terms[slots[at] - 1].number;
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
  hash_index_clear(&sum->index);
  drop_zeros(&sum->total);
  cancel_denominator(&sum->total);
  return sum->total;
}

static void sum_clear(running_sum *sum) {
  hash_index_clear(&sum->index);
  polynomial_clear(&sum->total);
}
