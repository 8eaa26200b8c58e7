/* Matrices over Q in which each row is an integer vector over one denominator, in lowest terms.
   Rows then move without arithmetic, and a product is one product of integer matrices. Entries that
   stay zero are never written, so a sparse matrix takes little memory. Used through ground.h. */
#pragma once

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
  size_t rows, columns;
  fmpz *numerators, *denominators;
} rational_matrix;

static inline fmpz *rational_matrix_row(const rational_matrix *matrix, size_t row) {
  return matrix->numerators + row * matrix->columns;
}

void rational_matrix_init(rational_matrix *matrix, size_t rows, size_t columns);
void rational_matrix_clear(rational_matrix *matrix);

/* The matrix times the least common denominator of its entries. */
void rational_matrix_init_multiple(fmpz_mat_t integers, const rational_matrix *matrix);

void rational_matrix_get(fmpq_t entry, const rational_matrix *matrix, size_t row, size_t column);
void rational_matrix_set_row(rational_matrix *matrix, size_t row, const fmpq *entries);
void rational_matrix_copy_row(rational_matrix *to, size_t to_row, const rational_matrix *from,
                              size_t from_row);
void rational_matrix_scale_row(rational_matrix *matrix, size_t row, const fmpq_t factor);
void rational_matrix_add_row(rational_matrix *to, size_t to_row, const rational_matrix *from,
                             size_t from_row, slong factor);

void rational_matrix_multiply(rational_matrix *c, const rational_matrix *a,
                              const rational_matrix *b);

/* Writes to a square matrix. False if the original is singular. */
bool rational_matrix_invert(rational_matrix *inverse, const rational_matrix *matrix);

/* Lists the rows that lie outside the span of those before them, and returns their number. */
size_t rational_matrix_independent_rows(size_t *chosen, const rational_matrix *matrix);
