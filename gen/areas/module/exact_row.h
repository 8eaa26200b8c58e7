/* Sparse rows of exact scalars, over the field of an extension. */
#pragma once

#include "gen/algebra/exact/extension.h"

/* Its entries are reduced, not zero, and sorted by column. It owns them. Zeroed, it is zero. */
typedef struct {
  size_t count;
  struct row_entry {
    size_t column;
    scalar value;
  } * entries;
} exact_row;

exact_row exact_row_copy(const exact_row *row, const scalar_field *field);
void exact_row_clear(exact_row *row, const scalar_field *field);

/* NULL if the entry is zero. */
const scalar *exact_row_find(const exact_row *row, size_t column);

/* A row that is being summed, and knows where it has been written. It borrows the extension. */
typedef struct {
  const field_extension *extension;
  size_t size, count;
  scalar *entries;
  bool *is_touched;
  size_t *touched;
} row_sum;

void row_sum_init(row_sum *sum, size_t size, const field_extension *extension);
void row_sum_clear(row_sum *sum);

/* Entry j gets a b more. */
void row_sum_add(row_sum *sum, size_t j, const scalar *a, const scalar *b);

/* Moves the sum into a new row, and starts again from zero. */
exact_row row_sum_take(row_sum *sum);
