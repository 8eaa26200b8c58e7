/* Kronecker's substitution. A polynomial over the integers is packed into its value at
   2^(64 width), so that GMP does the arithmetic. The width leaves room for each coefficient of the
   result, and its sign. */
#pragma once

#include <gmp.h>

#include "runtime/value_index.h"

/* With this many terms each, two polynomials multiply faster packed than term by term. */
enum { PACKED_LENGTH = 8 };

/* The width that holds coefficients up to 2^bits in size. */
static inline size_t width_for(size_t bits) {
  return (bits + 1) / 64 + 1;
}

static inline size_t most_bits(mpz_srcptr c, size_t length) {
  size_t bits = 1;
  for (size_t i = 0; i < length; i++)
    if (mpz_sizeinbase(c + i, 2) > bits) bits = mpz_sizeinbase(c + i, 2);
  return bits;
}

static inline void pack_integers(mpz_ptr packed, mpz_srcptr c, size_t length, size_t width) {
  mp_size_t size = (mp_size_t)(length * width);
  mp_limb_t *words = mpz_limbs_write(packed, size + 1), borrow = 0;
  memset(words, 0, length * width * sizeof *words);
  for (size_t i = 0; i < length; i++) {
    mp_limb_t *digit = words + i * width;
    memcpy(digit, mpz_limbs_read(c + i), mpz_size(c + i) * sizeof *digit);
    if (mpz_sgn(c + i) < 0) mpn_neg(digit, digit, (mp_size_t)width);
    mpn_sub_1(digit, digit, (mp_size_t)width, borrow);
    borrow = digit[width - 1] >> 63;
  }
  if (borrow) mpn_neg(words, words, size);
  mpz_limbs_finish(packed, borrow ? -size : size);
}

/* Turns digits into balanced ones, and returns the bit length of the largest. */
static inline uint32_t balance_digits(uint64_t *words, size_t length, size_t width) {
  uint64_t carry = 0, sizes = 0;
  size_t top = 0;
  for (uint64_t *digit = words; digit < words + length * width; digit += width) {
    for (size_t k = 0; carry && k < width; k++) carry = ++digit[k] == 0;
    uint64_t sign = digit[width - 1] >> 63;
    carry |= sign;
    for (size_t k = top; k < width; k++) {
      if (k > top && digit[k] != -sign) {
        top = k;
        sizes = 0;
      }
      if (k == top) sizes |= digit[k] ^ -sign;
    }
  }
  return (uint32_t)(64 * top) + bit_length(sizes);
}

/* Of `width` words in two's complement. */
static inline void integer_from_words(mpz_ptr n, const uint64_t *words, size_t width) {
  mp_size_t size = (mp_size_t)width;
  mp_limb_t *digits = mpz_limbs_write(n, size);
  uint64_t is_negative = words[width - 1] >> 63;
  if (is_negative) mpn_neg(digits, words, size);
  if (!is_negative) memcpy(digits, words, width * sizeof *words);
  mpz_limbs_finish(n, is_negative ? -size : size);
}

/* Sets the a_length + b_length - 1 integers at `product`. Neither length is 0. */
static inline void multiply_packed(mpz_ptr product, mpz_srcptr a, size_t a_length, mpz_srcptr b,
                                   size_t b_length) {
  size_t length = a_length + b_length - 1;
  size_t width = width_for(most_bits(a, a_length) + most_bits(b, b_length) +
                           bit_length(a_length < b_length ? a_length : b_length));
  mpz_t left, right;
  mpz_inits(left, right, NULL);
  pack_integers(left, a, a_length, width);
  pack_integers(right, b, b_length, width);
  mpz_mul(left, left, right);
  uint64_t *words = allocate_zeroed(length * width, sizeof *words);
  memcpy(words, mpz_limbs_read(left), mpz_size(left) * sizeof *words);
  balance_digits(words, length, width);
  for (size_t i = 0; i < length; i++) {
    integer_from_words(product + i, words + i * width, width);
    if (mpz_sgn(left) < 0) mpz_neg(product + i, product + i);
  }
  free(words);
  mpz_clears(left, right, NULL);
}

/* Zeros, until free_integers. */
static inline mpz_ptr allocate_integers(size_t count) {
  mpz_ptr c = allocate(count, sizeof *c);
  for (size_t i = 0; i < count; i++) mpz_init(c + i);
  return c;
}

static inline void free_integers(mpz_ptr c, size_t count) {
  for (size_t i = 0; i < count; i++) mpz_clear(c + i);
  free(c);
}
