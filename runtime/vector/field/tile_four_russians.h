/* Products in characteristic 2 by the method of the Four Russians. A byte of the left factor picks
   a sum of eight rows: eight rows of the right factor over GF(2), and one row times eight powers of
   t over GF(2^k). Each half of the byte looks its sum up among 16. */
#pragma once

#include "runtime/vector/field/rows.h"

/* The bytes of a left row that one panel serves, and that one group of rows does. */
#define TILE_BYTES (HAS_VECTORS ? 32 : 64)
#define GROUP_BYTES ((int)sizeof(field_element))

#define TILE_GROUP (8 * GROUP_BYTES / ENTRY_BITS)
#define TILE_DEPTH (8 * TILE_BYTES / ENTRY_BITS)
#define TILE_ROWS 1
#define FEWEST_TILED_ROWS (FIELD_ORDER_BOUND > 1 << 16 ? 2 : 8)

typedef struct {
  uint8_t bytes[TILE_BYTES];
} left_row;

typedef struct {
  vector sums[2 * TILE_BYTES][16];
} panel;

static inline void pack_left(left_row *out, const void *entries, size_t count) {
  (void)count;
  memcpy(out, entries, sizeof *out);
}

static inline void tabulate_sums(vector sums[16], const vector rows[4]) {
  vector zero = {0};
  sums[0] = zero;
  UNROLLED for (int i = 0; i < 4; i++) {
    UNROLLED for (int j = 0; j < 1 << i; j++) sums[(1 << i) + j] = sums[j] ^ rows[i];
  }
}

static inline void pack_right(panel *out, size_t group, const vector *rows) {
#if !FIELD_IS_PRIME
  vector multiples[ENTRY_BITS] = {rows[0]};
  for (int i = 1; i < FIELD_DEGREE; i++) multiples[i] = vector_times_t(multiples[i - 1]);
  rows = multiples;
#endif
  for (int half = 0; half < 2 * GROUP_BYTES; half++)
    tabulate_sums(out->sums[2 * GROUP_BYTES * group + half], rows + 4 * half);
}

ALWAYS_INLINE void multiply_tile(vector *out, const left_row *left, int rows, const panel *right,
                                 size_t groups) {
  for (int i = 0; i < rows; i++) {
    vector sum = {0};
    const vector *sums = &right->sums[0][0];
    const uint8_t *a = left[i].bytes, *end = a + groups * GROUP_BYTES;
    for (; a < end; a++, sums += 32) sum ^= sums[*a & 15] ^ sums[16 + (*a >> 4)];
    out[i] = sum;
  }
}
