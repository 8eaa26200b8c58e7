#include "gen/areas/cherednik/gordon/dense.h"

#include "gen/algebra/field/echelon.h"
#include "gen/areas/cherednik/gordon/exact_matrix.h"

static void note_shape(dense *m, const arithmetic *field) {
  m->rows = field->kernels ? m->finite.rows : m->exact.rows;
  m->columns = field->kernels ? m->finite.columns : m->exact.columns;
}

void dense_init(dense *m, size_t rows, size_t columns, const arithmetic *field) {
  if (field->kernels)
    field_matrix_init(&m->finite, rows, columns, field->kernels);
  else
    scalar_matrix_init(&m->exact, rows, columns, field->scalars);
  note_shape(m, field);
}

void dense_init_identity(dense *m, size_t size, const arithmetic *field) {
  if (field->kernels)
    field_matrix_init_identity(&m->finite, size, field->kernels);
  else
    scalar_matrix_init_identity(&m->exact, size, field->scalars);
  note_shape(m, field);
}

void dense_clear(dense *m, const arithmetic *field) {
  if (field->kernels)
    field_matrix_clear(&m->finite);
  else
    scalar_matrix_clear(&m->exact, field->scalars);
  memset(m, 0, sizeof *m);
}

void dense_replace(dense *m, dense *other, const arithmetic *field) {
  dense_clear(m, field);
  *m = *other;
  memset(other, 0, sizeof *other);
}

dense *dense_array_new(size_t count) {
  return allocate_zeroed(count, sizeof(dense));
}

void dense_array_free(dense *array, size_t count, const arithmetic *field) {
  for (size_t i = 0; array && i < count; i++)
    if (field->kernels ? array[i].finite.entries != NULL : array[i].exact.entries != NULL)
      dense_clear(array + i, field);
  free(array);
}

void dense_get(scalar *x, const dense *m, size_t i, size_t j, const arithmetic *field) {
  if (field->kernels)
    x->element = field_matrix_get(&m->finite, i, j);
  else
    scalar_set(x, scalar_matrix_at(&m->exact, i, j), field->scalars);
}

void dense_set(dense *m, size_t i, size_t j, const scalar *x, const arithmetic *field) {
  if (field->kernels)
    field_matrix_set(&m->finite, i, j, x->element);
  else
    scalar_set(scalar_matrix_at(&m->exact, i, j), x, field->scalars);
}

bool dense_is_zero(const dense *m, const arithmetic *field) {
  if (field->kernels) return field_matrix_is_zero(&m->finite);
  for (size_t i = 0; i < m->rows * m->columns; i++)
    if (!scalar_is_zero(m->exact.entries + i, field->scalars)) return false;
  return true;
}

bool dense_equal(const dense *a, const dense *b, const arithmetic *field) {
  return field->kernels ? field_matrix_equal(&a->finite, &b->finite)
                        : scalar_matrix_equal(&a->exact, &b->exact, field->scalars);
}

void dense_paste(dense *m, size_t row, size_t column, const dense *from, window part,
                 const arithmetic *field) {
  if (part.rows == 0 || part.columns == 0) return;
  if (field->kernels) {
    field_matrix_copy_block(&m->finite, row, column, &from->finite, part.row, part.column,
                            part.rows, part.columns);
    return;
  }
  for (size_t i = 0; i < part.rows; i++)
    for (size_t j = 0; j < part.columns; j++)
      dense_set(m, row + i, column + j,
                scalar_matrix_at(&from->exact, part.row + i, part.column + j), field);
}

void dense_init_window(dense *m, const dense *from, window part, const arithmetic *field) {
  dense_init(m, part.rows, part.columns, field);
  dense_paste(m, 0, 0, from, part, field);
}

void dense_init_columns(dense *m, const dense *from, const size_t *columns, size_t count,
                        const arithmetic *field) {
  if (field->kernels) {
    field_matrix_init_columns(&m->finite, &from->finite, columns, count);
    note_shape(m, field);
    return;
  }
  dense_init(m, from->rows, count, field);
  for (size_t j = 0; j < count; j++)
    dense_paste(m, 0, j, from, (window){0, columns[j], from->rows, 1}, field);
}

void dense_init_reshaped(dense *m, dense *from, size_t columns, const arithmetic *field) {
  size_t rows = from->rows * from->columns / columns;
  if (field->kernels) {
    field_matrix_init_reshaped(&m->finite, &from->finite, rows, columns);
    dense_clear(from, field);
  } else {
    m->exact = (scalar_matrix){rows, columns, from->exact.entries};
    memset(from, 0, sizeof *from);
  }
  note_shape(m, field);
}

void dense_init_transpose(dense *m, const dense *a, const arithmetic *field) {
  if (field->kernels)
    field_matrix_init_transpose(&m->finite, &a->finite);
  else
    scalar_matrix_init_transpose(&m->exact, &a->exact, field->scalars);
  note_shape(m, field);
}

