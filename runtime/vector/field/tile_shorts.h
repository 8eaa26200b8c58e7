/* Products modulo a prime between 2^8 and 2^16, with entries taken between -p/2 and p/2.

   One instruction adds two products of 16-bit numbers to a 32-bit sum, but the sum overflows. So a
   second one, which does four products of bytes, estimates it. With the rough value
   a' = floor((a + 128) 255 / 2^16) of an entry a, the product a b differs from 66051 a' b' by less
   than 2^23. Over 256 terms the estimate is thus within 2^31 of the sum, and the sum modulo 2^32
   determines the rest. That makes three instructions where splitting into bytes would take four. */
#pragma once

#include "runtime/vector/field/rows.h"

#define TILE_GROUP 4
#define TILE_DEPTH 256
#define TILE_ROWS (ISA_AVX512 ? 6 : 2)
#define FEWEST_TILED_ROWS 2

#define SUMS_OVERFLOW (FIELD_ORDER_BOUND / 2 * (FIELD_ORDER_BOUND / 2) * TILE_DEPTH >= 1 << 30)
enum { ROUGH_SCALE = 66051, ROUGH_BIAS = 128 };

/* The left bytes must be unsigned, so they carry a bias. */
typedef struct {
  int16_t exact[TILE_DEPTH];
  uint8_t rough[TILE_DEPTH];
} __attribute__((aligned(FIELD_LINE))) left_row;

typedef struct {
  struct {
    vector exact[2][2], rough[2];
  } groups[TILE_DEPTH / TILE_GROUP];
  vector bias[2]; /* what the bias adds to each estimate */
} panel;

static inline vector centered(vector x) {
  entry_lanes a = (entry_lanes)x, p = {0};
  p += (field_element)FIELD_CHARACTERISTIC;
  return (vector)(a - ((entry_lanes)(a > p >> 1) & p));
}

static inline vector roughly(vector x) {
  return vpmulhw(vpaddsw(x, repeat_short(128)), repeat_short(255));
}

static inline void pack_left(left_row *out, const void *entries, size_t count) {
  for (size_t j = 0; j < vectors_for(count); j++) {
    typedef uint8_t rough_lanes __attribute__((vector_size(VECTOR_COLUMNS)));
    vector exact = centered(((const vector *)entries)[j]);
    rough_lanes rough =
        __builtin_convertvector((entry_lanes)roughly(exact) + ROUGH_BIAS, rough_lanes);
    memcpy(out->exact + j * VECTOR_COLUMNS, &exact, sizeof exact);
    memcpy(out->rough + j * VECTOR_COLUMNS, &rough, sizeof rough);
  }
}

static inline void pack_right(panel *out, size_t group, const vector *rows) {
  vector rough[2], zero = {0};
  UNROLLED for (int pair = 0; pair < 2; pair++) {
    vector a = centered(rows[2 * pair]), b = centered(rows[2 * pair + 1]);
    out->groups[group].exact[pair][0] = vpunpcklwd(a, b);
    out->groups[group].exact[pair][1] = vpunpckhwd(a, b);
    rough[pair] = (vector)(((short_lanes)roughly(a) & 255) | (short_lanes)roughly(b) << 8);
  }
  if (!SUMS_OVERFLOW) return;
  out->groups[group].rough[0] = vpunpcklwd(rough[0], rough[1]);
  out->groups[group].rough[1] = vpunpckhwd(rough[0], rough[1]);
  UNROLLED for (int j = 0; j < 2; j++) {
    out->bias[j] = add_byte_products(group ? out->bias[j] : zero, repeat_short(0x101 * ROUGH_BIAS),
                                     out->groups[group].rough[j], ROUGH_BIAS * 127);
  }
}

/* The quotient by p is below 2^22, so floats find it to within 1. */
static inline vector reduce_sums(vector wrapped, vector estimate) {
  const uint32_t p = (uint32_t)FIELD_CHARACTERISTIC;
  int_lanes rest = (int_lanes)wrapped - (int_lanes)estimate * (uint32_t)ROUGH_SCALE;
  float_lanes quotient = to_floats((vector)rest) * (1 / (float)p), scale = {0};
  scale += (float)(ROUGH_SCALE / (double)p);
  ACCUMULATE("vfmadd231ps", quotient, to_floats(estimate), scale);
  int_lanes x = (int_lanes)wrapped - (int_lanes)round_floats(quotient) * p;
  return vpminud((vector)x, (vector)(x + p));
}

ALWAYS_INLINE void multiply_tile(vector *out, const left_row *left, int rows, const panel *right,
                                 size_t groups) {
  vector wrapped[TILE_ROWS][2] = {{{0}}}, estimates[TILE_ROWS][2] = {{{0}}};
  for (size_t g = 0; g < groups; g++) {
    UNROLLED for (int pair = 0; pair < 2; pair++) {
      UNROLLED for (int i = 0; i < rows; i++) {
        vector a = repeat_four_bytes(left[i].exact + g * TILE_GROUP + 2 * pair);
        wrapped[i][0] = add_short_products(wrapped[i][0], a, right->groups[g].exact[pair][0]);
        wrapped[i][1] = add_short_products(wrapped[i][1], a, right->groups[g].exact[pair][1]);
      }
    }
    if (!SUMS_OVERFLOW) continue;
    UNROLLED for (int i = 0; i < rows; i++) {
      vector a = repeat_four_bytes(left[i].rough + g * TILE_GROUP);
      estimates[i][0] = add_byte_products(estimates[i][0], a, right->groups[g].rough[0], 255 * 127);
      estimates[i][1] = add_byte_products(estimates[i][1], a, right->groups[g].rough[1], 255 * 127);
    }
  }
  UNROLLED for (int i = 0; i < rows; i++) {
    UNROLLED for (int j = 0; j < 2; j++) {
      if (SUMS_OVERFLOW)
        estimates[i][j] = (vector)((int_lanes)estimates[i][j] - (int_lanes)right->bias[j]);
      wrapped[i][j] = reduce_sums(wrapped[i][j], estimates[i][j]);
    }
    out[i] = vpackusdw(wrapped[i][0], wrapped[i][1]);
  }
}
