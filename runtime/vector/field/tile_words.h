/* Products modulo a prime between 2^16 and 2^52, in 64-bit lanes. Where one lane cannot hold a sum
 * of products, the sum is kept in parts: IFMA gives the two halves of a product, and for AVX2 one
 * factor or both are cut in two. */
#pragma once

#include "runtime/vector/field/rows.h"

#define TILE_GROUP 1
#define TILE_DEPTH 256
#define FEWEST_TILED_ROWS 1

#define HALVES (64 / ENTRY_BITS)

/* Part i has the weight 2^(i PART_BITS). */
#if ISA_AVX512
#define PARTS (FIELD_ORDER_BOUND < 1 << 26 ? 1 : 2)
#define PART_BITS 52
#else
#define PARTS (FIELD_ORDER_BOUND < 1 << 28 ? 1 : FIELD_ORDER_BOUND < 1ULL << 32 ? 2 : 3)
#define PART_BITS (PARTS == 2 ? 16 : 26)
#endif

#define TILE_ROWS ((ISA_AVX512 ? 24 : 9) / (HALVES * PARTS))
typedef struct {
  uint64_t entries[TILE_DEPTH];
} __attribute__((aligned(FIELD_LINE))) left_row;

typedef struct {
  vector rows[TILE_DEPTH][HALVES];
} panel;

static inline void pack_left(left_row *out, const void *entries, size_t count) {
  typedef field_element half_lanes __attribute__((vector_size(sizeof(vector) / HALVES), may_alias));
  for (size_t j = 0; j < vectors_for(count) * HALVES; j++) {
    word_lanes wide = __builtin_convertvector(((const half_lanes *)entries)[j], word_lanes);
    memcpy(out->entries + j * sizeof wide / 8, &wide, sizeof wide);
  }
}

static inline void pack_right(panel *out, size_t group, const vector *rows) {
  out->rows[group][0] = rows[0] & repeat_word((field_element)-1);
  if (HALVES == 2) out->rows[group][HALVES - 1] = words_down(rows[0], 32);
}

static inline void add_product(vector sum[PARTS], vector a, vector b) {
#if ISA_AVX512
  ACCUMULATE("vpmadd52luq", sum[0], a, b);
  if (PARTS == 2) ACCUMULATE("vpmadd52huq", sum[PARTS - 1], a, b);
#else
  vector mask = repeat_word(PARTS == 1 ? UINT64_MAX : (1 << PART_BITS) - 1);
  vector lefts[2] = {a & repeat_word(PARTS < 3 ? UINT64_MAX : (1 << PART_BITS) - 1),
                     words_down(a, PART_BITS)};
  vector rights[2] = {b & mask, words_down(b, PART_BITS)};
  UNROLLED for (int k = 0; k < 1 << (PARTS - 1); k++) {
    vector *part = &sum[k / 2 + k % 2];
    ACCUMULATE("vpaddq", *part, *part, vpmuludq(lefts[k / 2], rights[k % 2]));
  }
#endif
}

/* Each limb of each part is multiplied by its weight. */
FULLY_OPTIMIZED void reduce_sums(vector *out, vector sums[][HALVES][PARTS], int rows) {
  const field_element step = (field_element)((1ULL << PART_BITS) % FIELD_CHARACTERISTIC);
  multiplier low[PARTS], high[PARTS];
  field_element weight = 1;
  UNROLLED for (int part = 0; part < PARTS; part++) {
    low[part] = make_multiplier(weight);
    high[part] = make_multiplier(field_multiply(weight, LIMB_RADIX));
    weight = field_multiply(weight, step);
  }
  for (int i = 0; i < rows; i++) {
    vector entries = {0};
    UNROLLED for (int half = 0; half < HALVES; half++) {
      vector x = {0};
      UNROLLED for (int part = 0; part < PARTS; part++) {
        vector sum = sums[i][half][part];
        vector term = vector_add(limbs_times(sum, low[part]),
                                 limbs_times(words_down(sum, LIMB_BITS), high[part]));
        x = part ? vector_add(x, term) : term;
      }
      entries |= words_up(x, 32 * half);
    }
    out[i] = entries;
  }
}

ALWAYS_INLINE void multiply_tile(vector *out, const left_row *left, int rows, const panel *right,
                                 size_t groups) {
  vector sums[TILE_ROWS][HALVES][PARTS] = {{{{0}}}}, saved[TILE_ROWS][HALVES][PARTS];
  for (size_t k = 0; k < groups; k++) {
    UNROLLED for (int i = 0; i < rows; i++) {
      vector a = repeat_word(left[i].entries[k]);
      UNROLLED for (int half = 0; half < HALVES; half++) {
        add_product(sums[i][half], a, right->rows[k][half]);
      }
    }
  }
  /* An array whose address is taken would not stay in registers. */
  UNROLLED for (int i = 0; i < rows; i++) {
    UNROLLED for (int j = 0; j < HALVES * PARTS; j++) {
      saved[i][j / PARTS][j % PARTS] = sums[i][j / PARTS][j % PARTS];
    }
  }
  reduce_sums(out, saved, rows);
}
