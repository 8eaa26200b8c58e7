/* Arithmetic in GF(p)[t] / (field_modulus): by logarithms in a small field, and on the coefficients
   in a large one. */
#pragma once

#include "runtime/modular.h"
#include "runtime/vector/field/digit_sums.h"
#include "templates/field/sample.h"

#if FIELD_HAS_LOGARITHMS

#include "runtime/vector/field/logarithms.h"

#elif FIELD_IS_BINARY

static inline field_element field_multiply(field_element a, field_element b) {
  uint64_t product = 0;
  for (int i = FIELD_DEGREE - 1; i >= 0; i--) {
    product = product << 1 ^ (-(product >> (FIELD_DEGREE - 1)) & FIELD_MODULUS_BITS);
    product ^= -((uint64_t)b >> i & 1) & a;
  }
  return (field_element)product;
}

#else

/* A coefficient collects fewer than 2k products. Beyond degree 2 these are below 2^42. */
static inline uint64_t field_term(uint64_t a, uint64_t b) {
  return FIELD_DEGREE == 2 ? a * b % FIELD_CHARACTERISTIC : a * b;
}

static inline field_element field_multiply(field_element a, field_element b) {
  uint64_t of_b[FIELD_DEGREE], sums[2 * FIELD_DEGREE - 1] = {0}, product = 0;
  for (int j = 0; j < FIELD_DEGREE; j++, b /= FIELD_CHARACTERISTIC)
    of_b[j] = b % FIELD_CHARACTERISTIC;
  for (int i = 0; a; i++, a /= FIELD_CHARACTERISTIC)
    for (int j = 0; j < FIELD_DEGREE; j++)
      sums[i + j] += field_term(a % FIELD_CHARACTERISTIC, of_b[j]);
  for (int i = FIELD_DEGREE - 2; i >= 0; i--) {
    uint64_t excess = FIELD_CHARACTERISTIC - sums[i + FIELD_DEGREE] % FIELD_CHARACTERISTIC;
    for (int j = 0; j < FIELD_DEGREE; j++) sums[i + j] += field_term(excess, field_modulus[j]);
  }
  for (int j = FIELD_DEGREE - 1; j >= 0; j--)
    product = product * FIELD_CHARACTERISTIC + sums[j] % FIELD_CHARACTERISTIC;
  return (field_element)product;
}

/* Euclid's algorithm on a and the modulus. Each remainder is its factor times a. */
static inline field_element field_invert_polynomial(field_element a) {
  const uint64_t p = FIELD_CHARACTERISTIC;
  struct {
    uint64_t remainder[FIELD_DEGREE + 1], factor[FIELD_DEGREE + 1];
    int degree;
  } both[2] = {{{0}, {0}, FIELD_DEGREE}, {{0}, {1}, -1}}, *high = both, *low = both + 1;
  for (int j = 0; j <= FIELD_DEGREE; j++) high->remainder[j] = field_modulus[j];
  for (; a; a /= p) low->remainder[++low->degree] = a % p;
  for (; low->degree > 0; low = high, high = both + (low == both)) {
    uint64_t inverse = invert_mod(low->remainder[low->degree], p);
    for (int shift; (shift = high->degree - low->degree) >= 0;) {
      uint64_t c = p - high->remainder[high->degree] * inverse % p;
      for (int j = shift; j <= FIELD_DEGREE; j++) {
        high->remainder[j] = (high->remainder[j] + c * low->remainder[j - shift]) % p;
        high->factor[j] = (high->factor[j] + c * low->factor[j - shift]) % p;
      }
      while (high->remainder[high->degree] == 0) high->degree--;
    }
  }
  uint64_t scale = invert_mod(low->remainder[0], p), inverse = 0;
  for (int j = FIELD_DEGREE - 1; j >= 0; j--) inverse = inverse * p + low->factor[j] * scale % p;
  return (field_element)inverse;
}

#endif

#if FIELD_IS_BINARY

static inline field_element field_add(field_element a, field_element b) {
  return a ^ b;
}

static inline field_element field_negate(field_element a) {
  return a;
}

#elif !FIELD_HAS_LOGARITHMS

static inline field_element field_add(field_element a, field_element b) {
  return (field_element)add_digits(a, b, FIELD_CHARACTERISTIC);
}

static inline field_element field_negate(field_element a) {
  return (field_element)negate_digits(a, FIELD_CHARACTERISTIC);
}

#endif

static inline field_element field_subtract(field_element a, field_element b) {
  return field_add(a, field_negate(b));
}
