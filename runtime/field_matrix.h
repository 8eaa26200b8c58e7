/* Dense matrices over a finite field.

   An element is the integer whose base-p digits are its coefficients. A matrix keeps each in the
   fewest of 1, 8, 16, 32 or 64 bits, whatever the back end or vector path. Vectors are rows. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Rows start at multiples of this many bytes, and are padded with zeros up to the next. */
enum { FIELD_LINE = 64 };

typedef struct {
  uint8_t *entries;
  size_t rows, columns;
  size_t stride;  /* bytes from one row to the next */
  int entry_bits; /* 1, 8, 16, 32 or 64 */
} field_matrix;

typedef enum { PRODUCT_SET, PRODUCT_ADD, PRODUCT_SUBTRACT } product_mode;

/* For a field of the given order. */
static inline int field_entry_bits(uint64_t order) {
  if (order == 2) return 1;
  return order <= 1 << 8 ? 8 : order <= 1 << 16 ? 16 : order <= (uint64_t)1 << 32 ? 32 : 64;
}

/* The bytes that a row of this many entries takes with its padding. */
static inline size_t field_row_size(size_t columns, int entry_bits) {
  return (columns * (size_t)entry_bits + 8 * FIELD_LINE - 1) / (8 * FIELD_LINE) * FIELD_LINE;
}

/* The entries of a row, as an array of the unsigned type with entry_bits bits. Over GF(2), column j
   is bit j % 64 of word j / 64. */
static inline void *field_matrix_row(const field_matrix *matrix, size_t row) {
  return matrix->entries + row * matrix->stride;
}

/* A view of consecutive rows. It serves wherever a matrix does, and is not cleared. */
static inline field_matrix field_matrix_rows(const field_matrix *matrix, size_t first,
                                             size_t count) {
  field_matrix view = *matrix;
  view.entries += first * matrix->stride;
  view.rows = count;
  return view;
}

static inline uint64_t field_matrix_get(const field_matrix *matrix, size_t row, size_t column) {
  const void *entries = field_matrix_row(matrix, row);
  if (matrix->entry_bits == 8) return ((const uint8_t *)entries)[column];
  if (matrix->entry_bits == 16) return ((const uint16_t *)entries)[column];
  if (matrix->entry_bits == 32) return ((const uint32_t *)entries)[column];
  if (matrix->entry_bits == 64) return ((const uint64_t *)entries)[column];
  return ((const uint64_t *)entries)[column / 64] >> column % 64 & 1;
}

/* The element is below the order of the field. */
static inline void field_matrix_set(field_matrix *matrix, size_t row, size_t column,
                                    uint64_t element) {
  void *entries = field_matrix_row(matrix, row);
  if (matrix->entry_bits == 8) {
    ((uint8_t *)entries)[column] = (uint8_t)element;
  } else if (matrix->entry_bits == 16) {
    ((uint16_t *)entries)[column] = (uint16_t)element;
  } else if (matrix->entry_bits == 32) {
    ((uint32_t *)entries)[column] = (uint32_t)element;
  } else if (matrix->entry_bits == 64) {
    ((uint64_t *)entries)[column] = element;
  } else {
    uint64_t *word = (uint64_t *)entries + column / 64;
    *word = (*word & ~((uint64_t)1 << column % 64)) | element << column % 64;
  }
}
