/* A Chevalley basis over Q. A random element h of H takes the roots to distinct integers that have
   only the additive relations of the roots. So its eigenvalues give the type and the simple roots,
   its eigenvectors give the generators, and the other root vectors are their brackets. */
#include <flint/fmpq_vec.h>
#include <flint/fmpz_vec.h>

#include "gen/areas/lie/chevalley/rational/spectrum.h"
#include "gen/areas/lie/chevalley/recognize.h"
#include "gen/areas/lie/chevalley/refusals.h"

/* A multiple of the action of h, and its eigenvalues other than 0, ascending. */
typedef struct {
  fmpz_mat_t action;
  fmpz *values;
  int count;
} generic_element;

static void init_generic_action(fmpz_mat_t integers, const recognition *job, const context *ctx) {
  size_t d = job->algebra->dimension;
  dense_matrix mixing, h, action;
  dense_init(&mixing, 1, job->cartan->rows, &job->cartan->field);
  for (size_t k = 0; k < mixing.columns; k++)
    dense_put_integer(&mixing, 0, k, 1 + (int64_t)random_below(job->stream, 4 * d * d * d));
  dense_init_product(&h, &mixing, job->cartan);
  lie_algebra_init_actions(&action, job->algebra, &h, ctx);
  rational_matrix_init_multiple(integers, &action.rational);
  dense_clear(&mixing);
  dense_clear(&h);
  dense_clear(&action);
}

static bool find_weights(generic_element *h, const recognition *job, context *ctx) {
  slong d = fmpz_mat_nrows(h->action);
  if (!integer_eigenvalues(h->values, h->action)) return refuse_not_split(ctx);
  for (slong i = 0; i < d; i++)
    if (!fmpz_is_zero(h->values + i)) fmpz_swap(h->values + h->count++, h->values + i);
  if ((size_t)(d - h->count) == job->cartan->rows) return true;
  return fmpz_mat_rank(h->action) > h->count
             ? refuse_not_toral(ctx)
             : refuse_type(ctx, "the subalgebra is smaller than its centralizer");
}

static int compare_weights(const void *a, const void *b) {
  return fmpz_cmp(a, b);
}

static bool identify_roots(chevalley_basis *basis, int *line_of, const generic_element *h,
                           const recognition *job, context *ctx) {
  int count = h->count;
  bracket_pattern pattern = {count, 0, allocate((size_t)count * count, sizeof(int))};
  fmpz_t sum;
  fmpz_init(sum);
  for (int pair = 0; pair < count * count; pair++) {
    fmpz_add(sum, h->values + pair / count, h->values + pair % count);
    const fmpz *found = bsearch(sum, h->values, (size_t)count, sizeof *found, compare_weights);
    pattern.brackets[pair] = found               ? (int)(found - h->values)
                             : fmpz_is_zero(sum) ? BRACKET_TORAL
                                                 : BRACKET_ZERO;
  }
  fmpz_clear(sum);
  bool ok = recognize_type(basis, line_of, &pattern, job, ctx);
  free(pattern.brackets);
  return ok;
}

/* Rows i and rank + i get the vectors of simple root i and of its negative. */
static bool set_generators(dense_matrix *generators, const generic_element *h,
                           const lie_roots *roots, const int *line_of, random_stream *stream) {
  fmpq *vector = _fmpq_vec_init((slong)generators->columns);
  eigenvector_search search;
  eigenvector_search_init(&search, h->action, h->values, stream);
  bool found = true;
  for (int i = 0; found && i < 2 * roots->rank; i++) {
    int root = i < roots->rank ? i : root_negative(roots, i - roots->rank);
    found = integer_eigenvector(vector, &search, h->values + line_of[root]);
    dense_set_numbers(generators, (size_t)i, vector);
  }
  eigenvector_search_clear(&search);
  _fmpq_vec_clear(vector, (slong)generators->columns);
  return found;
}

static void set_bracket(dense_matrix *to, size_t to_row, const dense_matrix *from, size_t from_row,
                        const dense_matrix *actions, size_t index) {
  dense_matrix target = dense_rows(to, to_row, 1), x = dense_rows(from, from_row, 1);
  dense_matrix action = lie_action(actions, index);
  dense_multiply(&target, &x, &action);
}

