/* Products modulo a prime below 2^8 whose right factor is at most 16 x 16, with AVX-512. That
   factor fits in four registers, and four rows of the product fit in one. It follows tile_bytes.h,
   and uses its reduction. */
#pragma once

#include "runtime/vector/field/rows.h"

enum { NARROW = 16 };

typedef long long quarter __attribute__((vector_size(16), may_alias));

/* Four rows, each cut to a quarter of the vector. */
static inline vector join_rows(const void *const rows[4]) {
  vector x;
  __asm__("vbroadcasti32x4 %1, %0" : "=v"(x) : "m"(*(const quarter *)rows[0]));
  __asm__("vinserti32x4 $1, %1, %0, %0" : "+v"(x) : "m"(*(const quarter *)rows[1]));
  __asm__("vinserti32x4 $2, %1, %0, %0" : "+v"(x) : "m"(*(const quarter *)rows[2]));
  __asm__("vinserti32x4 $3, %1, %0, %0" : "+v"(x) : "m"(*(const quarter *)rows[3]));
  return x;
}

static inline void split_rows(const void *const rows[4], vector x) {
  __asm__("vextracti32x4 $0, %1, %0" : "=m"(*(quarter *)rows[0]) : "v"(x));
  __asm__("vextracti32x4 $1, %1, %0" : "=m"(*(quarter *)rows[1]) : "v"(x));
  __asm__("vextracti32x4 $2, %1, %0" : "=m"(*(quarter *)rows[2]) : "v"(x));
  __asm__("vextracti32x4 $3, %1, %0" : "=m"(*(quarter *)rows[3]) : "v"(x));
}

/* Within the 4 x 4 arrangement of 32-bit words. */
static inline vector transpose_quads(vector x) {
  const int_lanes order = {0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15};
  return vpermd((vector)order, x);
}

/* Sums of 16 small products can be reduced in 16 bits, twice as many at once. */
static inline vector join_narrow_sums(vector first, vector second) {
  if (NARROW * FIELD_ORDER_BOUND * FIELD_ORDER_BOUND > 1 << 15) return join_sums(first, second);
  const uint16_t p = (uint16_t)FIELD_CHARACTERISTIC;
  vector sums = vpackssdw(first, second);
  short_lanes x = (short_lanes)sums - (short_lanes)vpmulhuw(sums, repeat_short(65536 / p)) * p;
  return vpminuw((vector)x, (vector)(x - p));
}

/* Rows past the last repeat it. In b they meet the zero padding of a. */
NEVER_INLINE void multiply_narrow(const field_matrix *c, const field_matrix *a,
                                  const field_matrix *b, product_mode mode) {
  const field_matrix left = *a, right = *b, target = *c;
  const long long low = 0x0d0905010c080400, high = 0x0f0b07030e0a0602;
  const vector interleave = {low, high, low, high, low, high, low, high};
  const void *rows[4];
  vector quads[4];
  UNROLLED for (size_t g = 0; g < 4; g++) {
    UNROLLED for (size_t k = 0; k < 4; k++) rows[k] =
        field_matrix_row(&right, smaller(4 * g + k, right.rows - 1));
    quads[g] = vpshufb(transpose_quads(signed_entries(join_rows(rows))), interleave);
  }
  for (size_t top = 0; top < target.rows; top += 4) {
    vector sums[4] = {{0}};
    UNROLLED for (size_t i = 0; i < 4; i++) {
      size_t row = smaller(top + i, target.rows - 1);
      const uint8_t *scalars = (const uint8_t *)field_matrix_row(&left, row);
      rows[i] = field_matrix_row(&target, row);
      UNROLLED for (size_t g = 0; g < 4; g++) {
        sums[i] = add_byte_products(sums[i], repeat_four_bytes(scalars + 4 * g), quads[g], 0);
      }
    }
    vector x = transpose_quads(
        vpackuswb(join_narrow_sums(sums[0], sums[1]), join_narrow_sums(sums[2], sums[3])));
    if (mode == PRODUCT_ADD) x = vector_add(join_rows(rows), x);
    if (mode == PRODUCT_SUBTRACT) x = vector_subtract(join_rows(rows), x);
    split_rows(rows, x);
  }
}
