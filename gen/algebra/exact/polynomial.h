/* The polynomials behind scalars with parameters, in lexicographic order. Within gen/algebra/exact
   only. Over Q(E(n)), E(n) is one more variable, the last, of degree below phi(n). */
#pragma once

#include <flint/flint.h>
#include <flint/fmpq_mpoly.h>
#include <flint/fq_nmod_mpoly.h>

#include "gen/algebra/exact/lift.h"
#include "gen/algebra/exact/scalar.h"

struct polynomial_ring {
  const scalar_field *constants;
  size_t variables; /* without E(n) */
  bool is_finite;
  fq_nmod_mpoly_ctx_t finite;
  fmpq_mpoly_ctx_t rational;
  fmpq_mpoly_t modulus;    /* of E(n) */
  split_prime first_prime; /* for gcds, most of which it alone shows to be 1 */
};

/* Only one is in use. In a union, GCC 12 confuses their sizes and warns. */
typedef struct {
  fmpq_mpoly_t rational;
  fq_nmod_mpoly_t finite;
} polynomial;

struct polynomial_fraction {
  polynomial numerator, denominator;
};

/* The ring borrows the constants. */
polynomial_ring *polynomial_ring_new(const scalar_field *constants, size_t variables);
void polynomial_ring_free(polynomial_ring *ring);

void polynomial_init(polynomial *x, const polynomial_ring *ring);
void polynomial_clear(polynomial *x, const polynomial_ring *ring);
polynomial *polynomial_vector_new(size_t count, const polynomial_ring *ring);
void polynomial_vector_free(polynomial *vector, size_t count, const polynomial_ring *ring);

void polynomial_set(polynomial *x, const polynomial *a, const polynomial_ring *ring);
void polynomial_set_one(polynomial *x, const polynomial_ring *ring);
void polynomial_set_terms(polynomial *x, const scalar_terms *terms, const polynomial_ring *ring);

/* The exponents may be NULL for a constant. */
void polynomial_set_term(polynomial *x, const scalar *constant, const ulong *exponents,
                         const polynomial_ring *ring);

/* The leading terms, up to `most` of them. Clear them as terms of the constants' field. */
void polynomial_get_terms(scalar_terms *terms, const polynomial *a, size_t most,
                          const polynomial_ring *ring);

bool polynomial_is_zero(const polynomial *a, const polynomial_ring *ring);
bool polynomial_is_one(const polynomial *a, const polynomial_ring *ring);
bool polynomial_equal(const polynomial *a, const polynomial *b, const polynomial_ring *ring);

void polynomial_negate(polynomial *x, const polynomial *a, const polynomial_ring *ring);
void polynomial_add(polynomial *x, const polynomial *a, const polynomial *b,
                    const polynomial_ring *ring);
void polynomial_multiply(polynomial *x, const polynomial *a, const polynomial *b,
                         const polynomial_ring *ring);

/* The constant polynomial that makes a, which is not zero, monic. */
void polynomial_monic_factor(polynomial *x, const polynomial *a, const polynomial_ring *ring);

/* x = a / b for a monic b. False if that is no polynomial. */
bool polynomial_divide(polynomial *x, const polynomial *a, const polynomial *b,
                       const polynomial_ring *ring);

/* Monic, unless both are zero. x is neither a nor b. */
void polynomial_gcd(polynomial *x, const polynomial *a, const polynomial *b,
                    const polynomial_ring *ring);

/* The field operations on fractions in lowest terms. x may be a or b. */
void fraction_add(polynomial_fraction *x, const polynomial_fraction *a,
                  const polynomial_fraction *b, const polynomial_ring *ring);
void fraction_multiply(polynomial_fraction *x, const polynomial_fraction *a,
                       const polynomial_fraction *b, const polynomial_ring *ring);
void fraction_invert(polynomial_fraction *x, const polynomial_fraction *a,
                     const polynomial_ring *ring);
