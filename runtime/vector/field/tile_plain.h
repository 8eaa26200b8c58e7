/* Products modulo a prime in portable C, with one reduction for each 128 terms. */
#pragma once

#include "runtime/vector/field/rows.h"

#define TILE_GROUP 8
#define TILE_DEPTH 128
#define TILE_ROWS 1
#define FEWEST_TILED_ROWS (FIELD_ORDER_BOUND < 1 << 16 ? 3 : 1)

#include "runtime/vector/field/left_copy.h"

#if FIELD_ORDER_BOUND < 1 << 28

/* A word has room for several sums of small products, so one multiplication serves them all. */
#define LANE_BITS (FIELD_ORDER_BOUND <= 23 ? 16 : FIELD_ORDER_BOUND < 1 << 12 ? 32 : 64)
#define SUMS (LANE_BITS / ENTRY_BITS)
#define LANE_MASK (~(uint64_t)0 >> (64 - LANE_BITS))

typedef struct {
  uint64_t lanes[TILE_DEPTH][SUMS];
} panel;

static inline void pack_right(panel *out, size_t group, const vector *rows) {
  const uint64_t mask = ~(uint64_t)0 / LANE_MASK * (field_element)-1;
  uint64_t *lanes = out->lanes[group * TILE_GROUP];
  for (int i = 0; i < TILE_GROUP; i++)
    for (int s = 0; s < SUMS; s++) *lanes++ = rows[i] >> s * ENTRY_BITS & mask;
}

static inline vector reduce_lanes(uint64_t sum) {
  vector entries = 0;
  for (int shift = 0; shift < 64; shift += LANE_BITS)
    entries |= (sum >> shift & LANE_MASK) % FIELD_CHARACTERISTIC << shift;
  return entries;
}

static inline vector multiply_row(const field_element *a, const panel *right, size_t depth) {
  vector entries = 0;
  for (int s = 0; s < SUMS; s += 2) {
    uint64_t even = 0, odd = 0;
    const uint64_t *b = &right->lanes[0][0] + s;
    for (const field_element *x = a; x < a + depth; x += 2, b += 2 * SUMS) {
      even += x[0] * b[0] + x[1] * b[SUMS];
      odd += x[0] * b[1] + x[1] * b[SUMS + 1];
    }
    entries |= (reduce_lanes(even) | reduce_lanes(odd) << ENTRY_BITS) << s * ENTRY_BITS;
  }
  return entries;
}

#else

typedef struct {
  field_element columns[VECTOR_COLUMNS][TILE_DEPTH];
} panel;

static inline void pack_right(panel *out, size_t group, const vector *rows) {
  for (int i = 0; i < TILE_GROUP; i++)
    for (int j = 0; j < VECTOR_COLUMNS; j++)
      out->columns[j][group * TILE_GROUP + i] = (field_element)(rows[i] >> j * ENTRY_BITS);
}

/* Adds eight products to a sum of three words. They are below 2^124, so their own sum fits two. */
static inline void add_products(uint64_t sum[3], const field_element *a, const field_element *b) {
#ifdef __SIZEOF_INT128__
  __uint128_t part = sum[0];
  UNROLLED for (int k = 0; k < TILE_GROUP; k++) part += (__uint128_t)a[k] * b[k];
  uint64_t low = (uint64_t)part, high = (uint64_t)(part >> 64);
#else
  uint64_t low = sum[0], high = 0, term, carry;
  for (const field_element *end = a + TILE_GROUP; a < end; a++, b++) {
#ifdef __x86_64__
    __asm__("mulq %3" : "=a"(term), "=d"(carry) : "0"((uint64_t)*a), "c"((uint64_t)*b) : "cc");
#else
    term = multiply_wide(&carry, *a, *b);
#endif
    low += term;
    high += carry + (low < term);
  }
#endif
  sum[0] = low;
  sum[1] += high;
  sum[2] += sum[1] < high;
}

static inline vector multiply_row(const field_element *a, const panel *right, size_t depth) {
  const field_element radix = (field_element)(-FIELD_CHARACTERISTIC % FIELD_CHARACTERISTIC);
  vector entries = 0;
  for (int j = 0; j < VECTOR_COLUMNS; j++) {
    uint64_t sum[3] = {0};
    for (size_t k = 0; k < depth; k += TILE_GROUP) add_products(sum, a + k, right->columns[j] + k);
    field_element x = (field_element)sum[2];
    for (int i = 1; i >= 0; i--)
      x = field_add(field_multiply(x, radix), (field_element)(sum[i] % FIELD_CHARACTERISTIC));
    entries |= (vector)x << j * ENTRY_BITS;
  }
  return entries;
}

#endif

ALWAYS_INLINE void multiply_tile(vector *out, const left_row *left, int rows, const panel *right,
                                 size_t groups) {
  for (int i = 0; i < rows; i++) out[i] = multiply_row(left[i].entries, right, groups * TILE_GROUP);
}
