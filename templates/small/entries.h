/* Entries of matrices, as arrays of digits. The generator writes their sums of products. */
#pragma once

#include "templates/small/digits.h"
#include "templates/small/products_sample.h"

typedef digit entry_digits[DEGREE];

/* Between one part of a batch and consecutive digits. */
static inline void load_part(void *entries, const digit *part, size_t length) {
  for (size_t i = 0; i < length * DEGREE; i++) ((digit *)entries)[i] = part[i * PARTS];
}

static inline void store_entry(digit *part, size_t index, const digit *x) {
  for (size_t d = 0; d < DEGREE; d++) part[(index * DEGREE + d) * PARTS] = x[d];
}

static inline digit nonzero_mask(const digit *x) {
  digit all = x[0];
  for (int d = 1; d < DEGREE; d++) all |= x[d];
  return NONZERO(all);
}

static inline void negate_entry(digit *x, const digit *a) {
  for (int d = 0; d < DEGREE; d++) x[d] = NEGATE(a[d]);
}

static inline void exchange_entries(digit *a, digit *b, digit mask) {
  for (int d = 0; d < DEGREE; d++) {
    digit difference = (a[d] ^ b[d]) & mask;
    a[d] ^= difference;
    b[d] ^= difference;
  }
}

/* Zero stays zero. */
static inline void invert_entry(digit *x) {
#if IS_LARGE_PRIME
  if (x[0]) x[0] = invert_mod(x[0], PRIME);
#elif ORDER > 2
  entry_digits power = {ONE};
  for (uint64_t exponent = ORDER - 2; exponent; exponent >>= 1) {
    if (exponent & 1) multiply_entries(power, power, x);
    multiply_entries(x, x, x);
  }
  memcpy(x, power, sizeof power);
#else
  (void)x;
#endif
}
