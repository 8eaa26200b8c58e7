/* Products over GF(p^k) of order at most 256, where a row operation costs little more than one
   instruction and the tile only has to keep its sums in registers. */
#pragma once

#include "runtime/vector/field/rows.h"

#define TILE_GROUP (FIELD_IS_BINARY ? 2 : 1)
#define TILE_DEPTH 256
#define TILE_ROWS (FIELD_IS_BINARY || ISA_AVX512 ? 8 : 2)
#define FEWEST_TILED_ROWS 2

#include "runtime/vector/field/left_copy.h"

typedef struct {
  vector rows[TILE_DEPTH];
} panel;

static inline void pack_right(panel *out, size_t group, const vector *rows) {
  for (int k = 0; k < TILE_GROUP; k++) out->rows[group * TILE_GROUP + k] = rows[k];
}

ALWAYS_INLINE void multiply_tile(vector *out, const left_row *left, int rows, const panel *right,
                                 size_t groups) {
  vector sums[TILE_ROWS] = {{0}};
  for (size_t k = 0; k < groups * TILE_GROUP; k += TILE_GROUP) {
    UNROLLED for (int i = 0; i < rows; i++) {
      UNROLLED for (size_t j = 0; j < TILE_GROUP; j++) {
        multiplier factor = make_multiplier(left[i].entries[k + j]);
        sums[i] = vector_add(sums[i], vector_times(right->rows[k + j], factor));
      }
    }
  }
  UNROLLED for (int i = 0; i < rows; i++) out[i] = sums[i];
}
