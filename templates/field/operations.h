/* The functions that weylc calls in a field's kernel. algebra.h describes them. */
#pragma once

#include "templates/field/interface.h"

typedef struct {
  void (*scale)(field_matrix *matrix, uint64_t scalar);
  void (*add_multiple)(field_matrix *target, const field_matrix *addend, uint64_t scalar);
  void (*product)(field_matrix *c, const field_matrix *a, const field_matrix *b, product_mode mode);
  size_t (*echelon)(field_matrix *matrix, size_t *pivots);
  void (*right_kernel)(field_matrix *basis, const field_matrix *matrix);
  size_t (*add)(field_span *span, const field_matrix *rows, size_t *chosen);
  void (*reduce)(field_matrix *rows, const field_span *span);
  void (*spin)(field_span *span, const field_matrix *generators, size_t count);
} field_operations;

typedef const field_operations *field_operations_function(void);
