/* Inverses in a number_field. In characteristic 0, each method finds a cofactor in Z[theta] whose
   product with the number is an integer. */
#pragma once

#include "runtime/ring/number.h"

/* x = the image of x under E(n) -> E(n)^k, for k prime to n. Not for a subfield. */
static inline void number_conjugate(integer *x, uint64_t k, const number_field *field) {
  integer *c = allocate_zeroed(field->order, sizeof *c);
  for (size_t i = 0; i < field->degree; i++) c[i * k % field->order] = x[i];
  number_reduce(c, field->order, field);
  memcpy(x, c, field->degree * sizeof *x);
  number_tidy(x, field);
  free(c);
}

/* x = the product of the images of a under k, k^2, ..., k^count, by doubling. */
static inline void multiply_images(integer *x, const integer *a, uint64_t k, uint64_t count,
                                   const number_field *field) {
  integer *image = number_new(field);
  number_clear(x, field);
  x[0] = 1;
  for (uint32_t bit = bit_length(count); bit-- > 0;) {
    number_set(image, x, field);
    number_conjugate(image, power_mod(k, count >> bit >> 1, field->order), field);
    number_multiply(x, image, field);
    if (!(count >> bit & 1)) continue;
    number_multiply(x, a, field);
    number_conjugate(x, k, field);
  }
  number_free(image, field);
}

/* Multiplies a by conjugates until it is rational, and the cofactor by the same. The subgroup of
   the Galois group that fixes a grows by one automorphism at a time. */
static inline void rationalize_by_conjugates(integer *a, integer *cofactor,
                                             const number_field *field) {
  uint64_t n = field->order, size = 1, *subgroup = allocate(n, sizeof *subgroup);
  bool *is_member = allocate_zeroed(n, sizeof *is_member);
  integer *images = number_new(field);
  subgroup[0] = 1;
  is_member[1] = true;
  for (uint64_t k = n - 1; !number_is_rational(a, field); k--) {
    if (is_member[k] || common_divisor(k, n) > 1) continue;
    uint64_t old_size = size;
    for (uint64_t power = k; !is_member[power]; power = power * k % n) {
      for (uint64_t h = 0; h < old_size; h++) {
        subgroup[size] = subgroup[h] * power % n;
        is_member[subgroup[size++]] = true;
      }
    }
    number_set(images, a, field);
    number_conjugate(images, k, field);
    if (number_equal(images, a, field)) continue;
    multiply_images(images, a, k, size / old_size - 1, field);
    number_multiply(cofactor, images, field);
    number_multiply(a, images, field);
  }
  number_free(images, field);
  free(is_member);
  free(subgroup);
}

/* The traces of the powers of theta below the degree, by Newton's identities. */
static inline integer *traces_of_powers(const number_field *field) {
  size_t degree = field->degree;
  integer *traces = number_new(field);
  traces[0] = (integer)degree;
  for (size_t k = 1; k < degree; k++) {
    traces[k] = integer_product(-(integer)k, field->modulus[degree - k]);
    for (size_t i = 1; i < k; i++)
      integer_add_product(traces + k, traces[k - i], -field->modulus[degree - i]);
  }
  return traces;
}

/* The same for any modulus, by the Faddeev-LeVerrier recursion: Horner's rule on the
   characteristic polynomial of a, whose coefficients come from traces on the way. */
static inline void rationalize_by_traces(integer *a, integer *cofactor, const number_field *field) {
  integer *traces = traces_of_powers(field);
  for (size_t k = 1; k < field->degree; k++) {
    number_multiply(cofactor, a, field);
    integer trace = 0;
    for (size_t i = 0; i < field->degree; i++) integer_add_product(&trace, cofactor[i], traces[i]);
    integer_divide(&trace, (integer)k);
    integer_subtract(cofactor, trace);
    integer_clear(&trace);
  }
  number_multiply(a, cofactor, field);
  number_free(traces, field);
}

/* Replaces x / denominator, where x is tidy and not zero, by its inverse in lowest terms. That may
   be `degree` times as long. In a finite field the denominator is 1. */
static inline void number_invert(integer *x, integer *denominator, const number_field *field) {
  int64_t p = field->characteristic;
  bool is_rational = number_is_rational(x, field);
  if (p && is_rational) {
    *x = integer_from_residue(invert_mod(integer_to_residue(*x, p), (uint64_t)p), p);
  } else if (p) {
    uint64_t size = 1;
    for (size_t k = 0; k < field->degree; k++) size *= (uint64_t)p;
    number_power(x, size - 2, field);
  } else {
    integer *cofactor = number_new(field);
    cofactor[0] = 1;
    if (!is_rational && field->embedding) rationalize_by_traces(x, cofactor, field);
    if (!is_rational && !field->embedding) rationalize_by_conjugates(x, cofactor, field);
    integer_multiply(denominator, integer_sign(*x));
    number_scale(cofactor, *denominator, field);
    integer_clear(denominator);
    *denominator = integer_product(*x, integer_sign(*x));
    number_set(x, cofactor, field);
    number_free(cofactor, field);
    number_cancel(x, denominator, field);
  }
}