/* Scales each f so that [f, e] is the coroot, which means [[f, e], e] = -2 e. */
static bool scale_generators(dense_matrix *generators, dense_matrix *actions,
                             dense_matrix *coroots) {
  size_t n = coroots->rows, d = coroots->columns;
  dense_matrix image;
  dense_init(&image, 1, d, &coroots->field);
  fmpq_t factor, entry;
  fmpq_init(factor);
  fmpq_init(entry);
  size_t i = 0;
  for (; i < n; i++) {
    set_bracket(coroots, i, generators, n + i, actions, i);
    set_bracket(&image, 0, coroots, i, actions, i);
    size_t column = dense_leading_column(generators, i);
    dense_get_number(factor, generators, i, column);
    dense_get_number(entry, &image, 0, column);
    if (fmpq_is_zero(entry)) break;
    fmpq_div(factor, factor, entry);
    fmpq_mul_si(factor, factor, -2);
    rational_matrix_scale_row(&generators->rational, n + i, factor);
    rational_matrix_scale_row(&coroots->rational, i, factor);
    for (size_t row = 0; row < d; row++)
      rational_matrix_scale_row(&actions->rational, (n + i) * d + row, factor);
  }
  fmpq_clear(factor);
  fmpq_clear(entry);
  dense_clear(&image);
  return i == n;
}

static void set_root_vectors(dense_matrix *vectors, const lie_roots *roots,
                             const dense_matrix *generators, const dense_matrix *actions) {
  int n = roots->rank, half = roots->count / 2;
  fmpq_t factor;
  fmpq_init(factor);
  for (int a = 0; a < roots->count; a++) {
    int first_root = a < half ? 0 : half, first_generator = a < half ? 0 : n, i = 0;
    if (a - first_root < n) {
      dense_copy_row(vectors, a, generators, first_generator + a - first_root);
      continue;
    }
    while (root_sum(roots, a, root_negative(roots, first_root + i)) == NO_ROOT) i++;
    int lower = root_sum(roots, a, root_negative(roots, first_root + i));
    set_bracket(vectors, a, vectors, lower, actions, first_generator + i);
    fmpq_set_si(factor, root_constant(roots, lower, first_root + i), 1);
    fmpq_inv(factor, factor);
    rational_matrix_scale_row(&vectors->rational, a, factor);
  }
  fmpq_clear(factor);
}

/* By CB3 the simple coroots are B h. */
static void set_toral_vectors(chevalley_basis *basis, const dense_matrix *coroots) {
  size_t n = coroots->rows;
  dense_matrix lattice, inverse, h = dense_rows(&basis->vectors, coroots->columns - n, n);
  dense_init(&lattice, n, n, &coroots->field);
  for (size_t entry = 0; entry < n * n; entry++)
    dense_put_integer(&lattice, entry / n, entry % n,
                      root_datum_isogeny(&basis->datum)->coroot_matrix[entry]);
  dense_init_inverse(&inverse, &lattice);
  dense_multiply(&h, &inverse, coroots);
  dense_clear(&lattice);
  dense_clear(&inverse);
}

static bool set_vectors(chevalley_basis *basis, const generic_element *h, const int *line_of,
                        const recognition *job, const context *ctx) {
  const lie_algebra *algebra = job->algebra;
  const lie_roots *roots = &basis->datum.roots;
  dense_matrix generators, coroots, actions;
  dense_init(&generators, 2 * (size_t)roots->rank, algebra->dimension, &algebra->field);
  dense_init(&coroots, (size_t)roots->rank, algebra->dimension, &algebra->field);
  bool found = set_generators(&generators, h, roots, line_of, job->stream);
  lie_algebra_init_actions(&actions, algebra, &generators, ctx);
  found = found && scale_generators(&generators, &actions, &coroots);
  if (found) {
    set_root_vectors(&basis->vectors, roots, &generators, &actions);
    set_toral_vectors(basis, &coroots);
  }
  dense_clear(&generators);
  dense_clear(&coroots);
  dense_clear(&actions);
  return found;
}

static bool try_generic_element(chevalley_basis *basis, const recognition *job, context *ctx) {
  size_t d = job->algebra->dimension;
  generic_element h = {.values = _fmpz_vec_init((slong)d)};
  int *line_of = allocate(d, sizeof *line_of);
  init_generic_action(h.action, job, ctx);
  bool ok = find_weights(&h, job, ctx) && identify_roots(basis, line_of, &h, job, ctx);
  if (ok && !set_vectors(basis, &h, line_of, job, ctx)) {
    ok = refuse_type(ctx, "the root vectors of opposite roots span no sl_2");
    chevalley_basis_clear(basis);
  }
  for (int i = 0; ok && i < basis->datum.isogeny_count; i++) basis->fits[i] = true;
  free(line_of);
  fmpz_mat_clear(h.action);
  _fmpz_vec_clear(h.values, (slong)d);
  return ok;
}

/* There are fewer than d^3 / 4 relations to avoid, each of which holds with probability at most
   1 / (4 d^3), so that a try is unlucky with probability below 1/16. */
bool recognize_rational(chevalley_basis *basis, const recognition *job, context *ctx) {
  for (int tries = 0; tries < 8 && context_goes_on(ctx); tries++)
    if (try_generic_element(basis, job, ctx)) return true;
  return false;
}
