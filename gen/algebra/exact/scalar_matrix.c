#include "gen/algebra/exact/scalar_matrix.h"

#include "gen/algebra/exact/scalar_read.h"

void scalar_matrix_init(scalar_matrix *m, size_t rows, size_t columns, const scalar_field *field) {
  *m = (scalar_matrix){rows, columns, scalar_vector_new(rows * columns, field)};
}

void scalar_matrix_clear(scalar_matrix *m, const scalar_field *field) {
  scalar_vector_free(m->entries, m->rows * m->columns, field);
  *m = (scalar_matrix){0};
}

void scalar_matrix_init_identity(scalar_matrix *m, size_t size, const scalar_field *field) {
  scalar_matrix_init(m, size, size, field);
  for (size_t i = 0; i < size; i++) scalar_set_integer(scalar_matrix_at(m, i, i), 1, field);
}

void scalar_matrix_init_copy(scalar_matrix *m, const scalar_matrix *a, const scalar_field *field) {
  scalar_matrix_init(m, a->rows, a->columns, field);
  for (size_t i = 0; i < a->rows * a->columns; i++)
    scalar_set(m->entries + i, a->entries + i, field);
}

void scalar_matrix_init_transpose(scalar_matrix *m, const scalar_matrix *a,
                                  const scalar_field *field) {
  scalar_matrix_init(m, a->columns, a->rows, field);
  for (size_t i = 0; i < a->rows; i++)
    for (size_t j = 0; j < a->columns; j++)
      scalar_set(scalar_matrix_at(m, j, i), scalar_matrix_at(a, i, j), field);
}

/* Adds a multiple of row k of a to row i of m. */
static void add_row(scalar_matrix *m, size_t i, const scalar *factor, const scalar_matrix *a,
                    size_t k, const scalar_field *field) {
  if (scalar_is_zero(factor, field)) return;
  for (size_t j = 0; j < m->columns; j++)
    scalar_add_product(scalar_matrix_at(m, i, j), factor, scalar_matrix_at(a, k, j), field);
}

void scalar_matrix_init_product(scalar_matrix *m, const scalar_matrix *a, const scalar_matrix *b,
                                const scalar_field *field) {
  scalar_matrix_init(m, a->rows, b->columns, field);
  for (size_t i = 0; i < a->rows; i++)
    for (size_t k = 0; k < a->columns; k++) add_row(m, i, scalar_matrix_at(a, i, k), b, k, field);
}

bool scalar_matrix_init_entries(scalar_matrix *m, const entry_matrix *entries,
                                const scalar_field *field, context *ctx) {
  scalar_matrix_init(m, entries->rows, entries->columns, field);
  for (size_t i = 0; i < m->rows * m->columns; i++) {
    if (scalar_evaluate(m->entries + i, entries->entries[i], field, ctx)) continue;
    scalar_matrix_clear(m, field);
    return false;
  }
  return true;
}

bool scalar_matrix_equal(const scalar_matrix *a, const scalar_matrix *b,
                         const scalar_field *field) {
  bool is_equal = a->rows == b->rows && a->columns == b->columns;
  for (size_t i = 0; is_equal && i < a->rows * a->columns; i++)
    is_equal = scalar_equal(a->entries + i, b->entries + i, field);
  return is_equal;
}

/* Makes a column 1 in this row and 0 in the others. */
static void clear_column(scalar_matrix *m, size_t row, size_t column, const scalar_field *field) {
  scalar factor;
  scalar_init(&factor, field);
  scalar_invert(&factor, scalar_matrix_at(m, row, column), field);
  for (size_t j = column; j < m->columns; j++)
    scalar_multiply(scalar_matrix_at(m, row, j), scalar_matrix_at(m, row, j), &factor, field);
  for (size_t i = 0; i < m->rows; i++) {
    scalar_negate(&factor, scalar_matrix_at(m, i, column), field);
    if (i != row) add_row(m, i, &factor, m, row, field);
  }
  scalar_clear(&factor, field);
}

/* Unless `determinant` is NULL, it is multiplied by the pivots and the signs of the exchanges. */
static size_t eliminate(scalar_matrix *m, size_t *pivots, scalar *determinant,
                        const scalar_field *field) {
  size_t rank = 0;
  for (size_t column = 0; column < m->columns; column++) {
    size_t row = rank;
    while (row < m->rows && scalar_is_zero(scalar_matrix_at(m, row, column), field)) row++;
    if (row == m->rows) continue;
    if (determinant) {
      scalar_multiply(determinant, determinant, scalar_matrix_at(m, row, column), field);
      if (row != rank) scalar_negate(determinant, determinant, field);
    }
    for (size_t j = column; j < m->columns; j++)
      scalar_swap(scalar_matrix_at(m, row, j), scalar_matrix_at(m, rank, j));
    clear_column(m, rank, column, field);
    if (pivots) pivots[rank] = column;
    rank++;
  }
  return rank;
}

size_t scalar_matrix_echelon(scalar_matrix *m, size_t *pivots, const scalar_field *field) {
  return eliminate(m, pivots, NULL, field);
}

void scalar_matrix_determinant(scalar *x, const scalar_matrix *a, const scalar_field *field) {
  scalar_matrix work;
  scalar_matrix_init_copy(&work, a, field);
  scalar_set_integer(x, 1, field);
  if (eliminate(&work, NULL, x, field) < a->rows) scalar_set_integer(x, 0, field);
  scalar_matrix_clear(&work, field);
}

bool scalar_matrix_init_inverse(scalar_matrix *m, const scalar_matrix *a,
                                const scalar_field *field) {
  size_t n = a->rows;
  scalar_matrix both;
  scalar_matrix_init(&both, n, 2 * n, field);
  for (size_t i = 0; i < n; i++) {
    for (size_t j = 0; j < n; j++)
      scalar_set(scalar_matrix_at(&both, i, j), scalar_matrix_at(a, i, j), field);
    scalar_set_integer(scalar_matrix_at(&both, i, n + i), 1, field);
  }
  scalar_matrix_echelon(&both, NULL, field);
  bool is_regular = n == 0 || !scalar_is_zero(scalar_matrix_at(&both, n - 1, n - 1), field);
  if (is_regular) scalar_matrix_init(m, n, n, field);
  for (size_t i = 0; is_regular && i < n; i++)
    for (size_t j = 0; j < n; j++)
      scalar_swap(scalar_matrix_at(m, i, j), scalar_matrix_at(&both, i, n + j));
  scalar_matrix_clear(&both, field);
  return is_regular;
}

void scalar_matrix_init_kernel(scalar_matrix *m, const scalar_matrix *a,
                               const scalar_field *field) {
  scalar_matrix reduced;
  scalar_matrix_init_copy(&reduced, a, field);
  size_t *pivots = allocate(a->rows, sizeof *pivots);
  size_t rank = scalar_matrix_echelon(&reduced, pivots, field), passed = 0;
  scalar_matrix_init(m, a->columns - rank, a->columns, field);
  for (size_t column = 0; column < a->columns; column++) {
    if (passed < rank && pivots[passed] == column) {
      passed++;
      continue;
    }
    size_t row = column - passed;
    scalar_set_integer(scalar_matrix_at(m, row, column), 1, field);
    for (size_t i = 0; i < passed; i++)
      scalar_negate(scalar_matrix_at(m, row, pivots[i]), scalar_matrix_at(&reduced, i, column),
                    field);
  }
  free(pivots);
  scalar_matrix_clear(&reduced, field);
}
