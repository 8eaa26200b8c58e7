/* Echelon forms, kernels and subspaces over a loaded field. Names follow
 * gen/algebra/field/matrix.h. */
#pragma once

#include "gen/algebra/field/matrix.h"

/* Brings the matrix to reduced row echelon form, with its zero rows last, and returns its rank.
   `pivots` is NULL, or has room for the smaller dimension and gets the pivot columns, ascending. */
size_t field_matrix_echelon(field_matrix *matrix, size_t *pivots, const loaded_field *field);

size_t field_matrix_rank(const field_matrix *matrix, const loaded_field *field);

/* The rows of `basis` are a basis of the v with v M = 0 (left), or with M v^T = 0 (right). */
void field_matrix_init_left_kernel(field_matrix *basis, const field_matrix *matrix,
                                   const loaded_field *field);
void field_matrix_init_right_kernel(field_matrix *basis, const field_matrix *matrix,
                                    const loaded_field *field);

/* False, with nothing to clear, if the square matrix is singular. */
bool field_matrix_init_inverse(field_matrix *inverse, const field_matrix *matrix,
                               const loaded_field *field);

/* Some x with x a = b (left), or with a x = b (right). False, with nothing to clear, if none. */
bool field_matrix_init_left_solution(field_matrix *x, const field_matrix *a, const field_matrix *b,
                                     const loaded_field *field);
bool field_matrix_init_right_solution(field_matrix *x, const field_matrix *a, const field_matrix *b,
                                      const loaded_field *field);

/* The zero subspace of the rows with this many columns. */
void field_span_init(field_span *span, size_t columns, const loaded_field *field);
void field_span_clear(field_span *span);

/* Adds the rows, and returns how much the dimension grew. `chosen` is NULL, or gets that many
   indices, ascending: the rows that lie outside the span of everything before them. Adding many
   rows at once is much faster than adding them one by one. */
size_t field_span_add(field_span *span, const field_matrix *rows, size_t *chosen,
                      const loaded_field *field);

/* Subtracts from each row the member of the span that agrees with it in the pivot columns. */
void field_span_reduce(field_matrix *rows, const field_span *span, const loaded_field *field);

/* Orders the basis by pivot, which makes it the reduced echelon form. */
void field_span_sort(field_span *span);

/* Lists the columns that are not pivots, ascending. Their unit vectors span a complement. */
void field_span_free_columns(size_t *columns, const field_span *span);

/* Enlarges the span until v g lies in it for each member v and each of the square matrices g. */
void field_span_spin(field_span *span, const field_matrix *generators, size_t count,
                     const loaded_field *field);

/* The matrix of v -> v g on a span that it preserves, in the span's basis; and on the quotient, in
   the basis that field_span_free_columns gives. */
void field_matrix_init_restriction(field_matrix *action, const field_matrix *g,
                                   const field_span *span, const loaded_field *field);
void field_matrix_init_quotient(field_matrix *action, const field_matrix *g, const field_span *span,
                                const loaded_field *field);