void dense_add_multiple(dense *m, const dense *a, const scalar *factor, const arithmetic *field) {
  if (field->kernels) {
    field_matrix_add_multiple(&m->finite, &a->finite, factor->element, field->kernels);
    return;
  }
  for (size_t i = 0; i < m->rows * m->columns; i++)
    scalar_add_product(m->exact.entries + i, factor, a->exact.entries + i, field->scalars);
}

void dense_add_scalar(dense *m, const scalar *x, const arithmetic *field) {
  if (field->kernels) {
    field_matrix_add_scalar(&m->finite, x->element, field->kernels);
    return;
  }
  for (size_t i = 0; i < m->rows; i++) {
    scalar *entry = scalar_matrix_at(&m->exact, i, i);
    scalar_add(entry, entry, x, field->scalars);
  }
}

void dense_subtract(dense *m, const dense *a, const arithmetic *field) {
  scalar minus_one;
  scalar_init(&minus_one, field->scalars);
  scalar_set_integer(&minus_one, -1, field->scalars);
  dense_add_multiple(m, a, &minus_one, field);
  scalar_clear(&minus_one, field->scalars);
}

void dense_init_product(dense *m, const dense *a, const dense *b, const arithmetic *field) {
  if (field->kernels)
    field_matrix_init_product(&m->finite, &a->finite, &b->finite, field->kernels);
  else
    exact_matrix_init_product(&m->exact, &a->exact, &b->exact, field->scalars);
  note_shape(m, field);
}

void dense_init_kronecker(dense *m, const dense *a, const dense *b, const arithmetic *field) {
  dense_init(m, a->rows * b->rows, a->columns * b->columns, field);
  scalar entry;
  scalar_init(&entry, field->scalars);
  for (size_t i = 0; i < a->rows; i++)
    for (size_t j = 0; j < a->columns; j++) {
      dense_get(&entry, a, i, j, field);
      if (scalar_is_zero(&entry, field->scalars)) continue;
      dense block;
      dense_init(&block, b->rows, b->columns, field);
      dense_add_multiple(&block, b, &entry, field);
      dense_paste(m, i * b->rows, j * b->columns, &block, dense_whole(&block), field);
      dense_clear(&block, field);
    }
  scalar_clear(&entry, field->scalars);
}

size_t dense_echelon(dense *m, size_t *pivots, const arithmetic *field) {
  return field->kernels ? field_matrix_echelon(&m->finite, pivots, field->kernels)
                        : exact_matrix_echelon(&m->exact, pivots, field->scalars);
}

bool dense_has_rank(dense *m, size_t rank, const arithmetic *field) {
  return rank == 0 ||
         (!field->kernels && exact_matrix_shows_rank(&m->exact, rank, field->scalars)) ||
         dense_echelon(m, NULL, field) >= rank;
}

void dense_init_left_kernel(dense *m, const dense *a, const arithmetic *field) {
  if (field->kernels) {
    field_matrix_init_left_kernel(&m->finite, &a->finite, field->kernels);
  } else {
    dense transpose;
    dense_init_transpose(&transpose, a, field);
    scalar_matrix_init_kernel(&m->exact, &transpose.exact, field->scalars);
    dense_clear(&transpose, field);
  }
  note_shape(m, field);
}

void dense_init_eigenspace(dense *m, const dense *rows, dense *images, const scalar *eigenvalue,
                           const arithmetic *field) {
  scalar negative;
  scalar_init(&negative, field->scalars);
  scalar_negate(&negative, eigenvalue, field->scalars);
  dense_add_multiple(images, rows, &negative, field);
  scalar_clear(&negative, field->scalars);
  dense combinations;
  dense_init_left_kernel(&combinations, images, field);
  dense_init_product(m, &combinations, rows, field);
  dense_clear(&combinations, field);
}

bool dense_init_inverse(dense *m, const dense *a, const arithmetic *field) {
  bool ok = field->kernels ? field_matrix_init_inverse(&m->finite, &a->finite, field->kernels)
                           : scalar_matrix_init_inverse(&m->exact, &a->exact, field->scalars);
  if (!ok) memset(m, 0, sizeof *m);
  note_shape(m, field);
  return ok;
}

size_t dense_init_factors(dense *left, dense *right, size_t *pivots, const dense *product,
                          const arithmetic *field) {
  size_t *columns = pivots ? pivots : allocate(product->columns, sizeof *columns);
  dense reduced;
  dense_init_window(&reduced, product, dense_whole(product), field);
  size_t rank = dense_echelon(&reduced, columns, field);
  dense_init_columns(left, product, columns, rank, field);
  dense_init_window(right, &reduced, (window){0, 0, rank, product->columns}, field);
  dense_clear(&reduced, field);
  if (!pivots) free(columns);
  return rank;
}
