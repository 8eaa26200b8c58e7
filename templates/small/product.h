/* multiply_batch: c = a b in each lane, where a has `rows` rows and b is square. c may be a. */
#pragma once

#include "templates/small/entries.h"

#if HAS_PRIMITIVES && defined(__TINYC__)

#include "runtime/vector/small.h"

const small_primitives *primitives;

static void multiply_batch(digit *c, const digit *a, size_t rows, const digit *b) {
  digit row[SIZE * PARTS];
  for (size_t i = 0; i < rows; i++, a += SIZE * PARTS) {
    memcpy(row, a, sizeof row);
    for (size_t j = 0; j < SIZE; j++, c += PARTS) {
#if DIGIT_BITS == 16
      primitives->dot_16(c, row, b + j * PARTS, SIZE, PRIME);
#else
      primitives->dot_64(c, row, b + j * PARTS, SIZE, PRIME);
#endif
    }
  }
}

#else

#if ISA_AVX2 && SUMS_IN_PAIRS

/* Two digits share the 16 bits of a lane, and one instruction adds the products of both. */
static void multiply_in_pairs(digit *c, const digit *a, const digit *b) {
  digit columns[SIZE][SIZE / 2], row[SIZE / 2];
  for (size_t k = 0; k < SIZE; k += 2)
    for (size_t j = 0; j < SIZE; j++)
      columns[j][k / 2] = b[(k * SIZE + j) * PARTS] | b[((k + 1) * SIZE + j) * PARTS] << 8;
  for (size_t i = 0; i < SIZE; i++, a += SIZE * PARTS) {
    for (size_t k = 0; k < SIZE; k += 2) row[k / 2] = a[k * PARTS] | a[(k + 1) * PARTS] << 8;
    for (size_t j = 0; j < SIZE; j++, c += PARTS) {
      digit sum = ZERO;
      for (size_t k = 0; k < SIZE / 2; k++) {
        digit pair;
        __asm__("vpmaddubsw %2, %1, %0" : "=v"(pair) : "v"(row[k]), "vm"(columns[j][k]));
        sum += pair;
      }
      *c = REDUCE(sum);
    }
  }
}

#endif

static void multiply_batch(digit *c, const digit *a, size_t rows, const digit *b) {
#if ISA_AVX2 && SUMS_IN_PAIRS
  if (rows == SIZE) {
    for (size_t part = 0; part < PARTS; part++) multiply_in_pairs(c + part, a + part, b + part);
    return;
  }
#endif
  for (size_t part = 0; part < PARTS; part++)
    for (size_t i = 0; i < rows; i++) {
      digit row[SIZE * DEGREE];
      load_part(row, a + i * SIZE * DEGREE * PARTS + part, SIZE);
      for (size_t j = 0; j < SIZE; j++) {
        entry_digits x;
        dot_product(x, row, b + j * DEGREE * PARTS + part);
        store_entry(c + part, i * SIZE + j, x);
      }
    }
}

#endif
