/* Dense matrices over a loaded field. templates/field/interface.h has the type, with get, set and
   views of rows; a vector is a matrix with one row.

   A function with `init` in its name makes its first argument, which the caller clears. Any other
   writes to a matrix that already has the right shape and, unless it says otherwise, shares no
   entries with an input. Either dimension may be 0. */
#pragma once

#include "gen/algebra/field/field.h"
#include "runtime/random.h"

/* Zero. */
void field_matrix_init(field_matrix *matrix, size_t rows, size_t columns,
                       const loaded_field *field);
void field_matrix_init_identity(field_matrix *matrix, size_t size, const loaded_field *field);
void field_matrix_init_copy(field_matrix *matrix, const field_matrix *original);
void field_matrix_init_transpose(field_matrix *matrix, const field_matrix *original);
void field_matrix_init_product(field_matrix *product, const field_matrix *a, const field_matrix *b,
                               const loaded_field *field);

/* The block of the given shape whose corner is at (row, column). */
void field_matrix_init_block(field_matrix *block, const field_matrix *original, size_t row,
                             size_t column, size_t rows, size_t columns);

/* The listed rows, or columns, in the list's order. */
void field_matrix_init_rows(field_matrix *matrix, const field_matrix *original, const size_t *rows,
                            size_t count);
void field_matrix_init_columns(field_matrix *matrix, const field_matrix *original,
                               const size_t *columns, size_t count);

/* The same entries, read row after row, in a shape with as many. */
void field_matrix_init_reshaped(field_matrix *matrix, const field_matrix *original, size_t rows,
                                size_t columns);

/* Accepts a zeroed struct. A matrix whose `rows` has been lowered is still cleared whole. */
void field_matrix_clear(field_matrix *matrix);

/* Moving entries. */

void field_matrix_zero(field_matrix *matrix);
void field_matrix_randomize(field_matrix *matrix, random_stream *stream, const loaded_field *field);
void field_matrix_copy(field_matrix *matrix, const field_matrix *original);
void field_matrix_transpose(field_matrix *matrix, const field_matrix *original);

/* Copies a block of `rows` by `columns` entries between the two corners. */
void field_matrix_copy_block(field_matrix *to, size_t to_row, size_t to_column,
                             const field_matrix *from, size_t from_row, size_t from_column,
                             size_t rows, size_t columns);

/* Between a row and an array of `columns` elements. */
void field_matrix_set_row(field_matrix *matrix, size_t row, const uint64_t *elements);
void field_matrix_get_row(uint64_t *elements, const field_matrix *matrix, size_t row);

/* Questions. */

bool field_matrix_is_zero(const field_matrix *matrix);
bool field_matrix_equal(const field_matrix *a, const field_matrix *b);
uint64_t field_matrix_trace(const field_matrix *matrix, const loaded_field *field);

/* The first column in which the row is not zero, or the number of columns. */
size_t field_matrix_leading_column(const field_matrix *matrix, size_t row);

/* Arithmetic. In these four, target and source may be the same. */

void field_matrix_scale(field_matrix *matrix, uint64_t scalar, const loaded_field *field);
void field_matrix_scale_row(field_matrix *matrix, size_t row, uint64_t scalar,
                            const loaded_field *field);

/* target += scalar * source */
void field_matrix_add_multiple(field_matrix *target, const field_matrix *addend, uint64_t scalar,
                               const loaded_field *field);
void field_matrix_add_row_multiple(field_matrix *target, size_t target_row,
                                   const field_matrix *addend, size_t addend_row, uint64_t scalar,
                                   const loaded_field *field);

/* matrix += scalar * identity */
void field_matrix_add_scalar(field_matrix *matrix, uint64_t scalar, const loaded_field *field);

/* c = a b and c -= a b. One large product is much faster than many row operations. */
void field_matrix_multiply(field_matrix *c, const field_matrix *a, const field_matrix *b,
                           const loaded_field *field);
void field_matrix_multiply_subtract(field_matrix *c, const field_matrix *a, const field_matrix *b,
                                    const loaded_field *field);
