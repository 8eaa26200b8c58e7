/* Sums and products of matrices, which the field's kernel computes. */
#include <assert.h>

#include "gen/algebra/field/code.h"
#include "gen/algebra/field/matrix.h"

uint64_t field_matrix_trace(const field_matrix *matrix, const loaded_field *field) {
  uint64_t trace = 0;
  for (size_t i = 0; i < matrix->rows; i++)
    trace = finite_field_add(trace, field_matrix_get(matrix, i, i), &field->scalars);
  return trace;
}

void field_matrix_scale(field_matrix *matrix, uint64_t scalar, const loaded_field *field) {
  field_operations_of(field)->scale(matrix, scalar);
}

void field_matrix_scale_row(field_matrix *matrix, size_t row, uint64_t scalar,
                            const loaded_field *field) {
  field_matrix view = field_matrix_rows(matrix, row, 1);
  field_matrix_scale(&view, scalar, field);
}

void field_matrix_add_multiple(field_matrix *target, const field_matrix *addend, uint64_t scalar,
                               const loaded_field *field) {
  assert(target->rows == addend->rows && target->columns == addend->columns);
  field_operations_of(field)->add_multiple(target, addend, scalar);
}

void field_matrix_add_row_multiple(field_matrix *target, size_t target_row,
                                   const field_matrix *addend, size_t addend_row, uint64_t scalar,
                                   const loaded_field *field) {
  field_matrix to = field_matrix_rows(target, target_row, 1);
  field_matrix from = field_matrix_rows(addend, addend_row, 1);
  field_matrix_add_multiple(&to, &from, scalar, field);
}

void field_matrix_add_scalar(field_matrix *matrix, uint64_t scalar, const loaded_field *field) {
  for (size_t i = 0; i < matrix->rows; i++)
    field_matrix_set(matrix, i, i,
                     finite_field_add(field_matrix_get(matrix, i, i), scalar, &field->scalars));
}

static void multiply(field_matrix *c, const field_matrix *a, const field_matrix *b,
                     product_mode mode, const loaded_field *field) {
  assert(c->rows == a->rows && a->columns == b->rows && b->columns == c->columns);
  field_operations_of(field)->product(c, a, b, mode);
}

void field_matrix_multiply(field_matrix *c, const field_matrix *a, const field_matrix *b,
                           const loaded_field *field) {
  multiply(c, a, b, PRODUCT_SET, field);
}

void field_matrix_multiply_subtract(field_matrix *c, const field_matrix *a, const field_matrix *b,
                                    const loaded_field *field) {
  multiply(c, a, b, PRODUCT_SUBTRACT, field);
}

void field_matrix_init_product(field_matrix *product, const field_matrix *a, const field_matrix *b,
                               const loaded_field *field) {
  field_matrix_init(product, a->rows, b->columns, field);
  field_matrix_multiply(product, a, b, field);
}
