/* The field of a Lie algebra, which is Q or finite, and the matrices that both kinds share. Vectors
   are rows. An entry passes as an fmpq: a rational number, or the integer that numbers an element
   as in gen/algebra/exact/finite_field.h. Names follow gen/algebra/field/matrix.h. */
#pragma once

#include "gen/algebra/exact/field_name.h"
#include "gen/algebra/field/echelon.h"
#include "gen/areas/lie/rational_matrix.h"

/* All zeros is Q. */
typedef struct {
  uint64_t characteristic;
  loaded_field finite;
} ground_field;

/* `scalars` is NULL for Q. */
bool ground_field_init(ground_field *field, const finite_field *scalars, context *ctx);
void ground_field_clear(ground_field *field);

field_name ground_field_name(const ground_field *field);
bool ground_field_equal(const ground_field *a, const ground_field *b);

/* It borrows its field. */
typedef struct {
  size_t rows, columns;
  const ground_field *field;
  union {
    field_matrix finite;
    rational_matrix rational;
  };
} ground_matrix;

void ground_matrix_init(ground_matrix *matrix, size_t rows, size_t columns,
                        const ground_field *field);

/* Takes over the entries. */
void ground_matrix_adopt(ground_matrix *matrix, const field_matrix *entries,
                         const ground_field *field);

void ground_matrix_init_rows(ground_matrix *matrix, const ground_matrix *original,
                             const size_t *rows, size_t count);
void ground_matrix_init_columns(ground_matrix *matrix, const ground_matrix *original,
                                const size_t *columns, size_t count);
void ground_matrix_init_transpose(ground_matrix *matrix, const ground_matrix *original);
void ground_matrix_init_product(ground_matrix *c, const ground_matrix *a, const ground_matrix *b);

/* False, with nothing to clear, if the matrix is singular. */
bool ground_matrix_init_inverse(ground_matrix *inverse, const ground_matrix *matrix);

/* Accepts a zeroed struct, and leaves one. */
void ground_matrix_clear(ground_matrix *matrix);

/* A view of consecutive rows, which is not cleared. */
ground_matrix ground_matrix_rows(const ground_matrix *matrix, size_t first, size_t count);

void ground_matrix_get(fmpq_t entry, const ground_matrix *matrix, size_t row, size_t column);
bool ground_matrix_entry_is_zero(const ground_matrix *matrix, size_t row, size_t column);

/* The first column in which the row is not zero, or the number of columns. */
size_t ground_matrix_leading_column(const ground_matrix *matrix, size_t row);

/* The first row that is not zero, or the number of rows. */
size_t ground_matrix_leading_row(const ground_matrix *matrix);

void ground_matrix_set_row(ground_matrix *matrix, size_t row, const fmpq *entries);

/* Sets an entry that is zero to n times 1. */
void ground_matrix_put_integer(ground_matrix *matrix, size_t row, size_t column, int64_t n);

/* Over Q, the entries are integers of 20 bits. */
void ground_matrix_randomize(ground_matrix *matrix, random_stream *stream);

void ground_matrix_copy_row(ground_matrix *to, size_t to_row, const ground_matrix *from,
                            size_t from_row);

/* Adds n times a row to another. */
void ground_matrix_add_row(ground_matrix *to, size_t to_row, const ground_matrix *from,
                           size_t from_row, int64_t n);
void ground_matrix_subtract(ground_matrix *from, const ground_matrix *other);

/* Writes all the entries, row after row, into one row, and back. */
void ground_matrix_flatten(ground_matrix *to, size_t row, const ground_matrix *from);
void ground_matrix_unflatten(ground_matrix *to, const ground_matrix *from, size_t row);

void ground_matrix_multiply(ground_matrix *c, const ground_matrix *a, const ground_matrix *b);

/* The rows that lie outside the span of those before them, in an array to free(). */
size_t *ground_matrix_independent_rows(size_t *count, const ground_matrix *matrix);
size_t ground_matrix_rank(const ground_matrix *matrix);
