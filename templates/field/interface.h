/* What weylc and a finite field's kernel share: dense matrices, and the spans of their rows. */
#pragma once

#include "runtime/field_matrix.h"

/* A subspace, which owns its memory. Row i of the basis starts with a 1 in column pivots[i], where
   the other rows are 0, so a member's coordinates are its entries in the pivot columns. The rows
   stand in the order in which they were found. */
typedef struct {
  field_matrix basis; /* basis.rows is the dimension */
  size_t *pivots;
  size_t capacity;
} field_span;
