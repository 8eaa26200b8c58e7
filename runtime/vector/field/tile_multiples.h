/* Products over a GF(p^k) of odd order above 256, for any p. An entry a of the left factor is cut
   into pieces, and a panel holds the digits of what each piece of a multiplies: t^i b for digit i.
   So this is a product of integer matrices, with 64-bit sums. */
#pragma once

#include "runtime/vector/field/rows.h"

#define TILE_GROUP 4
#define TILE_DEPTH (FIELD_DEGREE_BOUND <= 4 ? 128 : FIELD_DEGREE_BOUND <= 12 ? 64 : 32)
#define TILE_ROWS (HAS_VECTORS ? 8 : 1)
#define FEWEST_TILED_ROWS (2 + (size_t)FIELD_DEGREE / 2)

/* Only k = 2 allows digits so large that their products would overflow a sum. They are halved. */
#define HALVES_DIGITS (FIELD_PRIME_BITS > 27 && FIELD_CHARACTERISTIC > 1 << 27)
#define PIECES (HALVES_DIGITS ? 2 * FIELD_DEGREE : FIELD_DEGREE)
#define TILE_TERMS \
  (TILE_DEPTH * (FIELD_PRIME_BITS > 27 && FIELD_DEGREE_BOUND < 4 ? 4 : FIELD_DEGREE_BOUND))
#define LARGEST_SUM (LARGEST_DIGIT * TILE_DEPTH * PIECES * (HALVES_DIGITS ? 0xffff : LARGEST_DIGIT))

/* The vector instruction multiplies only 32 bits. */
#define TILE_SUMS_IN_WORD (HAS_VECTORS ? 1 : SUMS_IN_WORD(LARGEST_SUM))

/* The sums of one row of a tile: word w of column j is number w VECTOR_COLUMNS + j. */
#define ENTRY_WORDS WORDS_FOR_SUMS(TILE_SUMS_IN_WORD)
enum {
  VECTOR_WORDS = sizeof(vector) / 8,
  SUM_VECTORS = FIELD_DEGREE_BOUND * VECTOR_COLUMNS / VECTOR_WORDS /* at most */
};

typedef struct {
  uint32_t pieces[TILE_TERMS];
} left_row;

typedef union {
  vector vectors[SUM_VECTORS][TILE_TERMS];
  uint64_t words[SUM_VECTORS][TILE_TERMS][VECTOR_WORDS];
} panel;

static inline void pack_left(left_row *out, const void *entries, size_t count) {
  uint32_t *piece = out->pieces;
  for (size_t k = 0; k < count; k++) {
    digits x;
    set_digits(&x, row_entry(entries, k));
    for (int i = 0; i < FIELD_DEGREE; i++) {
      *piece++ = HALVES_DIGITS ? x.of[i] & 0xffff : x.of[i];
      if (HALVES_DIGITS) *piece++ = x.of[i] >> 16;
    }
  }
}

static inline void pack_term(panel *out, size_t term, int column, const digits *x) {
  OVER_DIGITS for (int w = 0; w < ENTRY_WORDS; w++) {
    unsigned place = (unsigned)(w * VECTOR_COLUMNS + column);
    out->words[place / VECTOR_WORDS][term][place % VECTOR_WORDS] =
        packed_digits(x, w, TILE_SUMS_IN_WORD);
  }
}

static inline void pack_right(panel *out, size_t group, const vector *rows) {
  for (int k = 0; k < TILE_GROUP * VECTOR_COLUMNS; k++) {
    size_t term = (group * TILE_GROUP + k / VECTOR_COLUMNS) * PIECES;
    field_element b;
    digits multiples[FIELD_DEGREE_BOUND];
    memcpy(&b, (const uint8_t *)rows + k * sizeof b, sizeof b);
    set_multiples(multiples, b);
    for (digits *x = multiples; x < multiples + FIELD_DEGREE; x++) {
      pack_term(out, term++, k % VECTOR_COLUMNS, x);
      if (!HALVES_DIGITS) continue;
      for (int j = 0; j < FIELD_DEGREE; j++)
        x->of[j] = (uint32_t)(((uint64_t)x->of[j] << 16) % FIELD_CHARACTERISTIC);
      pack_term(out, term++, k % VECTOR_COLUMNS, x);
    }
  }
}

typedef union {
  vector vectors[SUM_VECTORS];
  uint64_t words[SUM_VECTORS * VECTOR_WORDS];
} row_sums;

FULLY_OPTIMIZED vector reduce_sums(const row_sums *sums) {
  union {
    vector whole;
    field_element entries[VECTOR_COLUMNS];
  } x;
  for (int j = 0; j < VECTOR_COLUMNS; j++)
    x.entries[j] = reduce_packed(sums->words + j, VECTOR_COLUMNS, TILE_SUMS_IN_WORD);
  return x.whole;
}

ALWAYS_INLINE void multiply_tile(vector *out, const left_row *left, int rows, const panel *right,
                                 size_t groups) {
  row_sums saved[TILE_ROWS];
  size_t terms = groups * TILE_GROUP * PIECES;
  for (int v = 0; v < ENTRY_WORDS * VECTOR_COLUMNS / VECTOR_WORDS; v++) {
    const vector *b = right->vectors[v];
#if HAS_VECTORS
    word_lanes sums[TILE_ROWS] = {{0}};
    for (size_t k = 0; k < terms; k++) {
      UNROLLED for (int i = 0; i < rows; i++) {
        sums[i] += (word_lanes)vpmuludq(repeat_four_bytes(left[i].pieces + k), b[k]);
      }
    }
    UNROLLED for (int i = 0; i < rows; i++) saved[i].vectors[v] = (vector)sums[i];
#else
    uint64_t sum = 0;
    for (const uint32_t *a = left->pieces, *end = a + terms; a < end; a += 4, b += 4)
      sum += a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
    saved->vectors[v] = sum;
#endif
  }
  for (int i = 0; i < rows; i++) out[i] = reduce_sums(&saved[i]);
}
