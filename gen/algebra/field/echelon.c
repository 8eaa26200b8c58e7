/* Echelon forms, and the linear equations that they solve. */
#include "gen/algebra/field/echelon.h"

#include <assert.h>

#include "gen/algebra/field/code.h"
#include "runtime/memory.h"

static size_t largest_rank(const field_matrix *matrix) {
  return matrix->rows < matrix->columns ? matrix->rows : matrix->columns;
}

size_t field_matrix_echelon(field_matrix *matrix, size_t *pivots, const loaded_field *field) {
  size_t *own = pivots ? NULL : allocate(largest_rank(matrix), sizeof *own);
  if (!pivots) pivots = own;
  size_t rank = field_operations_of(field)->echelon(matrix, pivots);
  free(own);
  return rank;
}

size_t field_matrix_rank(const field_matrix *matrix, const loaded_field *field) {
  field_matrix copy;
  field_matrix_init_copy(&copy, matrix);
  size_t rank = field_matrix_echelon(&copy, NULL, field);
  field_matrix_clear(&copy);
  return rank;
}

void field_matrix_init_right_kernel(field_matrix *basis, const field_matrix *matrix,
                                    const loaded_field *field) {
  field_operations_of(field)->right_kernel(basis, matrix);
}

void field_matrix_init_left_kernel(field_matrix *basis, const field_matrix *matrix,
                                   const loaded_field *field) {
  field_matrix transpose;
  field_matrix_init_transpose(&transpose, matrix);
  field_matrix_init_right_kernel(basis, &transpose, field);
  field_matrix_clear(&transpose);
}

/* Reduces (a | b). A pivot among the columns of b is an equation 0 = 1. */
bool field_matrix_init_right_solution(field_matrix *x, const field_matrix *a, const field_matrix *b,
                                      const loaded_field *field) {
  assert(a->rows == b->rows);
  field_matrix system;
  field_matrix_init(&system, a->rows, a->columns + b->columns, field);
  field_matrix_copy_block(&system, 0, 0, a, 0, 0, a->rows, a->columns);
  field_matrix_copy_block(&system, 0, a->columns, b, 0, 0, b->rows, b->columns);
  size_t *pivots = allocate(a->rows, sizeof *pivots);
  size_t rank = field_matrix_echelon(&system, pivots, field);
  bool is_solvable = rank == 0 || pivots[rank - 1] < a->columns;
  if (is_solvable) field_matrix_init(x, a->columns, b->columns, field);
  for (size_t i = 0; is_solvable && i < rank; i++)
    field_matrix_copy_block(x, pivots[i], 0, &system, i, a->columns, 1, b->columns);
  free(pivots);
  field_matrix_clear(&system);
  return is_solvable;
}

bool field_matrix_init_left_solution(field_matrix *x, const field_matrix *a, const field_matrix *b,
                                     const loaded_field *field) {
  field_matrix a_transpose, b_transpose, x_transpose = {0};
  field_matrix_init_transpose(&a_transpose, a);
  field_matrix_init_transpose(&b_transpose, b);
  bool is_solvable =
      field_matrix_init_right_solution(&x_transpose, &a_transpose, &b_transpose, field);
  if (is_solvable) field_matrix_init_transpose(x, &x_transpose);
  field_matrix_clear(&x_transpose);
  field_matrix_clear(&b_transpose);
  field_matrix_clear(&a_transpose);
  return is_solvable;
}

bool field_matrix_init_inverse(field_matrix *inverse, const field_matrix *matrix,
                               const loaded_field *field) {
  assert(matrix->rows == matrix->columns);
  field_matrix identity;
  field_matrix_init_identity(&identity, matrix->rows, field);
  bool is_invertible = field_matrix_init_right_solution(inverse, matrix, &identity, field);
  field_matrix_clear(&identity);
  return is_invertible;
}
