#include "gen/areas/lie/chevalley/finite/eigen.h"

#include "gen/algebra/field/polynomial.h"

static bool is_scalar(const field_matrix *matrix) {
  uint64_t corner = field_matrix_get(matrix, 0, 0);
  for (size_t i = 0; i < matrix->rows; i++)
    for (size_t j = 0; j < matrix->columns; j++)
      if (field_matrix_get(matrix, i, j) != (i == j ? corner : 0)) return false;
  return true;
}

uint64_t *eigenvalues(size_t *count, bool *splits, const field_matrix *matrix,
                      const loaded_field *field) {
  uint64_t *values = allocate(matrix->rows, sizeof *values);
  size_t in_field = 0;
  if (is_scalar(matrix)) {
    values[0] = field_matrix_get(matrix, 0, 0);
    *count = 1;
    in_field = matrix->rows;
  } else {
    field_polynomial characteristic;
    field_factorization linear;
    field_polynomial_init_characteristic(&characteristic, matrix, field);
    field_factorization_init(&linear, &characteristic, 1, field);
    for (size_t i = 0; i < linear.count; i++) {
      const field_factor *factor = &linear.factors[i];
      values[i] = finite_field_negate(factor->polynomial.coefficients[0], &field->scalars);
      in_field += factor->multiplicity;
    }
    *count = linear.count;
    field_factorization_clear(&linear);
    field_polynomial_clear(&characteristic);
  }
  if (splits) *splits = in_field == matrix->rows;
  return values;
}

void init_eigenspace(field_matrix *space, const field_matrix *matrix, uint64_t eigenvalue,
                     const loaded_field *field) {
  field_matrix shifted;
  field_matrix_init_copy(&shifted, matrix);
  field_matrix_add_scalar(&shifted, finite_field_negate(eigenvalue, &field->scalars), field);
  field_matrix_init_left_kernel(space, &shifted, field);
  field_matrix_clear(&shifted);
}

void init_kernel_within(field_matrix *killed, const field_matrix *space, const field_matrix *images,
                        const loaded_field *field) {
  field_matrix combinations;
  field_matrix_init_left_kernel(&combinations, images, field);
  field_matrix_init_product(killed, &combinations, space, field);
  field_matrix_clear(&combinations);
}
