/* A split Cartan subalgebra over Q, from nilpotent elements.

   The centralizer C of a split torus is a split Levi subalgebra. By Jacobson and Morozov, a
   nilpotent e in C has an h = [f, e] with [h, e] = e and f in C, which is a linear equation. Any
   such h is split and not central, so its centralizer in C is smaller, and the last C is abelian.

   But to find a nilpotent element even in a form of sl_2 is to solve a conic, which is as hard as
   factoring. So e is looked for only among the basis of C, small combinations of it, and their
   eigenvectors. That serves for the usual bases of matrix algebras, and for small ranks. */
#include <flint/fmpq_mat.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_vec.h>

#include "gen/areas/lie/chevalley/rational/spectrum.h"
#include "gen/areas/lie/chevalley/recognize.h"
#include "gen/base/progress.h"

/* After PATIENCE candidates in a row that leave C as it is, the search starts again. */
enum { CANDIDATES_IN_A_ROUND = 24, PATIENCE = 24 };

/* The basis of C is in reduced echelon form, so coordinates are entries in the pivot columns. */
typedef struct {
  const lie_algebra *algebra;
  dense_matrix basis;
  size_t *pivots;
  context *ctx;
} levi_subalgebra;

/* The vectors of the algebra that have these rows as their coordinates. */
static void init_members(dense_matrix *members, const fmpq_mat_t coordinates,
                         const levi_subalgebra *levi) {
  dense_matrix rows;
  dense_init(&rows, (size_t)fmpq_mat_nrows(coordinates), levi->basis.rows, &levi->basis.field);
  for (size_t i = 0; i < rows.rows; i++)
    dense_set_numbers(&rows, i, fmpq_mat_entry(coordinates, i, 0));
  dense_init_product(members, &rows, &levi->basis);
  dense_clear(&rows);
}

/* A multiple of the matrix of v -> [v, x] on C, for a row x of coordinates. */
static void init_action(fmpz_mat_t integers, const fmpq_mat_t x, const levi_subalgebra *levi) {
  dense_matrix member, whole, at_pivots, action;
  init_members(&member, x, levi);
  lie_algebra_init_actions(&whole, levi->algebra, &member, levi->ctx);
  dense_init_columns(&at_pivots, &whole, levi->pivots, levi->basis.rows);
  dense_init_product(&action, &levi->basis, &at_pivots);
  rational_matrix_init_multiple(integers, &action.rational);
  dense_clear(&member);
  dense_clear(&whole);
  dense_clear(&at_pivots);
  dense_clear(&action);
}

/* The rows v with v M = 0. */
static void init_kernel(fmpq_mat_t killed, const fmpz_mat_t matrix) {
  slong size = fmpz_mat_nrows(matrix);
  fmpz_mat_t transpose, columns;
  fmpz_mat_init(transpose, size, size);
  fmpz_mat_init(columns, size, size);
  fmpz_mat_transpose(transpose, matrix);
  slong nullity = fmpz_mat_nullspace(columns, transpose);
  fmpq_mat_init(killed, nullity, size);
  for (slong i = 0; i < nullity; i++)
    for (slong j = 0; j < size; j++)
      fmpz_set(fmpq_mat_entry_num(killed, i, j), fmpz_mat_entry(columns, j, i));
  fmpz_mat_clear(transpose);
  fmpz_mat_clear(columns);
}

static void make_primitive_row(fmpq_mat_t x, const fmpq_mat_t rows) {
  for (slong j = 0; j < fmpq_mat_ncols(x); j++)
    fmpq_set(fmpq_mat_entry(x, 0, j), fmpq_mat_entry(rows, 0, j));
  make_primitive(fmpq_mat_entry(x, 0, 0), fmpq_mat_ncols(x));
}

/* Sets x to a vector in both the kernel and the image of the action, if that is nilpotent and not
   zero. The element that acts would not do, since it may have a central part. */
static bool find_last_image(fmpq_mat_t x, const fmpz_mat_t action) {
  slong size = fmpq_mat_ncols(x), row = 0;
  while (fmpz_mat_is_zero_row(action, row)) row++;
  fmpq_mat_t next;
  fmpq_mat_init(next, 1, size);
  fmpq_mat_zero(x);
  fmpq_one(fmpq_mat_entry(x, 0, row));
  bool found = false;
  for (slong power = 0; !found && power < size; power++) {
    fmpq_mat_mul_fmpz_mat(next, x, action);
    found = fmpq_mat_is_zero(next);
    if (!found) make_primitive_row(x, next);
  }
  fmpq_mat_clear(next);
  return found;
}

/* Replaces x by a nilpotent element that its action shows, such as an eigenvector whose eigenvalue
   is not 0. False if there is none. */
static bool move_to_nilpotent(fmpq_mat_t x, const levi_subalgebra *levi) {
  slong size = fmpq_mat_ncols(x);
  fmpz_mat_t action;
  fmpz_t value;
  fmpz_init(value);
  init_action(action, x, levi);
  trace_of_square(value, action);
  bool found = !fmpz_mat_is_zero(action) && fmpz_is_zero(value) && find_last_image(x, action);
  if (!found && likely_integer_eigenvalue(value, action)) {
    fmpq_mat_t vectors;
    for (slong i = 0; i < size; i++)
      fmpz_sub(fmpz_mat_entry(action, i, i), fmpz_mat_entry(action, i, i), value);
    init_kernel(vectors, action);
    found = fmpq_mat_nrows(vectors) > 0;
    if (found) make_primitive_row(x, vectors);
    fmpq_mat_clear(vectors);
  }
  fmpz_mat_clear(action);
  fmpz_clear(value);
  return found;
}

