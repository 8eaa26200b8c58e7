/* Making matrices and moving their entries, which needs no arithmetic. */
#pragma once

#include "runtime/field_matrix.h"
#include "runtime/memory.h"

/* Zero. */
static inline field_matrix matrix_allocate(size_t rows, size_t columns, int entry_bits) {
  if (columns > SIZE_MAX / 128) out_of_memory();
  size_t stride = field_row_size(columns, entry_bits);
  field_matrix matrix = {(uint8_t *)allocate_aligned(rows, stride), rows, columns, stride,
                         entry_bits};
  return matrix;
}

static inline size_t matrix_row_size(const field_matrix *matrix) {
  return field_row_size(matrix->columns, matrix->entry_bits);
}

static inline void matrix_zero(field_matrix *matrix) {
  size_t size = matrix_row_size(matrix);
  for (size_t i = 0; i < matrix->rows; i++) memset(field_matrix_row(matrix, i), 0, size);
}

static inline void matrix_copy(field_matrix *matrix, const field_matrix *original) {
  size_t size = matrix_row_size(matrix), pieces = matrix->rows;
  if (matrix->stride == size && original->stride == size && pieces > 1) size *= pieces, pieces = 1;
  for (size_t i = 0; i < pieces; i++)
    memcpy(field_matrix_row(matrix, i), field_matrix_row(original, i), size);
}

static inline void matrix_swap_rows(field_matrix *matrix, size_t i, size_t j) {
  uint8_t *a = (uint8_t *)field_matrix_row(matrix, i), *b = (uint8_t *)field_matrix_row(matrix, j);
  for (size_t left = i == j ? 0 : matrix_row_size(matrix); left; left -= FIELD_LINE) {
    uint8_t line[FIELD_LINE];
    memcpy(line, a, FIELD_LINE);
    memcpy(a, b, FIELD_LINE);
    memcpy(b, line, FIELD_LINE);
    a += FIELD_LINE, b += FIELD_LINE;
  }
}

static inline void copy_bits(uint64_t *to, size_t to_bit, const uint64_t *from, size_t from_bit,
                             size_t count) {
  while (count > 0) {
    size_t shift = to_bit % 64, offset = from_bit % 64;
    size_t taken = count < 64 - shift ? count : 64 - shift;
    uint64_t bits = from[from_bit / 64] >> offset, mask = ~(uint64_t)0 >> (64 - taken) << shift;
    if (offset + taken > 64) bits |= from[from_bit / 64 + 1] << (64 - offset);
    to[to_bit / 64] = (to[to_bit / 64] & ~mask) | (bits << shift & mask);
    to_bit += taken, from_bit += taken, count -= taken;
  }
}

/* Copies `count` consecutive columns, in every row of `to`. */
static inline void matrix_copy_columns(field_matrix *to, size_t to_column, const field_matrix *from,
                                       size_t from_column, size_t count) {
  field_matrix target = *to, origin = *from;
  size_t size = (size_t)target.entry_bits / 8;
  for (size_t i = 0; i < target.rows; i++) {
    void *to_row = field_matrix_row(&target, i), *from_row = field_matrix_row(&origin, i);
    if (count == 1)
      field_matrix_set(&target, i, to_column, field_matrix_get(&origin, i, from_column));
    else if (size == 0)
      copy_bits((uint64_t *)to_row, to_column, (uint64_t *)from_row, from_column, count);
    else
      memcpy((uint8_t *)to_row + to_column * size, (uint8_t *)from_row + from_column * size,
             count * size);
  }
}

/* One word of each row of `to`, over GF(2), from up to 64 columns. It is put together in a
   register, from runs of consecutive columns. */
static inline void gather_bits(const field_matrix *to, size_t word, const field_matrix *from,
                               const size_t *columns, size_t count) {
  struct {
    size_t word;
    unsigned shift, place;
    uint64_t mask;
  } runs[64], *end = runs;
  for (unsigned j = 0, length; j < count; j += length, end++) {
    end->word = columns[j] / 64, end->shift = columns[j] % 64, end->place = j;
    for (length = 1; j + length < count && end->shift + length < 64; length++)
      if (columns[j + length] != columns[j] + length) break;
    end->mask = ~(uint64_t)0 >> (64 - length);
  }
  for (size_t i = 0; i < to->rows; i++) {
    const uint64_t *row = (const uint64_t *)(from->entries + i * from->stride);
    uint64_t bits = 0;
    for (size_t r = 0; runs + r < end; r++)
      bits |= (row[runs[r].word] >> runs[r].shift & runs[r].mask) << runs[r].place;
    ((uint64_t *)(to->entries + i * to->stride))[word] = bits;
  }
}

/* Column j of `to` becomes column columns[j] of `from`. Consecutive columns move together, a
   few rows at a time so that these stay in the cache. */
static inline void matrix_gather_columns(field_matrix *to, const field_matrix *from,
                                         const size_t *columns) {
  for (size_t row = 0; row < to->rows; row += 64) {
    size_t rows = to->rows - row < 64 ? to->rows - row : 64;
    field_matrix target = field_matrix_rows(to, row, rows);
    field_matrix origin = field_matrix_rows(from, row, rows);
    for (size_t j = 0, run; j < to->columns; j += run) {
      if (to->entry_bits == 1) {
        run = to->columns - j < 64 ? to->columns - j : 64;
        gather_bits(&target, j / 64, &origin, columns + j, run);
        continue;
      }
      for (run = 1; j + run < to->columns && columns[j + run] == columns[j] + run;) run++;
      matrix_copy_columns(&target, j, &origin, columns[j], run);
    }
  }
}

/* Of a word that is not zero. */
static inline size_t lowest_set_bit(uint64_t word) {
#ifdef __TINYC__
  size_t bit = 0;
  for (size_t width = 32; width; width /= 2)
    if (!(word << (64 - width))) word >>= width, bit += width;
  return bit;
#else
  return (size_t)__builtin_ctzll(word);
#endif
}

/* The first bit that is set among `size` bytes, or 8 * size. */
static inline size_t leading_bit(const void *row, size_t size) {
  for (size_t at = 0; at < size; at += 8) {
    uint64_t word;
    memcpy(&word, (const uint8_t *)row + at, 8);
    if (word) return 8 * at + lowest_set_bit(word);
  }
  return 8 * size;
}

/* Puts the first `count` rows in the order of their distinct pivots, which are sorted with them. */
static inline void matrix_sort_rows(field_matrix *matrix, size_t *pivots, size_t count) {
  for (size_t i = 0; i + 1 < count; i++) {
    size_t least = i;
    /* Nothing can lie between one pivot and the next integer. */
    for (size_t j = i + 1; j < count && pivots[least] != (i ? pivots[i - 1] + 1 : 0); j++)
      if (pivots[j] < pivots[least]) least = j;
    size_t pivot = pivots[least];
    pivots[least] = pivots[i], pivots[i] = pivot;
    matrix_swap_rows(matrix, i, least);
  }
}
