/* Products over a GF(p^k) of odd order above 256, with p below 2^10. Entries are split into their
   k coefficients, so that the product is k^2 products of small integers, and a sum is reduced only
   once. Each 32-bit lane serves one column, and takes two rows at a time. */
#pragma once

#include "runtime/vector/field/rows.h"

#define TILE_GROUP 2
#define TILE_DEPTH (FIELD_DEGREE_BOUND <= 8 ? 256 : 128)
#define TILE_ROWS 4
#define FEWEST_TILED_ROWS 1

#define HALVES (ENTRY_BITS == 16 ? 2 : 1)

typedef struct {
  int16_t digits[TILE_DEPTH / 2][FIELD_DEGREE_BOUND][2];
} left_row;

typedef struct {
  vector vectors[TILE_DEPTH / 2][FIELD_DEGREE_BOUND][HALVES];
} panel;

/* The lanes that are in use. */
typedef uint32_t column_lanes __attribute__((vector_size(4 * VECTOR_COLUMNS)));

static inline void pack_left(left_row *out, const void *entries, size_t count) {
  for (size_t k = 0; k < count; k++) {
    digits x;
    set_digits(&x, row_entry(entries, k));
    OVER_DIGITS for (int i = 0; i < FIELD_DEGREE; i++) out->digits[k / 2][i][k % 2] =
        (int16_t)x.of[i];
  }
}

static inline void pack_right(panel *out, size_t group, const vector *rows) {
  const field_element p = (field_element)FIELD_CHARACTERISTIC;
  entry_lanes x = (entry_lanes)rows[0], y = (entry_lanes)rows[1];
  for (int i = 0; i < FIELD_DEGREE; i++) {
    entry_lanes next_x = entries_over_p(x), next_y = entries_over_p(y);
    column_lanes pairs = __builtin_convertvector(x - next_x * p, column_lanes) |
                         __builtin_convertvector(y - next_y * p, column_lanes) << 16;
    if (ENTRY_BITS == 64) out->vectors[group][i][0] = repeat_word(0);
    memcpy(out->vectors[group][i], &pairs, sizeof pairs);
    x = next_x, y = next_y;
  }
}

typedef struct {
  vector vectors[2 * FIELD_DEGREE_BOUND - 1][HALVES];
} coefficient_sums;

/* The sums are below 2^31, and each gains less than 2^23 from the modulus. */
FULLY_OPTIMIZED vector reduce_sums(coefficient_sums *sums) {
  const uint32_t p = (uint32_t)FIELD_CHARACTERISTIC;
  for (int n = 2 * FIELD_DEGREE - 2; n >= 0; n--)
    for (int half = 0; half < HALVES; half++) {
      int_lanes digit = ints_mod_p((int_lanes)sums->vectors[n][half]);
      sums->vectors[n][half] = (vector)digit;
      for (int j = 0; n >= FIELD_DEGREE && j < FIELD_DEGREE; j++) {
        vector *lower = &sums->vectors[n - FIELD_DEGREE + j][half];
        *lower = (vector)((int_lanes)*lower + (p - digit) * (uint32_t)field_modulus[j]);
      }
    }
  entry_lanes entries = {0};
  for (int n = FIELD_DEGREE - 1; n >= 0; n--) {
    column_lanes digit;
    memcpy(&digit, sums->vectors[n], sizeof digit);
    entries = entries * (field_element)p + __builtin_convertvector(digit, entry_lanes);
  }
  return (vector)entries;
}

ALWAYS_INLINE void multiply_tile(vector *out, const left_row *left, int rows, const panel *right,
                                 size_t groups) {
  coefficient_sums saved[TILE_ROWS];
  for (int n = 0; n < 2 * FIELD_DEGREE - 1; n++) {
    vector sums[TILE_ROWS][HALVES] = {{{0}}};
    for (int d = n < FIELD_DEGREE ? 0 : n - FIELD_DEGREE + 1; d <= n && d < FIELD_DEGREE; d++)
      for (size_t g = 0; g < groups; g++) {
        UNROLLED for (int k = 0; k < rows * HALVES; k++) {
          vector *sum = &sums[k / HALVES][k % HALVES];
          *sum = add_short_products(*sum, repeat_four_bytes(left[k / HALVES].digits[g][d]),
                                    right->vectors[g][n - d][k % HALVES]);
        }
      }
    UNROLLED for (int k = 0; k < rows * HALVES; k++) {
      saved[k / HALVES].vectors[n][k % HALVES] = sums[k / HALVES][k % HALVES];
    }
  }
  for (int i = 0; i < rows; i++) out[i] = reduce_sums(&saved[i]);
}
