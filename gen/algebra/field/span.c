/* Subspaces, and the actions of matrices on them and on their quotients. */
#include <assert.h>

#include "gen/algebra/field/code.h"
#include "gen/algebra/field/echelon.h"
#include "templates/field/storage.h"

void field_span_init(field_span *span, size_t columns, const loaded_field *field) {
  *span = (field_span){0};
  field_matrix_init(&span->basis, 0, columns, field);
}

void field_span_clear(field_span *span) {
  field_matrix_clear(&span->basis);
  free(span->pivots);
  *span = (field_span){0};
}

size_t field_span_add(field_span *span, const field_matrix *rows, size_t *chosen,
                      const loaded_field *field) {
  assert(rows->columns == span->basis.columns);
  return field_operations_of(field)->add(span, rows, chosen);
}

void field_span_reduce(field_matrix *rows, const field_span *span, const loaded_field *field) {
  assert(rows->columns == span->basis.columns);
  field_operations_of(field)->reduce(rows, span);
}

void field_span_sort(field_span *span) {
  matrix_sort_rows(&span->basis, span->pivots, span->basis.rows);
}

void field_span_free_columns(size_t *columns, const field_span *span) {
  span_free_columns(columns, span);
}

void field_span_spin(field_span *span, const field_matrix *generators, size_t count,
                     const loaded_field *field) {
  field_operations_of(field)->spin(span, generators, count);
}

void field_matrix_init_restriction(field_matrix *action, const field_matrix *g,
                                   const field_span *span, const loaded_field *field) {
  field_matrix at_pivots;
  field_matrix_init_columns(&at_pivots, g, span->pivots, span->basis.rows);
  field_matrix_init_product(action, &span->basis, &at_pivots, field);
  field_matrix_clear(&at_pivots);
}

void field_matrix_init_quotient(field_matrix *action, const field_matrix *g, const field_span *span,
                                const loaded_field *field) {
  size_t dimension = span->basis.columns - span->basis.rows;
  size_t *complement = allocate(dimension, sizeof *complement);
  field_span_free_columns(complement, span);
  field_matrix images, at_pivots, tails;
  field_matrix_init_rows(&images, g, complement, dimension);
  field_matrix_init_columns(action, &images, complement, dimension);
  field_matrix_init_columns(&at_pivots, &images, span->pivots, span->basis.rows);
  field_matrix_init_columns(&tails, &span->basis, complement, dimension);
  field_matrix_multiply_subtract(action, &at_pivots, &tails, field);
  field_matrix_clear(&tails);
  field_matrix_clear(&at_pivots);
  field_matrix_clear(&images);
  free(complement);
}
