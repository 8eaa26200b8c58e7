/* Transposing, a square of 64-bit words at a time. */
#include <assert.h>

#include "gen/algebra/field/matrix.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))

/* In each square whose rows are 2 * shift bits long, swaps the quarters off the diagonal. */
ALWAYS_INLINE void swap_quarters(uint64_t *words, int bits, int shift) {
  uint64_t mask = UINT64_MAX / (((uint64_t)1 << shift) + 1);
  int half = shift / bits, pairs = half ? 32 / bits : 0;
#pragma GCC unroll 8
  for (int pair = 0; pair < pairs; pair++) {
    int i = pair + (pair & -half);
    uint64_t change = (words[i] >> shift ^ words[i + half]) & mask;
    words[i] ^= change << shift;
    words[i + half] ^= change;
  }
}

ALWAYS_INLINE void transpose_square(uint64_t *words, int bits) {
  swap_quarters(words, bits, 32);
  swap_quarters(words, bits, 16);
  swap_quarters(words, bits, 8);
  for (int shift = 4; shift >= bits; shift /= 2) swap_quarters(words, bits, shift);
}

/* Words past the last row of `from` read as zero, which fills the padding of `to`. */
ALWAYS_INLINE void transpose_words(field_matrix to, field_matrix from, int bits) {
  size_t side = 64 / (size_t)bits, band = 8 * side;
  for (size_t top = 0; top < from.rows; top += band)
    for (size_t j = 0; j < from.columns; j += side)
      for (size_t i = top; i < top + band && i < from.rows; i += side) {
        uint64_t words[64];
#pragma GCC unroll 8
        for (size_t k = 0; k < side; k++)
          words[k] = i + k < from.rows ? ((uint64_t *)field_matrix_row(&from, i + k))[j / side] : 0;
        transpose_square(words, bits);
#pragma GCC unroll 8
        for (size_t k = 0; k < side; k++)
          if (j + k < to.rows) ((uint64_t *)field_matrix_row(&to, j + k))[i / side] = words[k];
      }
}

void field_matrix_transpose(field_matrix *matrix, const field_matrix *original) {
  assert(matrix->rows == original->columns && matrix->columns == original->rows);
  if (matrix->entry_bits == 1) transpose_words(*matrix, *original, 1);
  if (matrix->entry_bits == 8) transpose_words(*matrix, *original, 8);
  if (matrix->entry_bits == 16) transpose_words(*matrix, *original, 16);
  if (matrix->entry_bits == 32) transpose_words(*matrix, *original, 32);
  if (matrix->entry_bits == 64) transpose_words(*matrix, *original, 64);
}
