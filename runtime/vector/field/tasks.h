/* The pieces of work that a field's linear algebra hands to its inner loops. */
#pragma once

#include "runtime/field_matrix.h"

/* c = a b, c += a b or c -= a b, where column k of a meets row order[k] of b, or row k if `order`
   is NULL. */
typedef struct {
  field_matrix c, a, b;
  const size_t *order;
  product_mode mode;
} product_task;

/* The first `rank` rows of the matrix are the independent ones so far. */
typedef struct {
  field_matrix matrix;
  size_t rank;
  size_t *pivots;
  size_t *chosen; /* where each of those rows stood at first, unless NULL */
  bool *is_pivot; /* for each column and one more, unless there are few rows */
  size_t settled; /* the first column that is not a pivot */
} elimination;
