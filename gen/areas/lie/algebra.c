#include "gen/areas/lie/algebra.h"

/* The ceiling keeps each weight space of a Chevalley algebra within a graded_vector. */
const limit lie_dimension_limit = {"lie-dimension", 512, 2048, "dimensions of a Lie algebra"};

bool lie_dimension_check(size_t dimension, context *ctx) {
  return dimension <= limit_value(ctx, &lie_dimension_limit) ||
         fail_limit(ctx, &lie_dimension_limit, "the algebra has dimension %zu", dimension);
}

bool lie_algebra_init(lie_algebra *algebra, const finite_field *scalars, size_t dimension,
                      context *ctx) {
  *algebra = (lie_algebra){.dimension = dimension};
  if (!lie_dimension_check(dimension, ctx) || !ground_field_init(&algebra->field, scalars, ctx))
    return false;
  ground_matrix_init(&algebra->table, dimension * dimension, dimension, &algebra->field);
  return true;
}

bool lie_algebra_init_chevalley(lie_algebra *algebra, const root_datum *datum,
                                const finite_field *scalars, context *ctx) {
  size_t d = root_datum_dimension(datum), rank = (size_t)datum->roots.rank;
  if (!lie_algebra_init(algebra, scalars, d, ctx)) return false;
  basis_term *terms = allocate(rank, sizeof *terms);
  for (size_t row = 0; row < d * d; row++)
    for (int t = root_datum_bracket(terms, datum, (int)(row / d), (int)(row % d)); t-- > 0;)
      ground_matrix_put_integer(&algebra->table, row, terms[t].index, terms[t].coefficient);
  free(terms);
  ground_matrix_init(&algebra->cartan, rank, d, &algebra->field);
  for (size_t i = 0; i < rank; i++) ground_matrix_put_integer(&algebra->cartan, i, d - rank + i, 1);
  return true;
}

void lie_algebra_clear(lie_algebra *algebra) {
  ground_matrix_clear(&algebra->table);
  ground_matrix_clear(&algebra->cartan);
  ground_matrix_clear(&algebra->matrices);
  ground_field_clear(&algebra->field);
  free(algebra->positions);
  *algebra = (lie_algebra){0};
}

void lie_algebra_mirror(lie_algebra *algebra, size_t i, size_t j) {
  size_t d = algebra->dimension;
  ground_matrix_add_row(&algebra->table, j * d + i, &algebra->table, i * d + j, -1);
}
