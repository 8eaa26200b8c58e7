/* Lookups and sums of products, under one set of names for AVX-512 and AVX2. */
#pragma once

#include "runtime/vector/field/instructions.h"

typedef VECTOR_OF(field_element) entry_lanes;

/* table[x] for each byte x, which is below `size`. The table is padded to a multiple of 64. */
static inline vector look_up(const uint8_t *table, int size, vector x) {
#if ISA_AVX512
  if (size <= 64) return vpermb(x, load_vector(table));
  vector low = x, high = x;
  ACCUMULATE("vpermi2b", low, load_vector(table), load_vector(table + 64));
  if (size <= 128) return low;
  ACCUMULATE("vpermi2b", high, load_vector(table + 128),
             load_vector(table + (size > 192 ? 192 : 128)));
  vector is_high = (vector)((byte_lanes)x >= 128);
  return (low & ~is_high) | (high & is_high);
#else
  /* A shuffle reads 16 entries, and gives 0 where the index has its top bit. */
  typedef uint8_t sixteen_entries[16];
  vector found = {0}, part;
  for (int first = 0; first < size; first += 16) {
    __asm__("vbroadcasti128 %1, %0" : "=x"(part) : "m"(*(const sixteen_entries *)(table + first)));
    found |= vpshufb(part, size <= 16 ? x : vpaddusb(x, repeat_short(0x7070)));
    x = (vector)((byte_lanes)x - 16);
  }
  return found;
#endif
}

/* Adds to each 32-bit sum two products of signed 16-bit numbers, modulo 2^32. */
static inline vector add_short_products(vector sums, vector a, vector b) {
#if ISA_AVX512
  ACCUMULATE("vpdpwssd", sums, a, b);
#else
  ACCUMULATE("vpaddd", sums, sums, vpmaddwd(a, b));
#endif
  return sums;
}

/* Adds to each 32-bit sum four products of an unsigned byte of a and a signed byte of b. Each is at
   most `largest` in size. */
static inline vector add_byte_products(vector sums, vector a, vector b, int largest) {
#if ISA_AVX512
  (void)largest;
  ACCUMULATE("vpdpbusd", sums, a, b);
  return sums;
#else
  vector ones = repeat_short(1), even = repeat_short(255);
  if (2 * largest < 1 << 15) return add_short_products(sums, vpmaddubsw(a, b), ones);
  sums = add_short_products(sums, vpmaddubsw(a & even, b), ones);
  return add_short_products(sums, vpmaddubsw(a & ~even, b), ones);
#endif
}
