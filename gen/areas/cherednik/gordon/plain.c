#include "gen/areas/cherednik/gordon/plain.h"

void plain_degree_init(plain_degree *piece, const dense *action, const plain_algebra *algebra) {
  *piece = (plain_degree){.dimension = action[0].rows,
                          .action = dense_array_new(algebra->element_count)};
  for (size_t g = 0; g < algebra->element_count; g++)
    dense_init_window(piece->action + g, action + g, dense_whole(action + g), algebra->field);
}

void plain_degree_clear(plain_degree *piece, const plain_algebra *algebra) {
  dense_array_free(piece->action, algebra->element_count, algebra->field);
  dense_clear(&piece->raising, algebra->field);
  dense_clear(&piece->lowering, algebra->field);
}

/* The matrix of y_i x_j = x_j y_i + [y_i, x_j]. */
static void init_block(dense *block, const plain_degree *piece, size_t j, size_t i,
                       const plain_algebra *algebra) {
  const arithmetic *field = algebra->field;
  size_t size = piece->dimension, below = piece->raising.rows / algebra->rank;
  dense down, up;
  dense_init_window(&down, &piece->lowering, (window){0, i * below, size, below}, field);
  dense_init_window(&up, &piece->raising, (window){j * below, 0, below, size}, field);
  dense_init_product(block, &down, &up, field);
  dense_clear(&down, field);
  dense_clear(&up, field);
  if (i == j) dense_add_scalar(block, &algebra->t, field);
  const dense *reflections = piece->action + algebra->element_count - algebra->reflection_count;
  for (size_t s = 0; s < algebra->reflection_count; s++)
    dense_add_multiple(block, reflections + s,
                       algebra->weights + (s * algebra->rank + j) * algebra->rank + i, field);
}

/* The rows of `lowering` are an echelon basis, so coordinates are read at their pivots. */
static void raise_action(plain_degree *piece, const size_t *pivots, const plain_algebra *algebra) {
  const arithmetic *field = algebra->field;
  for (size_t g = 0; g < algebra->element_count; g++) {
    dense tensor, columns, action;
    dense_init_kronecker(&tensor, algebra->on_dual + g, piece->action + g, field);
    dense_init_columns(&columns, &tensor, pivots, piece->dimension, field);
    dense_init_product(&action, &piece->lowering, &columns, field);
    dense_replace(piece->action + g, &action, field);
    dense_clear(&tensor, field);
    dense_clear(&columns, field);
  }
}

void plain_degree_raise(plain_degree *piece, const plain_algebra *algebra) {
  const arithmetic *field = algebra->field;
  size_t size = piece->dimension, rank = algebra->rank;
  dense gram, block;
  dense_init(&gram, rank * size, rank * size, field);
  for (size_t j = 0; j < rank; j++)
    for (size_t i = 0; i < rank; i++) {
      init_block(&block, piece, j, i, algebra);
      dense_paste(&gram, j * size, i * size, &block, dense_whole(&block), field);
      dense_clear(&block, field);
    }
  dense_clear(&piece->raising, field);
  dense_clear(&piece->lowering, field);
  size_t *pivots = allocate(rank * size, sizeof *pivots);
  piece->dimension = dense_init_factors(&piece->raising, &piece->lowering, pivots, &gram, field);
  raise_action(piece, pivots, algebra);
  free(pivots);
  dense_clear(&gram, field);
}
