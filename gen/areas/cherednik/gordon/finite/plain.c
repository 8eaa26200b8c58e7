#include "gen/areas/cherednik/gordon/finite/plain.h"

void plain_degree_init(plain_degree *piece, const dense_matrix *action,
                       const plain_algebra *algebra) {
  *piece = (plain_degree){.dimension = action[0].rows,
                          .action = dense_array_new(algebra->element_count)};
  for (size_t g = 0; g < algebra->element_count; g++)
    dense_init_window(piece->action + g, action + g, dense_whole(action + g));
  dense_init(&piece->raising, 0, piece->dimension, algebra->field);
  dense_init(&piece->lowering, piece->dimension, 0, algebra->field);
}

void plain_degree_clear(plain_degree *piece, const plain_algebra *algebra) {
  dense_array_free(piece->action, algebra->element_count);
  dense_clear(&piece->raising);
  dense_clear(&piece->lowering);
}

/* The matrix of y_i x_j = x_j y_i + [y_i, x_j]. */
static void init_block(dense_matrix *block, const plain_degree *piece, size_t j, size_t i,
                       const plain_algebra *algebra) {
  size_t size = piece->dimension, below = piece->raising.rows / algebra->rank;
  dense_matrix down, up;
  dense_init_window(&down, &piece->lowering, (matrix_window){0, i * below, size, below});
  dense_init_window(&up, &piece->raising, (matrix_window){j * below, 0, below, size});
  dense_init_product(block, &down, &up);
  dense_clear(&down);
  dense_clear(&up);
  if (i == j) dense_add_scalar(block, &algebra->t);
  const dense_matrix *reflections =
      piece->action + algebra->element_count - algebra->reflection_count;
  for (size_t s = 0; s < algebra->reflection_count; s++)
    dense_add_multiple(block, reflections + s,
                       algebra->weights + (s * algebra->rank + j) * algebra->rank + i);
}

/* The rows of `lowering` are an echelon basis, so coordinates are read at their pivots. */
static void raise_action(plain_degree *piece, const size_t *pivots, const plain_algebra *algebra) {
  for (size_t g = 0; g < algebra->element_count; g++) {
    dense_matrix tensor, columns, action;
    dense_init_kronecker(&tensor, algebra->on_dual + g, piece->action + g);
    dense_init_columns(&columns, &tensor, pivots, piece->dimension);
    dense_init_product(&action, &piece->lowering, &columns);
    dense_replace(piece->action + g, &action);
    dense_clear(&tensor);
    dense_clear(&columns);
  }
}

void plain_degree_raise(plain_degree *piece, const plain_algebra *algebra) {
  const matrix_field *field = algebra->field;
  size_t size = piece->dimension, rank = algebra->rank;
  dense_matrix gram, block;
  dense_init(&gram, rank * size, rank * size, field);
  for (size_t j = 0; j < rank; j++)
    for (size_t i = 0; i < rank; i++) {
      init_block(&block, piece, j, i, algebra);
      dense_paste(&gram, j * size, i * size, &block, dense_whole(&block));
      dense_clear(&block);
    }
  dense_clear(&piece->raising);
  dense_clear(&piece->lowering);
  size_t *pivots = allocate(rank * size, sizeof *pivots);
  piece->dimension = dense_init_factors(&piece->raising, &piece->lowering, pivots, &gram);
  raise_action(piece, pivots, algebra);
  free(pivots);
  dense_clear(&gram);
}
