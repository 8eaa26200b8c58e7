/* The Jacobiator J(x, y, z) is trilinear, so random x and y show whether it vanishes, and each of
   them can then be traded for a basis element. */
#include "gen/areas/lie/algebra.h"

/* The first k with J(x, y, e_k) not zero, or the dimension. The pair is the rows x and y. */
static size_t first_violation(const lie_algebra *algebra, const ground_matrix *pair) {
  ground_matrix actions, bracket, action, forward, backward;
  lie_algebra_init_actions(&actions, algebra, pair);
  ground_matrix x = ground_matrix_rows(pair, 0, 1);
  ground_matrix of_x = lie_action(&actions, 0), of_y = lie_action(&actions, 1);
  ground_matrix_init_product(&bracket, &x, &of_y);
  lie_algebra_init_actions(&action, algebra, &bracket);
  ground_matrix_init_product(&forward, &of_x, &of_y);
  ground_matrix_init_product(&backward, &of_y, &of_x);
  ground_matrix_subtract(&forward, &backward);
  ground_matrix_subtract(&forward, &action);
  size_t k = ground_matrix_leading_row(&forward);
  ground_matrix_clear(&actions), ground_matrix_clear(&bracket), ground_matrix_clear(&action);
  ground_matrix_clear(&forward), ground_matrix_clear(&backward);
  return k;
}

static void set_basis_element(ground_matrix *pair, size_t row, size_t index) {
  ground_matrix unit;
  ground_matrix_init(&unit, 1, pair->columns, pair->field);
  ground_matrix_put_integer(&unit, 0, index, 1);
  ground_matrix_copy_row(pair, row, &unit, 0);
  ground_matrix_clear(&unit);
}

static bool fail_with_triple(const lie_algebra *algebra, ground_matrix *pair, size_t k,
                             context *ctx) {
  set_basis_element(pair, 1, k);
  size_t j = first_violation(algebra, pair);
  set_basis_element(pair, 0, j);
  size_t i = first_violation(algebra, pair);
  size_t least = FLINT_MIN(i, FLINT_MIN(j, k)), most = FLINT_MAX(i, FLINT_MAX(j, k));
  return fail(
      ctx, STATUS_INPUT,
      "this is no Lie algebra: the basis elements %zu, %zu and %zu break the Jacobi identity",
      least + 1, i + j + k - least - most + 1, most + 1);
}

bool lie_algebra_test_jacobi(const lie_algebra *algebra, random_stream *stream, context *ctx) {
  const ground_field *field = &algebra->field;
  double q = field->characteristic ? (double)field->finite.scalars.order : 1 << 20, doubt = 1;
  ground_matrix pair;
  ground_matrix_init(&pair, 2, algebra->dimension, field);
  bool holds = true;
  while (holds && doubt >= 0x1p-20) {
    ground_matrix_randomize(&pair, stream);
    size_t k = first_violation(algebra, &pair);
    holds = k == algebra->dimension || fail_with_triple(algebra, &pair, k, ctx);
    doubt *= (2 - 1 / q) / q;
  }
  ground_matrix_clear(&pair);
  return holds;
}
