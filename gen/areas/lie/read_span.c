/* The Lie algebra that matrices span. Its basis is those that do not depend on earlier ones. */
#include "gen/areas/lie/read.h"
#include "gen/base/progress.h"

/* A member's coordinates are found from as many of its entries as the span has dimensions. */
typedef struct {
  const ground_matrix *basis;
  size_t *pivots;
  ground_matrix inverse;
} matrix_span;

static void matrix_span_init(matrix_span *span, const ground_matrix *basis) {
  ground_matrix transpose, square;
  size_t rank;
  ground_matrix_init_transpose(&transpose, basis);
  *span =
      (matrix_span){.basis = basis, .pivots = ground_matrix_independent_rows(&rank, &transpose)};
  ground_matrix_init_columns(&square, basis, span->pivots, rank);
  ground_matrix_init_inverse(&span->inverse, &square);
  ground_matrix_clear(&transpose);
  ground_matrix_clear(&square);
}

/* Returns the first of the rows that lies outside the span, or their number. */
static size_t set_coordinates(ground_matrix *coordinates, const matrix_span *span,
                              const ground_matrix *rows) {
  ground_matrix entries, rebuilt;
  ground_matrix_init_columns(&entries, rows, span->pivots, span->basis->rows);
  ground_matrix_multiply(coordinates, &entries, &span->inverse);
  ground_matrix_init_product(&rebuilt, coordinates, span->basis);
  ground_matrix_subtract(&rebuilt, rows);
  size_t outside = ground_matrix_leading_row(&rebuilt);
  ground_matrix_clear(&entries);
  ground_matrix_clear(&rebuilt);
  return outside;
}

/* The commutators of square i with the later ones. The squares stand one above the other. */
static void init_commutators(ground_matrix *commutators, const ground_matrix *squares, size_t i) {
  size_t size = squares->columns, later = squares->rows / size - i - 1;
  ground_matrix x = lie_action(squares, i), forward, backward;
  ground_matrix_init(commutators, later, size * size, squares->field);
  ground_matrix_init(&forward, size, size, squares->field);
  ground_matrix_init(&backward, size, size, squares->field);
  for (size_t j = 0; j < later; j++) {
    ground_matrix y = lie_action(squares, i + 1 + j);
    ground_matrix_multiply(&forward, &x, &y);
    ground_matrix_multiply(&backward, &y, &x);
    ground_matrix_subtract(&forward, &backward);
    ground_matrix_flatten(commutators, j, &forward);
  }
  ground_matrix_clear(&forward);
  ground_matrix_clear(&backward);
}

static bool set_table(lie_algebra *algebra, const matrix_span *span, const entry_matrix *given,
                      context *ctx) {
  size_t d = algebra->dimension, size = algebra->matrix_size;
  ground_matrix squares, commutators;
  ground_matrix_init(&squares, d * size, size, &algebra->field);
  for (size_t i = 0; i < d; i++) {
    ground_matrix square = lie_action(&squares, i);
    ground_matrix_unflatten(&square, &algebra->matrices, i);
  }
  progress_begin(ctx, "commutators", (double)d * (double)(d - 1) / 2);
  bool is_closed = true;
  for (size_t i = 0; is_closed && i + 1 < d; i++) {
    ground_matrix brackets = ground_matrix_rows(&algebra->table, i * d + i + 1, d - i - 1);
    init_commutators(&commutators, &squares, i);
    size_t outside = i + 1 + set_coordinates(&brackets, span, &commutators);
    ground_matrix_clear(&commutators);
    for (size_t j = i + 1; j < d; j++) lie_algebra_mirror(algebra, i, j);
    is_closed = outside == d ||
                fail_at(ctx, given[algebra->positions[i]].where,
                        "the matrices span no Lie algebra: the commutator of matrices %zu and %zu "
                        "is not in their span",
                        algebra->positions[i] + 1, algebra->positions[outside] + 1);
    progress_advance(ctx, (double)brackets.rows);
  }
  progress_end(ctx);
  ground_matrix_clear(&squares);
  return is_closed;
}

static bool read_cartan_matrices(algebra_reader *reader, document *doc, const matrix_span *span,
                                 const expression *list, context *ctx) {
  lie_algebra *algebra = reader->algebra;
  entry_matrix *matrices = arena_allocate(&doc->memory, list->count, sizeof *matrices);
  for (size_t i = 0; i < list->count; i++) {
    if (!matrix_from_tree(&matrices[i], doc, list->operands[i], ctx)) return false;
    if (matrices[i].rows != algebra->matrix_size || matrices[i].columns != algebra->matrix_size)
      return fail_at(ctx, matrices[i].where,
                     "expected a square matrix of size %zu, as the others are",
                     algebra->matrix_size);
  }
  ground_matrix rows;
  if (!reader_init_rows(&rows, reader, &algebra->field, matrices, list->count, ctx)) return false;
  ground_matrix_init(&algebra->cartan, list->count, algebra->dimension, &algebra->field);
  size_t outside = set_coordinates(&algebra->cartan, span, &rows);
  ground_matrix_clear(&rows);
  return outside == list->count ||
         fail_at(ctx, matrices[outside].where, "this matrix of `cartan` is not in the algebra");
}

static bool is_list_of_matrices(const expression *tree) {
  for (int depth = 0; depth < 3; depth++, tree = tree->operands[0])
    if (!tree || tree->kind != EXPRESSION_LIST || tree->count == 0) return false;
  return true;
}

/* The field comes first here, since the dimension is a rank over it. */
static bool choose_basis(algebra_reader *reader, const entry_matrix *matrices, size_t count,
                         context *ctx) {
  lie_algebra *algebra = reader->algebra;
  const finite_field *finite = reader->scalars.characteristic ? &reader->scalars.finite : NULL;
  ground_matrix rows;
  if (!ground_field_init(&algebra->field, finite, ctx) ||
      !reader_init_rows(&rows, reader, &algebra->field, matrices, count, ctx))
    return false;
  algebra->matrix_size = matrices->rows;
  algebra->positions = ground_matrix_independent_rows(&algebra->dimension, &rows);
  size_t d = algebra->dimension;
  ground_matrix_init_rows(&algebra->matrices, &rows, algebra->positions, d);
  ground_matrix_clear(&rows);
  if (d == 0) return fail_at(ctx, matrices->where, "the matrices are all zero");
  if (!lie_dimension_check(d, ctx)) return false;
  ground_matrix_init(&algebra->table, d * d, d, &algebra->field);
  return true;
}

bool reader_span(algebra_reader *reader, document *doc, const entry_matrix *matrices, size_t count,
                 const expression *cartan, context *ctx) {
  if (!choose_basis(reader, matrices, count, ctx)) return false;
  matrix_span span;
  matrix_span_init(&span, &reader->algebra->matrices);
  bool ok = set_table(reader->algebra, &span, matrices, ctx) &&
            (is_list_of_matrices(cartan) ? read_cartan_matrices(reader, doc, &span, cartan, ctx)
                                         : reader_cartan(reader, doc, cartan, ctx));
  free(span.pivots);
  ground_matrix_clear(&span.inverse);
  return ok;
}
