#include "gen/areas/lie/ground.h"

#include <flint/fmpq_vec.h>

bool ground_field_init(ground_field *field, const finite_field *scalars, context *ctx) {
  *field = (ground_field){0};
  if (scalars && !field_load(&field->finite, scalars, ctx)) return false;
  field->characteristic = scalars ? scalars->characteristic : 0;
  return true;
}

void ground_field_clear(ground_field *field) {
  if (field->characteristic) field_clear(&field->finite);
}

field_name ground_field_name(const ground_field *field) {
  return (field_name){field->characteristic,
                      field->characteristic ? field->finite.scalars.degree : 1};
}

bool ground_field_equal(const ground_field *a, const ground_field *b) {
  const finite_field *first = &a->finite.scalars, *second = &b->finite.scalars;
  size_t size = (size_t)first->degree * sizeof *first->modulus;
  return first->order == second->order && memcmp(first->modulus, second->modulus, size) == 0;
}

static bool is_finite(const ground_matrix *matrix) {
  return matrix->field->characteristic != 0;
}

void ground_matrix_init(ground_matrix *matrix, size_t rows, size_t columns,
                        const ground_field *field) {
  *matrix = (ground_matrix){.rows = rows, .columns = columns, .field = field};
  if (is_finite(matrix))
    field_matrix_init(&matrix->finite, rows, columns, &field->finite);
  else
    rational_matrix_init(&matrix->rational, rows, columns);
}

void ground_matrix_adopt(ground_matrix *matrix, const field_matrix *entries,
                         const ground_field *field) {
  *matrix = (ground_matrix){entries->rows, entries->columns, field, .finite = *entries};
}

void ground_matrix_clear(ground_matrix *matrix) {
  if (!matrix->field) return;
  if (is_finite(matrix))
    field_matrix_clear(&matrix->finite);
  else
    rational_matrix_clear(&matrix->rational);
  *matrix = (ground_matrix){0};
}

void ground_matrix_init_rows(ground_matrix *matrix, const ground_matrix *original,
                             const size_t *rows, size_t count) {
  ground_matrix_init(matrix, count, original->columns, original->field);
  for (size_t i = 0; i < count; i++) ground_matrix_copy_row(matrix, i, original, rows[i]);
}

void ground_matrix_init_columns(ground_matrix *matrix, const ground_matrix *original,
                                const size_t *columns, size_t count) {
  if (is_finite(original)) {
    field_matrix entries;
    field_matrix_init_columns(&entries, &original->finite, columns, count);
    ground_matrix_adopt(matrix, &entries, original->field);
    return;
  }
  ground_matrix_init(matrix, original->rows, count, original->field);
  fmpq *row = _fmpq_vec_init((slong)count);
  for (size_t i = 0; i < matrix->rows; i++) {
    for (size_t j = 0; j < count; j++) ground_matrix_get(row + j, original, i, columns[j]);
    ground_matrix_set_row(matrix, i, row);
  }
  _fmpq_vec_clear(row, (slong)count);
}

void ground_matrix_init_transpose(ground_matrix *matrix, const ground_matrix *original) {
  ground_matrix_init(matrix, original->columns, original->rows, original->field);
  if (is_finite(matrix)) {
    field_matrix_transpose(&matrix->finite, &original->finite);
    return;
  }
  fmpq *row = _fmpq_vec_init((slong)matrix->columns);
  for (size_t i = 0; i < matrix->rows; i++) {
    for (size_t j = 0; j < matrix->columns; j++) ground_matrix_get(row + j, original, j, i);
    ground_matrix_set_row(matrix, i, row);
  }
  _fmpq_vec_clear(row, (slong)matrix->columns);
}

void ground_matrix_init_product(ground_matrix *c, const ground_matrix *a, const ground_matrix *b) {
  ground_matrix_init(c, a->rows, b->columns, a->field);
  ground_matrix_multiply(c, a, b);
}

bool ground_matrix_init_inverse(ground_matrix *inverse, const ground_matrix *matrix) {
  if (is_finite(matrix)) {
    field_matrix entries;
    if (!field_matrix_init_inverse(&entries, &matrix->finite, &matrix->field->finite)) return false;
    ground_matrix_adopt(inverse, &entries, matrix->field);
    return true;
  }
  ground_matrix_init(inverse, matrix->rows, matrix->rows, matrix->field);
  if (rational_matrix_invert(&inverse->rational, &matrix->rational)) return true;
  ground_matrix_clear(inverse);
  return false;
}

ground_matrix ground_matrix_rows(const ground_matrix *matrix, size_t first, size_t count) {
  ground_matrix view = *matrix;
  view.rows = count;
  if (is_finite(matrix))
    view.finite = field_matrix_rows(&matrix->finite, first, count);
  else
    view.rational =
        (rational_matrix){count, matrix->columns, rational_matrix_row(&matrix->rational, first),
                          matrix->rational.denominators + first};
  return view;
}

void ground_matrix_get(fmpq_t entry, const ground_matrix *matrix, size_t row, size_t column) {
  if (is_finite(matrix)) {
    fmpz_set_ui(fmpq_numref(entry), field_matrix_get(&matrix->finite, row, column));
    fmpz_one(fmpq_denref(entry));
  } else {
    rational_matrix_get(entry, &matrix->rational, row, column);
  }
}

