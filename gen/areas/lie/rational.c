/* A Chevalley basis over Q. A random element h of H takes the roots to distinct integers that have
   only the additive relations of the roots. So its eigenvalues give the type and the simple roots,
   its eigenvectors give the generators, and the other root vectors are their brackets. */
#include <flint/fmpq_vec.h>
#include <flint/fmpz_vec.h>

#include "gen/areas/lie/recognize.h"
#include "gen/areas/lie/refusals.h"
#include "gen/areas/lie/spectrum.h"

/* A multiple of the action of h, and its eigenvalues other than 0, ascending. */
typedef struct {
  fmpz_mat_t action;
  fmpz *values;
  int count;
} generic_element;

static void init_generic_action(fmpz_mat_t integers, const recognition *job) {
  size_t d = job->algebra->dimension;
  ground_matrix mixing, h, action;
  ground_matrix_init(&mixing, 1, job->cartan->rows, job->cartan->field);
  for (size_t k = 0; k < mixing.columns; k++)
    ground_matrix_put_integer(&mixing, 0, k, 1 + (int64_t)random_below(job->stream, 4 * d * d * d));
  ground_matrix_init_product(&h, &mixing, job->cartan);
  lie_algebra_init_actions(&action, job->algebra, &h);
  rational_matrix_init_multiple(integers, &action.rational);
  ground_matrix_clear(&mixing), ground_matrix_clear(&h), ground_matrix_clear(&action);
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
static bool set_generators(ground_matrix *generators, const generic_element *h,
                           const lie_roots *roots, const int *line_of, random_stream *stream) {
  fmpq *vector = _fmpq_vec_init((slong)generators->columns);
  eigenvector_search search;
  eigenvector_search_init(&search, h->action, h->values, stream);
  bool found = true;
  for (int i = 0; found && i < 2 * roots->rank; i++) {
    int root = i < roots->rank ? i : root_negative(roots, i - roots->rank);
    found = integer_eigenvector(vector, &search, h->values + line_of[root]);
    ground_matrix_set_row(generators, (size_t)i, vector);
  }
  eigenvector_search_clear(&search);
  _fmpq_vec_clear(vector, (slong)generators->columns);
  return found;
}

static void set_bracket(ground_matrix *to, size_t to_row, const ground_matrix *from,
                        size_t from_row, const ground_matrix *actions, size_t index) {
  ground_matrix target = ground_matrix_rows(to, to_row, 1),
                x = ground_matrix_rows(from, from_row, 1);
  ground_matrix action = lie_action(actions, index);
  ground_matrix_multiply(&target, &x, &action);
}

/* Scales each f so that [f, e] is the coroot, which means [[f, e], e] = -2 e. */
static bool scale_generators(ground_matrix *generators, ground_matrix *actions,
                             ground_matrix *coroots) {
  size_t n = coroots->rows, d = coroots->columns;
  ground_matrix image;
  ground_matrix_init(&image, 1, d, coroots->field);
  fmpq_t factor, entry;
  fmpq_init(factor), fmpq_init(entry);
  size_t i = 0;
  for (; i < n; i++) {
    set_bracket(coroots, i, generators, n + i, actions, i);
    set_bracket(&image, 0, coroots, i, actions, i);
    size_t column = ground_matrix_leading_column(generators, i);
    ground_matrix_get(factor, generators, i, column);
    ground_matrix_get(entry, &image, 0, column);
    if (fmpq_is_zero(entry)) break;
    fmpq_div(factor, factor, entry);
    fmpq_mul_si(factor, factor, -2);
    rational_matrix_scale_row(&generators->rational, n + i, factor);
    rational_matrix_scale_row(&coroots->rational, i, factor);
    for (size_t row = 0; row < d; row++)
      rational_matrix_scale_row(&actions->rational, (n + i) * d + row, factor);
  }
  fmpq_clear(factor), fmpq_clear(entry);
  ground_matrix_clear(&image);
  return i == n;
}

static void set_root_vectors(ground_matrix *vectors, const lie_roots *roots,
                             const ground_matrix *generators, const ground_matrix *actions) {
  int n = roots->rank, half = roots->count / 2;
  fmpq_t factor;
  fmpq_init(factor);
  for (int a = 0; a < roots->count; a++) {
    int first_root = a < half ? 0 : half, first_generator = a < half ? 0 : n, i = 0;
    if (a - first_root < n) {
      ground_matrix_copy_row(vectors, a, generators, first_generator + a - first_root);
      continue;
    }
    while (root_sum(roots, a, root_negative(roots, first_root + i)) == NO_ROOT) i++;
    int below = root_sum(roots, a, root_negative(roots, first_root + i));
    set_bracket(vectors, a, vectors, below, actions, first_generator + i);
    fmpq_set_si(factor, root_constant(roots, below, first_root + i), 1);
    fmpq_inv(factor, factor);
    rational_matrix_scale_row(&vectors->rational, a, factor);
  }
  fmpq_clear(factor);
}

/* By CB3 the simple coroots are B h. */
static void set_toral_vectors(chevalley_basis *basis, const ground_matrix *coroots) {
  size_t n = coroots->rows;
  ground_matrix lattice, inverse, h = ground_matrix_rows(&basis->vectors, coroots->columns - n, n);
  ground_matrix_init(&lattice, n, n, coroots->field);
  for (size_t entry = 0; entry < n * n; entry++)
    ground_matrix_put_integer(&lattice, entry / n, entry % n,
                              root_datum_isogeny(&basis->datum)->coroot_matrix[entry]);
  ground_matrix_init_inverse(&inverse, &lattice);
  ground_matrix_multiply(&h, &inverse, coroots);
  ground_matrix_clear(&lattice), ground_matrix_clear(&inverse);
}

static bool set_vectors(chevalley_basis *basis, const generic_element *h, const int *line_of,
                        const recognition *job) {
  const lie_algebra *algebra = job->algebra;
  const lie_roots *roots = &basis->datum.roots;
  ground_matrix generators, coroots, actions;
  ground_matrix_init(&generators, 2 * (size_t)roots->rank, algebra->dimension, &algebra->field);
  ground_matrix_init(&coroots, (size_t)roots->rank, algebra->dimension, &algebra->field);
  bool found = set_generators(&generators, h, roots, line_of, job->stream);
  lie_algebra_init_actions(&actions, algebra, &generators);
  found = found && scale_generators(&generators, &actions, &coroots);
  if (found) {
    set_root_vectors(&basis->vectors, roots, &generators, &actions);
    set_toral_vectors(basis, &coroots);
  }
  ground_matrix_clear(&generators), ground_matrix_clear(&coroots), ground_matrix_clear(&actions);
  return found;
}

static bool try_generic_element(chevalley_basis *basis, const recognition *job, context *ctx) {
  size_t d = job->algebra->dimension;
  generic_element h = {.values = _fmpz_vec_init((slong)d)};
  int *line_of = allocate(d, sizeof *line_of);
  init_generic_action(h.action, job);
  bool ok = find_weights(&h, job, ctx) && identify_roots(basis, line_of, &h, job, ctx);
  if (ok && !set_vectors(basis, &h, line_of, job)) {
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
  for (int tries = 0; tries < 8; tries++)
    if (try_generic_element(basis, job, ctx)) return true;
  return false;
}
