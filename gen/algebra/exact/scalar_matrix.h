/* Small dense matrices of scalars. Large ones belong in kernels, modulo primes. */
#pragma once

#include "gen/algebra/exact/scalar.h"
#include "gen/io/read/matrix.h"

typedef struct {
  size_t rows, columns;
  scalar *entries; /* owned, row by row */
} scalar_matrix;

static inline scalar *scalar_matrix_at(const scalar_matrix *m, size_t i, size_t j) {
  return &m->entries[i * m->columns + j];
}

/* Each function with `init` in its name makes a new matrix, and one that returns false does not. */
void scalar_matrix_init(scalar_matrix *m, size_t rows, size_t columns, const scalar_field *field);
void scalar_matrix_init_identity(scalar_matrix *m, size_t size, const scalar_field *field);
void scalar_matrix_init_copy(scalar_matrix *m, const scalar_matrix *a, const scalar_field *field);
void scalar_matrix_init_transpose(scalar_matrix *m, const scalar_matrix *a,
                                  const scalar_field *field);
void scalar_matrix_init_product(scalar_matrix *m, const scalar_matrix *a, const scalar_matrix *b,
                                const scalar_field *field);
bool scalar_matrix_init_entries(scalar_matrix *m, const entry_matrix *entries,
                                const scalar_field *field, context *ctx);

/* False if the square matrix is singular. */
bool scalar_matrix_init_inverse(scalar_matrix *m, const scalar_matrix *a,
                                const scalar_field *field);

/* The rows of m are a basis of the vectors v with a v = 0. */
void scalar_matrix_init_kernel(scalar_matrix *m, const scalar_matrix *a, const scalar_field *field);

void scalar_matrix_clear(scalar_matrix *m, const scalar_field *field);

bool scalar_matrix_equal(const scalar_matrix *a, const scalar_matrix *b, const scalar_field *field);

/* Reduced row echelon form, in place. Returns the rank, and unless `pivots` is NULL, fills in the
   pivot column of each row that is not zero. */
size_t scalar_matrix_echelon(scalar_matrix *m, size_t *pivots, const scalar_field *field);

void scalar_matrix_determinant(scalar *x, const scalar_matrix *a, const scalar_field *field);
