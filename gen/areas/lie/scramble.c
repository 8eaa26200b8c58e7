/* The same algebra in a random basis. */
#include "gen/areas/lie/algebra.h"

/* Over Q a permutation times a few transvections keeps the structure constants small integers. */
static void set_unimodular(ground_matrix *matrix, random_stream *stream) {
  size_t n = matrix->rows, *order = allocate_zeroed(n, sizeof *order);
  for (size_t i = 0; i < n; i++) {
    size_t j = random_below(stream, i + 1);
    order[i] = order[j];
    order[j] = i;
  }
  for (size_t i = 0; i < n; i++) ground_matrix_put_integer(matrix, i, order[i], 1);
  free(order);
  for (size_t step = 0; n > 1 && step < 2 * n; step++) {
    size_t i = random_below(stream, n), j = (i + 1 + random_below(stream, n - 1)) % n;
    ground_matrix_add_row(matrix, i, matrix, j, random_word(stream) & 1 ? 1 : -1);
  }
}

/* A lower times an upper triangular matrix with units on the diagonal is invertible, so that the
   search for a random invertible matrix has an end. */
static void set_triangular_product(ground_matrix *matrix, random_stream *stream) {
  ground_matrix lower, upper;
  ground_matrix_init(&lower, matrix->rows, matrix->rows, matrix->field);
  ground_matrix_init(&upper, matrix->rows, matrix->rows, matrix->field);
  ground_matrix_randomize(&lower, stream);
  ground_matrix_randomize(&upper, stream);
  for (size_t i = 0; i < matrix->rows; i++)
    for (size_t j = i; j < matrix->rows; j++) {
      field_matrix_set(&lower.finite, i, j, i == j);
      field_matrix_set(&upper.finite, j, i, i == j);
    }
  ground_matrix_multiply(matrix, &lower, &upper);
  ground_matrix_clear(&lower);
  ground_matrix_clear(&upper);
}

static void init_invertible(ground_matrix *matrix, size_t size, const ground_field *field,
                            random_stream *stream) {
  ground_matrix_init(matrix, size, size, field);
  if (field->characteristic == 0) {
    set_unimodular(matrix, stream);
    return;
  }
  for (int tries = 0; tries < 16; tries++) {
    ground_matrix_randomize(matrix, stream);
    if (ground_matrix_rank(matrix) == size) return;
  }
  set_triangular_product(matrix, stream);
}

typedef struct {
  ground_matrix table, inverse;
} new_basis;

static void store_brackets(void *closure, size_t b, ground_matrix *brackets) {
  new_basis *basis = closure;
  size_t d = brackets->columns;
  ground_matrix coordinates;
  ground_matrix_init_product(&coordinates, brackets, &basis->inverse);
  for (size_t a = 0; a < b; a++) {
    ground_matrix_add_row(&basis->table, a * d + b, &coordinates, a, 1);
    ground_matrix_add_row(&basis->table, b * d + a, &coordinates, a, -1);
  }
  ground_matrix_clear(&coordinates);
}

void lie_algebra_scramble(lie_algebra *algebra, random_stream *stream) {
  size_t d = algebra->dimension;
  new_basis basis;
  ground_matrix rows, mixing, mixed;
  init_invertible(&rows, d, &algebra->field, stream);
  ground_matrix_init_inverse(&basis.inverse, &rows);
  ground_matrix_init(&basis.table, d * d, d, &algebra->field);
  lie_algebra_visit_brackets(NULL, algebra, &rows, store_brackets, &basis);
  ground_matrix_clear(&algebra->table);
  algebra->table = basis.table;

  init_invertible(&mixing, algebra->cartan.rows, &algebra->field, stream);
  ground_matrix_init_product(&mixed, &mixing, &algebra->cartan);
  ground_matrix_multiply(&algebra->cartan, &mixed, &basis.inverse);
  ground_matrix_clear(&rows), ground_matrix_clear(&basis.inverse);
  ground_matrix_clear(&mixing), ground_matrix_clear(&mixed);
}
