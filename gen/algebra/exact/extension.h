/* Any number field, with free parameters: K = F[a] / (f), where F is a scalar field of
   characteristic 0 and f has constant coefficients. An element is a scalar of F(a), in which a is
   the last parameter. It is reduced if its denominator is free of a and its numerator has a lower
   degree in a than f, and that form is unique. Sums of reduced elements are reduced.

   `(field_extension){.field = f}` extends by nothing, and works for every scalar field. */
#pragma once

#include <flint/flint.h>
#include <flint/fmpz_mat.h>

#include "gen/algebra/exact/lift.h"
#include "gen/algebra/exact/scalar_read.h"
#include "gen/base/limit.h"

extern const limit number_field_limit;

/* It borrows the field and owns f. Threads may share it. */
typedef struct {
  const scalar_field *field;
  size_t degree;     /* of f, or 0 if there is none */
  scalar polynomial; /* f, which is monic */
} field_extension;

/* Fails, with nothing to clear, unless f is an irreducible polynomial. Only a occurs in it. */
bool extension_init(field_extension *extension, const scalar *f, const scalar_field *field,
                    context *ctx);
void extension_clear(field_extension *extension);

/* The number of parameters that are free. */
static inline size_t extension_variables(const field_extension *extension) {
  return extension->field->parameter_count - (extension->degree > 0);
}

/* Reduces a scalar whose denominator is free of a, such as a sum of products of elements. */
void extension_reduce(scalar *x, const field_extension *extension);

/* Of reduced elements. A divisor is not zero. */
void extension_multiply(scalar *x, const scalar *a, const scalar *b,
                        const field_extension *extension);
void extension_invert(scalar *x, const scalar *a, const field_extension *extension);

/* Appends what scalar_field_print does, or Q(a)(q), where a^3-2=0. */
void extension_print(buffer *out, const field_extension *extension);

/* The polynomial of RootOf(f) or of GAP's words for that; NULL for any other node. */
const expression *extension_root_polynomial(const expression *node);

/* As scalar_evaluate. Every RootOf stands for a. */
bool extension_evaluate(scalar *x, const expression *tree, const field_extension *extension,
                        context *ctx);

/* A simple root of f modulo the prime, or false if this prime is passed over. The roots that are
   given are spread evenly over the prime ideals of degree 1. */
bool extension_choose_root(uint64_t *root, split_prime prime, const field_extension *extension);

/* A vector of numbers of K, known at one root modulo each of several primes. A prime seldom has all
   the roots, so a number is found as a short vector of a lattice. It is a candidate. */
typedef struct {
  const field_extension *extension; /* borrowed */
  size_t count;
  rational_lift images;
  fmpz_mat_t vanishing; /* a reduced basis of the integer combinations whose image is 0 */
} extension_lift;

void extension_lift_init(extension_lift *lift, size_t count, const field_extension *extension);
void extension_lift_clear(extension_lift *lift);
void extension_lift_add(extension_lift *lift, const uint64_t *images, split_prime prime,
                        uint64_t root);

/* Gives the `degree` coefficients of a number, from a^0 up, as scalars of the field's constants.
   False if more primes are needed. */
bool extension_lift_get(scalar *coefficients, const extension_lift *lift, size_t index);