/* Replaces e by a multiple of h: if f A^2 = e for the action A of e, then h = f A. */
static bool move_to_semisimple(fmpq_mat_t e, const levi_subalgebra *levi) {
  slong size = fmpq_mat_ncols(e);
  fmpz_mat_t action, square;
  fmpq_mat_t left, right, f, h;
  init_action(action, e, levi);
  fmpz_mat_init(square, size, size);
  fmpq_mat_init(left, size, size);
  fmpq_mat_init(right, size, 1);
  fmpq_mat_init(f, size, 1);
  fmpq_mat_init(h, size, 1);
  fmpz_mat_transpose(action, action);
  fmpz_mat_mul(square, action, action);
  fmpq_mat_set_fmpz_mat(left, square);
  fmpq_mat_transpose(right, e);
  bool found = fmpq_mat_can_solve(f, left, right);
  if (found) {
    fmpq_mat_mul_r_fmpz_mat(h, action, f);
    fmpq_mat_transpose(e, h);
    make_primitive(fmpq_mat_entry(e, 0, 0), size);
  }
  fmpz_mat_clear(action);
  fmpz_mat_clear(square);
  fmpq_mat_clear(left);
  fmpq_mat_clear(right);
  fmpq_mat_clear(f);
  fmpq_mat_clear(h);
  return found;
}

static void centralize(levi_subalgebra *levi, const fmpq_mat_t h) {
  fmpz_mat_t action;
  fmpq_mat_t killed;
  dense_matrix smaller;
  init_action(action, h, levi);
  init_kernel(killed, action);
  fmpq_mat_rref(killed, killed);
  init_members(&smaller, killed, levi);
  dense_clear(&levi->basis);
  levi->basis = smaller;
  for (size_t i = 0; i < smaller.rows; i++) levi->pivots[i] = dense_leading_column(&smaller, i);
  fmpz_mat_clear(action);
  fmpq_mat_clear(killed);
}

/* Basis vectors take turns with combinations, whose coefficients slowly grow. */
static void set_candidate(fmpq_mat_t x, uint64_t number, random_stream *stream) {
  uint64_t size = (uint64_t)fmpq_mat_ncols(x), bound = 1 + number / 64;
  fmpq_one(fmpq_mat_entry(x, 0, random_below(stream, size)));
  for (int term = 0; number % 2 == 1 && term < 3; term++) {
    slong coefficient = (slong)random_below(stream, 2 * bound + 1) - (slong)bound;
    fmpq_set_si(fmpq_mat_entry(x, 0, random_below(stream, size)), coefficient, 1);
  }
}

/* Whether candidate number `number` makes C smaller. */
static bool shrink(levi_subalgebra *levi, uint64_t number, random_stream *stream) {
  size_t before = levi->basis.rows;
  fmpq_mat_t x;
  fmpq_mat_init(x, 1, (slong)before);
  set_candidate(x, number, stream);
  if (move_to_nilpotent(x, levi) && move_to_semisimple(x, levi)) centralize(levi, x);
  fmpq_mat_clear(x);
  progress_advance(levi->ctx, 1);
  return levi->basis.rows < before;
}

static void start_again(levi_subalgebra *levi) {
  size_t d = levi->algebra->dimension;
  dense_clear(&levi->basis);
  dense_init_identity(&levi->basis, d, &levi->algebra->field);
  for (size_t i = 0; i < d; i++) levi->pivots[i] = i;
}

/* The rank of a simple algebra is below the square root of its dimension. */
static bool is_last(const levi_subalgebra *levi) {
  basis_pair nonzero;
  return levi->basis.rows * levi->basis.rows < levi->algebra->dimension &&
         lie_algebra_visit_brackets(&nonzero, levi->algebra, &levi->basis, NULL, NULL, levi->ctx) &&
         nonzero.b == 0;
}

bool init_rational_torus(dense_matrix *torus, const lie_algebra *algebra, random_stream *stream,
                         context *ctx) {
  levi_subalgebra levi = {algebra, .ctx = ctx,
                          .pivots = allocate(algebra->dimension, sizeof(size_t))};
  uint64_t rounds = limit_value(ctx, &cartan_search_limit);
  progress_begin(ctx, "Searching for a Cartan subalgebra", (double)rounds * CANDIDATES_IN_A_ROUND);
  bool found = false;
  for (uint64_t number = 0, idle = PATIENCE; !found && number / CANDIDATES_IN_A_ROUND < rounds;
       number++) {
    if (context_is_cancelled(ctx)) break;
    if (idle == PATIENCE) {
      start_again(&levi);
      idle = 0;
    }
    idle = shrink(&levi, number, stream) ? 0 : idle + 1;
    found = idle == 0 && is_last(&levi);
  }
  progress_end(ctx);
  free(levi.pivots);
  *torus = levi.basis;
  if (!found) dense_clear(torus);
  return found;
}
