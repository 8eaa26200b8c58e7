/* The loops that take a finite field's time. They are compiled in two ways: in a kernel or a saved
   program, with the field's constants folded in; and in weylc, as the vector primitives of
   primitives.h, with those constants as variables. Whoever includes this file first defines

     FIELD_IS_PRIME, FIELD_IS_BINARY   the kind of field
     FIELD_ORDER_BOUND                 at least the order
     FIELD_PRIME_BITS                  at least the bits of the characteristic
     FIELD_DEGREE_BOUND                at least the degree, for an odd extension of order above 256

   which decide the representation. It also gives all that variables.h does: field_element, the
   arithmetic of scalars, and constants and tables, of which no #if or size of an array may ask. */
#pragma once

#include "runtime/vector/field/product.h"

static inline void matrix_scale(field_matrix *matrix, field_element scalar) {
  for (size_t i = 0; i < matrix->rows; i++)
    row_scale((vector *)field_matrix_row(matrix, i), scalar, vectors_for(matrix->columns));
}

static inline void matrix_add_multiple(field_matrix *target, const field_matrix *addend,
                                       field_element scalar) {
  for (size_t i = 0; scalar && i < target->rows; i++)
    row_add_multiple((vector *)field_matrix_row(target, i),
                     (const vector *)field_matrix_row(addend, i), scalar,
                     vectors_for(target->columns));
}

/* Zeroes the listed columns that lie between two multiples of LINE_COLUMNS. */
static inline void erase_columns(field_matrix *target, const size_t *columns, size_t count,
                                 size_t first, size_t end) {
  field_matrix erased = matrix_allocate(1, end - first, ENTRY_BITS);
  for (size_t i = 0; i < count; i++)
    if (columns[i] < end)
      field_matrix_set(&erased, 0, columns[i] - first, ~(uint64_t)0 >> (64 - ENTRY_BITS));
  const vector *mask = (const vector *)erased.entries;
  for (size_t i = 0; i < target->rows; i++) {
    vector *row = (vector *)field_matrix_row(target, i) + first / VECTOR_COLUMNS;
    for (size_t j = 0; j < (end - first) / VECTOR_COLUMNS; j++) row[j] &= ~mask[j];
  }
  free(erased.entries);
}

/* A few vectors of a row operation then cost less than a wrongly predicted branch. */
#define ROWS_ARE_QUICK \
  (FIELD_ORDER_BOUND == 2 || (HAS_VECTORS && (FIELD_IS_PRIME || FIELD_ORDER_BOUND <= 256)))

/* Clears the pivot's column from the rows between `first` and `end`, with `count` vectors of the
   pivot's row. The rows are given from the vector that has the pivot. */
ALWAYS_INLINE void clear_column(uint8_t *first, const uint8_t *end, size_t stride,
                                const vector *row, size_t pivot, size_t count) {
  if (count == 1 && ROWS_ARE_QUICK) {
    vector only = *row;
    for (uint8_t *other = first; other < end; other += stride)
      row_subtract_multiple((vector *)other, &only, row_entry(other, pivot), 1);
    return;
  }
  for (uint8_t *other = first; other < end; other += stride) {
    field_element scalar = row_entry(other, pivot);
    if (scalar || (ROWS_ARE_QUICK && count <= 4))
      row_subtract_multiple((vector *)other, row, scalar, count);
  }
}

/* Gauss and Jordan's method, which moves the independent rows up and leaves zero rows behind. */
static inline void reduce_few_rows(elimination *e, size_t first, size_t end) {
  size_t stride = e->matrix.stride, width = vectors_for(e->matrix.columns), top = e->rank;
  size_t skipped = e->settled / VECTOR_COLUMNS;
  for (size_t i = first; i < end; i++) {
    const vector *whole = (const vector *)(e->matrix.entries + i * stride);
    size_t bit = leading_bit(whole + skipped, (width - skipped) * sizeof *whole);
    size_t pivot = skipped * VECTOR_COLUMNS + bit / ENTRY_BITS, start = pivot / VECTOR_COLUMNS;
    if (start == width) continue;
    uint8_t *strip = e->matrix.entries + start * sizeof(vector);
    vector *row = (vector *)(strip + i * stride);
    size_t within = pivot % VECTOR_COLUMNS, count = width - start;
    if (FIELD_ORDER_BOUND > 2) row_scale(row, field_invert(row_entry(row, within)), count);
    clear_column(strip + (i + 1) * stride, strip + end * stride, stride, row, within, count);
    clear_column(strip + top * stride, strip + e->rank * stride, stride, row, within, count);
    if (e->rank < i) matrix_swap_rows(&e->matrix, e->rank, i);
    if (e->chosen) e->chosen[e->rank] = i;
    if (e->is_pivot) e->is_pivot[pivot] = true;
    e->pivots[e->rank++] = pivot;
  }
  while (e->is_pivot && e->is_pivot[e->settled]) e->settled++;
}
