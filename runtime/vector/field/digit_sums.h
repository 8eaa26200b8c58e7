/* Sums in an odd GF(p^k), on the integers whose base-p digits are the coefficients. Both functions
   are inlined, so that a constant p needs no division. */
#pragma once

#include <stdint.h>

/* The sum of the integers, less each carry. */
static inline __attribute__((always_inline)) uint64_t add_digits(uint64_t a, uint64_t b,
                                                                 uint64_t p) {
  uint64_t sum = a + b;
  for (uint64_t carry = p; a && b; carry *= p) {
    sum -= carry * (a % p + b % p >= p);
    a /= p;
    b /= p;
  }
  return sum;
}

static inline __attribute__((always_inline)) uint64_t negate_digits(uint64_t a, uint64_t p) {
  uint64_t negative = -a;
  for (uint64_t carry = p; a; carry *= p) {
    if (a % p) negative += carry;
    a /= p;
  }
  return negative;
}