bool ground_matrix_entry_is_zero(const ground_matrix *matrix, size_t row, size_t column) {
  return is_finite(matrix) ? field_matrix_get(&matrix->finite, row, column) == 0
                           : fmpz_is_zero(rational_matrix_row(&matrix->rational, row) + column);
}

size_t ground_matrix_leading_column(const ground_matrix *matrix, size_t row) {
  if (is_finite(matrix)) return field_matrix_leading_column(&matrix->finite, row);
  const fmpz *entries = rational_matrix_row(&matrix->rational, row);
  size_t column = 0;
  while (column < matrix->columns && fmpz_is_zero(entries + column)) column++;
  return column;
}

size_t ground_matrix_leading_row(const ground_matrix *matrix) {
  if (is_finite(matrix) && field_matrix_is_zero(&matrix->finite)) return matrix->rows;
  size_t row = 0;
  while (row < matrix->rows && ground_matrix_leading_column(matrix, row) == matrix->columns) row++;
  return row;
}

void ground_matrix_set_row(ground_matrix *matrix, size_t row, const fmpq *entries) {
  if (!is_finite(matrix)) rational_matrix_set_row(&matrix->rational, row, entries);
  for (size_t j = 0; is_finite(matrix) && j < matrix->columns; j++)
    field_matrix_set(&matrix->finite, row, j, fmpz_get_ui(fmpq_numref(entries + j)));
}

void ground_matrix_put_integer(ground_matrix *matrix, size_t row, size_t column, int64_t n) {
  if (is_finite(matrix))
    field_matrix_set(&matrix->finite, row, column,
                     finite_field_from_integer(n, &matrix->field->finite.scalars));
  else
    fmpz_mul_si(rational_matrix_row(&matrix->rational, row) + column,
                matrix->rational.denominators + row, n);
}

void ground_matrix_randomize(ground_matrix *matrix, random_stream *stream) {
  if (is_finite(matrix)) field_matrix_randomize(&matrix->finite, stream, &matrix->field->finite);
  for (size_t i = 0; !is_finite(matrix) && i < matrix->rows; i++) {
    fmpz_one(matrix->rational.denominators + i);
    for (size_t j = 0; j < matrix->columns; j++)
      ground_matrix_put_integer(matrix, i, j, (int64_t)random_below(stream, 1 << 20));
  }
}

void ground_matrix_copy_row(ground_matrix *to, size_t to_row, const ground_matrix *from,
                            size_t from_row) {
  if (is_finite(to))
    memcpy(field_matrix_row(&to->finite, to_row), field_matrix_row(&from->finite, from_row),
           field_row_size(to->columns, to->finite.entry_bits));
  else
    rational_matrix_copy_row(&to->rational, to_row, &from->rational, from_row);
}

void ground_matrix_add_row(ground_matrix *to, size_t to_row, const ground_matrix *from,
                           size_t from_row, int64_t n) {
  const loaded_field *field = &to->field->finite;
  if (is_finite(to))
    field_matrix_add_row_multiple(&to->finite, to_row, &from->finite, from_row,
                                  finite_field_from_integer(n, &field->scalars), field);
  else
    rational_matrix_add_row(&to->rational, to_row, &from->rational, from_row, n);
}

void ground_matrix_subtract(ground_matrix *from, const ground_matrix *other) {
  for (size_t i = 0; i < from->rows; i++) ground_matrix_add_row(from, i, other, i, -1);
}

void ground_matrix_flatten(ground_matrix *to, size_t row, const ground_matrix *from) {
  size_t width = from->columns;
  if (is_finite(to)) {
    for (size_t i = 0; i < from->rows; i++)
      field_matrix_copy_block(&to->finite, row, i * width, &from->finite, i, 0, 1, width);
    return;
  }
  fmpq *entries = _fmpq_vec_init((slong)to->columns);
  for (size_t j = 0; j < to->columns; j++)
    ground_matrix_get(entries + j, from, j / width, j % width);
  ground_matrix_set_row(to, row, entries);
  _fmpq_vec_clear(entries, (slong)to->columns);
}

void ground_matrix_unflatten(ground_matrix *to, const ground_matrix *from, size_t row) {
  fmpq *entries = _fmpq_vec_init((slong)to->columns);
  for (size_t i = 0; i < to->rows; i++) {
    for (size_t j = 0; j < to->columns; j++)
      ground_matrix_get(entries + j, from, row, i * to->columns + j);
    ground_matrix_set_row(to, i, entries);
  }
  _fmpq_vec_clear(entries, (slong)to->columns);
}

void ground_matrix_multiply(ground_matrix *c, const ground_matrix *a, const ground_matrix *b) {
  if (is_finite(c))
    field_matrix_multiply(&c->finite, &a->finite, &b->finite, &c->field->finite);
  else
    rational_matrix_multiply(&c->rational, &a->rational, &b->rational);
}

size_t *ground_matrix_independent_rows(size_t *count, const ground_matrix *matrix) {
  size_t *chosen = allocate(matrix->rows, sizeof *chosen);
  if (is_finite(matrix)) {
    field_span span;
    field_span_init(&span, matrix->columns, &matrix->field->finite);
    *count = field_span_add(&span, &matrix->finite, chosen, &matrix->field->finite);
    field_span_clear(&span);
  } else {
    *count = rational_matrix_independent_rows(chosen, &matrix->rational);
  }
  return chosen;
}

size_t ground_matrix_rank(const ground_matrix *matrix) {
  size_t rank;
  free(ground_matrix_independent_rows(&rank, matrix));
  return rank;
}
