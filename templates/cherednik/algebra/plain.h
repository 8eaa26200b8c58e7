/* The verifier's own numbers: GMP's rationals in schoolbook polynomials modulo the minimal one. */
#pragma once

#include "templates/cherednik/algebra/term.h"

typedef struct {
  mpq_t of[DEGREE];
} plain;

static plain *plain_new(size_t count) {
  plain *x = allocate(count, sizeof *x);
  for (size_t i = 0; i < count * DEGREE; i++) mpq_init(x[i / DEGREE].of[i % DEGREE]);
  return x;
}

static void plain_free(plain *x, size_t count) {
  for (size_t i = 0; i < count * DEGREE; i++) mpq_clear(x[i / DEGREE].of[i % DEGREE]);
  free(x);
}

static void plain_reduce(plain *x) {
  if (CHARACTERISTIC == 0) return;
  mpz_t p;
  mpz_init_set_ui(p, CHARACTERISTIC);
  for (int k = 0; k < DEGREE; k++) {
    mpz_ptr above = mpq_numref(x->of[k]), below = mpq_denref(x->of[k]);
    if (mpz_invert(below, below, p)) mpz_mul(above, above, below);
    mpz_mod(above, above, p);
    mpz_set_ui(below, 1);
  }
  mpz_clear(p);
}

static void plain_set_fraction(plain *x, long above, unsigned long below) {
  for (int k = 0; k < DEGREE; k++) mpq_set_si(x->of[k], k ? 0 : above, below);
  for (int k = 0; k < DEGREE; k++) mpq_canonicalize(x->of[k]);
  plain_reduce(x);
}

static void plain_set(plain *x, const plain *a) {
  for (int k = 0; k < DEGREE; k++) mpq_set(x->of[k], a->of[k]);
}

static bool plain_equal(const plain *a, const plain *b) {
  for (int k = 0; k < DEGREE; k++)
    if (!mpq_equal(a->of[k], b->of[k])) return false;
  return true;
}

static bool plain_is_integer(const plain *a, long n) {
  for (int k = 0; k < DEGREE; k++)
    if (mpq_cmp_si(a->of[k], k ? 0 : n, 1) != 0) return false;
  return true;
}

static void plain_add(plain *x, const plain *a, int sign) {
  for (int k = 0; k < DEGREE; k++) (sign > 0 ? mpq_add : mpq_sub)(x->of[k], x->of[k], a->of[k]);
  plain_reduce(x);
}

static void plain_add_integer(plain *x, long n) {
  plain *a = plain_new(1);
  plain_set_fraction(a, n, 1);
  plain_add(x, a, 1);
  plain_free(a, 1);
}

/* x += a b */
static void plain_add_product(plain *x, const plain *a, const plain *b) {
  if (plain_is_integer(a, 0) || plain_is_integer(b, 0)) return;
  mpq_t whole[2 * DEGREE], part;
  mpq_init(part);
  for (int m = 0; m < 2 * DEGREE; m++) mpq_init(whole[m]);
  for (int i = 0; i < DEGREE * DEGREE; i++) {
    mpq_mul(part, a->of[i / DEGREE], b->of[i % DEGREE]);
    mpq_add(whole[i / DEGREE + i % DEGREE], whole[i / DEGREE + i % DEGREE], part);
  }
  for (int m = 2 * DEGREE - 2; m >= DEGREE; m--) {
    for (int k = 0; k < DEGREE; k++) {
      mpq_set_si(part, MODULUS[k], 1);
      mpq_mul(part, part, whole[m]);
      mpq_sub(whole[m - DEGREE + k], whole[m - DEGREE + k], part);
    }
  }
  for (int k = 0; k < DEGREE; k++) mpq_add(x->of[k], x->of[k], whole[k]);
  for (int m = 0; m < 2 * DEGREE; m++) mpq_clear(whole[m]);
  mpq_clear(part);
  plain_reduce(x);
}

/* x = a b, where x may be a or b. */
static void plain_multiply(plain *x, const plain *a, const plain *b) {
  plain *result = plain_new(1);
  plain_add_product(result, a, b);
  plain_set(x, result);
  plain_free(result, 1);
}

/* An affine function has a coefficient for each parameter, and then its constant term. */
enum { AFFINE = PARAMETERS + 1 };

/* Adds each entry to polynomial `index` of an array of affine functions. False if one is not such,
   or if its index is not below the count. */
static bool plain_read_table(plain *functions, size_t count, const table_entry *entries,
                             size_t length) {
  plain *number = plain_new(1);
  bool ok = true;
  for (const table_entry *entry = entries; ok && entry < entries + length; entry++) {
    char *end = NULL;
    int column = PARAMETERS, used = 0;
    for (int v = 0; v < VARIABLES; v++) {
      unsigned long exponent = strtoul(v ? end : entry->exponents, &end, 10);
      ok &= exponent == 0 || (exponent == 1 && v >= FIRST_PARAMETER && column == PARAMETERS);
      if (exponent) column = v - FIRST_PARAMETER;
    }
    const char *text = entry->number;
    for (int k = 0; ok && k < DEGREE; k++, text += used) {
      ok = gmp_sscanf(text, "%Qd%n", number->of[k], &used) == 1 &&
           mpz_sgn(mpq_denref(number->of[k])) > 0;
      if (ok) mpq_canonicalize(number->of[k]);
    }
    ok = ok && entry->group == 0 && entry->index < count;
    if (ok) plain_add(&functions[entry->index * AFFINE + column], number, 1);
  }
  plain_free(number, 1);
  return ok;
}
