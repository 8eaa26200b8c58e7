/* Rows of residues modulo a prime of at most MODULE_PRIME_BITS bits. */
#pragma once

#include <stddef.h>

#include "runtime/modular.h"

typedef struct {
  uint64_t c;
  const uint64_t *row;
} row_multiple;

#ifdef __SIZEOF_INT128__
/* Sums are reduced only at their end, and two at a time keep the multiplier busy. */
static inline void sum_multiples(uint64_t *out, const row_multiple *terms, const row_multiple *end,
                                 int width, uint64_t prime) {
  for (int j = 0; j < width; j += 2) {
    int next = j + 1 < width ? j + 1 : j;
    __uint128_t first = 0, second = 0;
    for (const row_multiple *t = terms; t < end; t++) {
      first += (__uint128_t)t->c * t->row[j];
      second += (__uint128_t)t->c * t->row[next];
    }
    out[j] = first ? (uint64_t)(first % prime) : 0;
    out[next] = second ? (uint64_t)(second % prime) : 0;
  }
}

/* Shoup's product: with c 2^64 / prime at hand, a quotient costs one multiplication. */
static inline void add_row_multiple(uint64_t *out, uint64_t c, const uint64_t *row, int width,
                                    uint64_t prime) {
  uint64_t scaled = (uint64_t)(((__uint128_t)c << 64) / prime);
  for (int j = 0; j < width; j++) {
    uint64_t sum = out[j] + c * row[j] - (uint64_t)((__uint128_t)scaled * row[j] >> 64) * prime;
    sum = sum >= 2 * prime ? sum - 2 * prime : sum;
    out[j] = sum >= prime ? sum - prime : sum;
  }
}
#else
static inline void add_row_multiple(uint64_t *out, uint64_t c, const uint64_t *row, int width,
                                    uint64_t prime) {
  for (const uint64_t *end = row + width; row < end; row++, out++)
    if (*row) *out = (*out + multiply_mod(c, *row, prime)) % prime;
}

static inline void sum_multiples(uint64_t *out, const row_multiple *terms, const row_multiple *end,
                                 int width, uint64_t prime) {
  for (int j = 0; j < width; j++) out[j] = 0;
  for (; terms < end; terms++) add_row_multiple(out, terms->c, terms->row, width, prime);
}
#endif

/* out = the sum of c[k] times row k, over `count` rows that are `stride` apart. Many c[k] are zero,
   and often just one is 1. `room` holds `count` items. */
static inline void combine_rows(uint64_t *out, const uint64_t *c, int count, const uint64_t *rows,
                                size_t stride, int width, uint64_t prime, row_multiple *room) {
  row_multiple *end = room;
  for (int k = 0; k < count; k++, rows += stride) {
    end->c = c[k];
    end->row = rows;
    end += c[k] != 0;
  }
  if (end == room + 1 && room->c == 1) {
    for (int j = 0; j < width; j++) out[j] = room->row[j];
  } else {
    sum_multiples(out, room, end, width, prime);
  }
}

static inline void scale_row(uint64_t *row, uint64_t c, int width, uint64_t prime) {
  for (int j = 0; j < width; j++)
    if (row[j]) row[j] = multiply_mod(row[j], c, prime);
}
