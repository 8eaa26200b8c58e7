/* A polynomial over a product of t-integers [d] = 1 + t + ... + t^(d-1). The denominator stays in
   factors, so sums need no gcd, and each factor costs one pass over the numerator. */
#pragma once

#include <flint/flint.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_q.h>
#include <stdint.h>

typedef struct {
  fmpz_poly_t numerator;
  uint64_t length;   /* of the numerator if nothing had cancelled, which measures the work */
  uint32_t *factors; /* the d, increasing */
  size_t count;
} t_fraction;

/* 1 / ([d_1] ... [d_count]), for increasing d. */
void t_fraction_init(t_fraction *f, const uint32_t *factors, size_t count);
void t_fraction_clear(t_fraction *f);

uint64_t t_fraction_denominator_degree(const t_fraction *f);

/* Multiplies the numerator by 1 - t^d, or by t^d. */
void t_fraction_multiply_by_binomial(t_fraction *f, uint32_t d);
void t_fraction_multiply_by_power(t_fraction *f, uint64_t d);

/* Both return about how many operations on coefficients they took. Adding spoils the term. */
uint64_t t_fraction_multiply(t_fraction *product, const t_fraction *factor);
uint64_t t_fraction_add(t_fraction *sum, t_fraction *term);

/* 1/f in lowest terms, for an f whose numerator begins with 1. Both parts then begin with 1. */
void t_fraction_reciprocal(fmpz_poly_q_t reciprocal, const t_fraction *f);
