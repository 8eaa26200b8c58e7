#include "gen/areas/coxeter/t_fraction.h"

#include <flint/fmpz.h>
#include <stdbool.h>

#include "runtime/memory.h"

void t_fraction_init(t_fraction *f, const uint32_t *factors, size_t count) {
  fmpz_poly_init(f->numerator);
  fmpz_poly_one(f->numerator);
  f->length = 1;
  f->factors = duplicate(factors, count, sizeof *factors);
  f->count = count;
}

void t_fraction_clear(t_fraction *f) {
  fmpz_poly_clear(f->numerator);
  free(f->factors);
}

uint64_t t_fraction_denominator_degree(const t_fraction *f) {
  uint64_t degree = 0;
  for (size_t i = 0; i < f->count; i++) degree += f->factors[i] - 1;
  return degree;
}

static void multiply_by_binomial(fmpz_poly_t f, slong d) {
  if (f->length == 0) return;
  slong length = f->length + d;
  fmpz_poly_set_coeff_si(f, length - 1, 1); /* to make room, with zeros below */
  fmpz_zero(f->coeffs + length - 1);
  for (slong i = length - 1; i >= d; i--) fmpz_sub(f->coeffs + i, f->coeffs + i, f->coeffs + i - d);
}

/* [d] is (1 - t^d) / (1 - t). */
static void multiply_by_t_integer(fmpz_poly_t f, slong d) {
  multiply_by_binomial(f, d);
  for (slong i = 1; i < f->length; i++) fmpz_add(f->coeffs + i, f->coeffs + i, f->coeffs + i - 1);
  _fmpz_poly_normalise(f);
}

void t_fraction_multiply_by_binomial(t_fraction *f, uint32_t d) {
  multiply_by_binomial(f->numerator, d);
  f->length += d;
}

void t_fraction_multiply_by_power(t_fraction *f, uint64_t d) {
  fmpz_poly_shift_left(f->numerator, f->numerator, (slong)d);
  f->length += d;
}

static uint64_t extend_numerator(t_fraction *f, uint32_t d) {
  multiply_by_t_integer(f->numerator, d);
  return 2 * (f->length += d - 1);
}

/* Gives `a` the factors of both. With a `term`, which is b itself, a shared factor counts once, and
   each numerator is multiplied by the factors that it lacked. */
static uint64_t merge_factors(t_fraction *a, const t_fraction *b, t_fraction *term) {
  uint32_t *merged = allocate(a->count + b->count, sizeof *merged);
  size_t i = 0, j = 0, count = 0;
  uint64_t work = 0;
  while (i < a->count || j < b->count) {
    bool from_a = j == b->count || (i < a->count && a->factors[i] <= b->factors[j]);
    uint32_t d = merged[count++] = from_a ? a->factors[i++] : b->factors[j++];
    if (!term) continue;
    if (from_a && j < b->count && b->factors[j] == d)
      j++;
    else
      work += extend_numerator(from_a ? term : a, d);
  }
  free(a->factors);
  a->factors = merged;
  a->count = count;
  return work + count;
}

uint64_t t_fraction_multiply(t_fraction *product, const t_fraction *factor) {
  fmpz_poly_mul(product->numerator, product->numerator, factor->numerator);
  product->length += factor->length - 1;
  return merge_factors(product, factor, NULL) + 16 * product->length;
}

uint64_t t_fraction_add(t_fraction *sum, t_fraction *term) {
  uint64_t work = merge_factors(sum, term, term);
  fmpz_poly_add(sum->numerator, sum->numerator, term->numerator);
  sum->length = FLINT_MAX(sum->length, term->length);
  return work + sum->length;
}

void t_fraction_reciprocal(fmpz_poly_q_t reciprocal, const t_fraction *f) {
  fmpz_poly_set(reciprocal->num, f->numerator);
  fmpz_poly_one(reciprocal->den);
  for (size_t i = 0; i < f->count; i++) multiply_by_t_integer(reciprocal->den, f->factors[i]);
  /* What is left of the denominator is a product of cyclotomic polynomials, which begins with 1. */
  fmpz_poly_q_canonicalise(reciprocal);
  fmpz_poly_swap(reciprocal->num, reciprocal->den);
}
