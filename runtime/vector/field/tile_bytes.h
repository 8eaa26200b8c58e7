/* Products modulo an odd prime below 2^8. One instruction adds four products of bytes to each of
   its 32-bit sums, so a panel interleaves four rows. */
#pragma once

#include "runtime/vector/field/rows.h"

#define TILE_GROUP 4
#define TILE_DEPTH 512
#define TILE_ROWS (ISA_AVX512 ? 6 : 2)
#define FEWEST_TILED_ROWS 1

#include "runtime/vector/field/left_copy.h"

typedef struct {
  vector quads[TILE_DEPTH / TILE_GROUP][4];
} panel;

/* The bytes of the right factor are signed. */
static inline vector signed_entries(vector x) {
  if (FIELD_ORDER_BOUND < 128) return x;
  entry_lanes a = (entry_lanes)x;
  return (vector)(a - ((entry_lanes)(a > 127) & (field_element)FIELD_CHARACTERISTIC));
}

static inline void pack_right(panel *out, size_t group, const vector *rows) {
  vector a = signed_entries(rows[0]), b = signed_entries(rows[1]);
  vector c = signed_entries(rows[2]), d = signed_entries(rows[3]);
  vector low_ab = vpunpcklbw(a, b), high_ab = vpunpckhbw(a, b);
  vector low_cd = vpunpcklbw(c, d), high_cd = vpunpckhbw(c, d);
  out->quads[group][0] = vpunpcklwd(low_ab, low_cd);
  out->quads[group][1] = vpunpckhwd(low_ab, low_cd);
  out->quads[group][2] = vpunpcklwd(high_ab, high_cd);
  out->quads[group][3] = vpunpckhwd(high_ab, high_cd);
}

/* A sum is below 2^24, so it is exact as a float, and its remainder is left between -p and p. */
static inline vector reduce_sums(vector sums) {
  float_lanes x = to_floats(sums), p = {0};
  p += (float)FIELD_CHARACTERISTIC;
  ACCUMULATE("vfnmadd231ps", x, to_floats(round_floats(x * (1 / (float)FIELD_CHARACTERISTIC))), p);
  return round_floats(x);
}

/* Packing undoes the order that the interleaving made. */
static inline vector join_sums(vector first, vector second) {
  vector x = vpackssdw(reduce_sums(first), reduce_sums(second));
  return vpminuw(x, (vector)((short_lanes)x + (uint16_t)FIELD_CHARACTERISTIC));
}

ALWAYS_INLINE void multiply_tile(vector *out, const left_row *left, int rows, const panel *right,
                                 size_t groups) {
  const int largest =
      (FIELD_ORDER_BOUND - 1) * (FIELD_ORDER_BOUND < 128 ? FIELD_ORDER_BOUND - 1 : 127);
  vector sums[TILE_ROWS][4] = {{{0}}};
  for (size_t g = 0; g < groups; g++) {
    UNROLLED for (int i = 0; i < rows; i++) {
      vector a = repeat_four_bytes(left[i].entries + g * TILE_GROUP);
      UNROLLED for (int j = 0; j < 4; j++) {
        sums[i][j] = add_byte_products(sums[i][j], a, right->quads[g][j], largest);
      }
    }
  }
  UNROLLED for (int i = 0; i < rows; i++) {
    out[i] = vpackuswb(join_sums(sums[i][0], sums[i][1]), join_sums(sums[i][2], sums[i][3]));
  }
}
