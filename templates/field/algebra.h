/* Linear algebra over one finite field, on the matrices of interface.h:

     storage.h   matrix_allocate(rows, columns, ENTRY_BITS), matrix_zero, matrix_copy; free the
                 `entries` when done
     loops.h     matrix_scale, matrix_add_multiple, matrix_product
     here        matrix_right_kernel
     echelon.h   matrix_echelon
     span.h      span_zero, span_add, span_reduce, span_spin, span_annihilator, span_clear */
#pragma once

#include "templates/field/span.h"

/* A new matrix whose rows are a basis of the v with M v^T = 0. */
static inline field_matrix matrix_right_kernel(const field_matrix *matrix) {
  field_span rows = span_zero(matrix->columns);
  span_add(&rows, matrix, NULL);
  field_matrix basis = span_annihilator(&rows);
  span_clear(&rows);
  return basis;
}
