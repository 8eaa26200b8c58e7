/* Products over GF(2) with GFNI, whose one instruction makes eight products of 8 x 8 bit matrices.
   Each of those is a 64-bit word, with a byte from each of eight rows. */
#pragma once

#include "runtime/vector/field/rows.h"

#define TILE_GROUP 8
#define TILE_DEPTH 512
#define TILE_ROWS 16
#define FEWEST_TILED_ROWS 3

typedef struct {
  vector bits;
} left_row;

typedef struct {
  vector blocks[TILE_DEPTH / TILE_GROUP][8];
} panel;

static inline void pack_left(left_row *out, const void *entries, size_t count) {
  (void)count;
  out->bits = *(const vector *)entries;
}

/* A byte's place is 3 bits for its vector and 4 within its 128-bit lane, and each round rotates
   those 7 bits. Three rounds turn rows into words, and four more turn them back. */
ALWAYS_INLINE void shuffle_bytes(vector x[8], int rounds) {
  UNROLLED for (int round = 0; round < rounds; round++) {
    vector before[8] = {x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]};
    UNROLLED for (int i = 0; i < 4; i++) {
      x[2 * i] = vpunpcklbw(before[i], before[i + 4]);
      x[2 * i + 1] = vpunpckhbw(before[i], before[i + 4]);
    }
  }
}

/* The instruction wants each block transposed and upside down, which it can see to itself. */
static inline void pack_right(panel *out, size_t group, const vector *rows) {
  vector x[8] = {rows[7], rows[6], rows[5], rows[4], rows[3], rows[2], rows[1], rows[0]};
  shuffle_bytes(x, 3);
  UNROLLED for (int j = 0; j < 8; j++) {
    out->blocks[group][j] = times_bit_matrices(repeat_word(0x0102040810204080), x[j]);
  }
}

ALWAYS_INLINE void multiply_tile(vector *out, const left_row *left, int rows, const panel *right,
                                 size_t groups) {
  const int bands = (rows + 7) / 8;
  vector sums[TILE_ROWS / 8][8] = {{{0}}};
  word_lanes words[TILE_ROWS / 8][8];
  UNROLLED for (int band = 0; band < bands; band++) {
    vector x[8];
    UNROLLED for (int i = 0; i < 8; i++) x[i] = left[rows == 1 ? 0 : 8 * band + i].bits;
    shuffle_bytes(x, 3);
    UNROLLED for (int i = 0; i < 8; i++) words[band][i] = (word_lanes)x[i];
  }
  for (size_t g = 0; g < groups; g++) {
    UNROLLED for (int band = 0; band < bands; band++) {
      vector a = repeat_word(words[band][g / 2 % 8][g / 16 * 2 + g % 2]);
      UNROLLED for (int j = 0; j < 8; j++) {
        sums[band][j] ^= times_bit_matrices(a, right->blocks[g][j]);
      }
    }
  }
  UNROLLED for (int band = 0; band < bands; band++) shuffle_bytes(sums[band], 4);
  UNROLLED for (int i = 0; i < rows; i++) out[i] = sums[i / 8][i % 8];
}
