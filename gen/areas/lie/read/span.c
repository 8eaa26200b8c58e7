/* The Lie algebra that matrices span. Its basis is those that do not depend on earlier ones. */
#include "gen/areas/lie/read/read.h"
#include "gen/base/progress.h"

/* A member's coordinates are found from as many of its entries as the span has dimensions. */
typedef struct {
  const dense_matrix *basis;
  size_t *pivots;
  dense_matrix inverse;
} matrix_span;

static void matrix_span_init(matrix_span *span, const dense_matrix *basis) {
  dense_matrix transpose, square;
  size_t rank;
  dense_init_transpose(&transpose, basis);
  *span = (matrix_span){.basis = basis, .pivots = dense_independent_rows(&rank, &transpose)};
  dense_init_columns(&square, basis, span->pivots, rank);
  dense_init_inverse(&span->inverse, &square);
  dense_clear(&transpose);
  dense_clear(&square);
}

/* Returns the first of the rows that lies outside the span, or their number. */
static size_t set_coordinates(dense_matrix *coordinates, const matrix_span *span,
                              const dense_matrix *rows) {
  dense_matrix entries, rebuilt;
  dense_init_columns(&entries, rows, span->pivots, span->basis->rows);
  dense_multiply(coordinates, &entries, &span->inverse);
  dense_init_product(&rebuilt, coordinates, span->basis);
  dense_subtract(&rebuilt, rows);
  size_t outside = dense_leading_row(&rebuilt);
  dense_clear(&entries);
  dense_clear(&rebuilt);
  return outside;
}

/* The commutators of square i with the later ones. The squares stand one above the other. */
static void init_commutators(dense_matrix *commutators, const dense_matrix *squares, size_t i) {
  size_t size = squares->columns, later = squares->rows / size - i - 1;
  dense_matrix x = lie_action(squares, i), forward, backward;
  dense_init(commutators, later, size * size, &squares->field);
  for (size_t j = 0; j < later; j++) {
    dense_matrix y = lie_action(squares, i + 1 + j);
    dense_init_product(&forward, &x, &y);
    dense_init_product(&backward, &y, &x);
    dense_subtract(&forward, &backward);
    dense_reshape(&forward, size * size);
    dense_copy_row(commutators, j, &forward, 0);
    dense_clear(&forward);
    dense_clear(&backward);
  }
}

static bool set_table(lie_algebra *algebra, const matrix_span *span, const entry_matrix *given,
                      context *ctx) {
  size_t d = algebra->dimension, size = algebra->matrix_size;
  dense_matrix squares, commutators;
  dense_init(&squares, d, size * size, &algebra->field);
  for (size_t i = 0; i < d; i++) dense_copy_row(&squares, i, &algebra->matrices, i);
  dense_reshape(&squares, size);
  progress_begin(ctx, "commutators", (double)d * (double)(d - 1) / 2);
  bool is_closed = true;
  for (size_t i = 0; is_closed && i + 1 < d; i++) {
    dense_matrix brackets = dense_rows(&algebra->table, i * d + i + 1, d - i - 1);
    init_commutators(&commutators, &squares, i);
    size_t outside = i + 1 + set_coordinates(&brackets, span, &commutators);
    dense_clear(&commutators);
    for (size_t j = i + 1; j < d; j++) lie_algebra_mirror(algebra, i, j);
    is_closed = outside == d ||
                fail_at(ctx, given[algebra->positions[i]].where,
                        "the matrices span no Lie algebra: the commutator of matrices %zu and %zu "
                        "is not in their span",
                        algebra->positions[i] + 1, algebra->positions[outside] + 1);
    progress_advance(ctx, (double)brackets.rows);
    is_closed = is_closed && context_goes_on(ctx);
  }
  progress_end(ctx);
  dense_clear(&squares);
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
  dense_matrix rows;
  if (!reader_init_rows(&rows, reader, &algebra->field, matrices, list->count, ctx)) return false;
  dense_init(&algebra->cartan, list->count, algebra->dimension, &algebra->field);
  size_t outside = set_coordinates(&algebra->cartan, span, &rows);
  dense_clear(&rows);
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
  dense_matrix rows;
  if (!lie_algebra_load_field(algebra, finite, ctx) ||
      !reader_init_rows(&rows, reader, &algebra->field, matrices, count, ctx))
    return false;
  algebra->matrix_size = matrices->rows;
  algebra->positions = dense_independent_rows(&algebra->dimension, &rows);
  size_t d = algebra->dimension;
  dense_init_rows(&algebra->matrices, &rows, algebra->positions, d);
  dense_clear(&rows);
  if (d == 0) return fail_at(ctx, matrices->where, "the matrices are all zero");
  if (!lie_dimension_check(d, ctx)) return false;
  dense_init(&algebra->table, d * d, d, &algebra->field);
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
  dense_clear(&span.inverse);
  return ok;
}
