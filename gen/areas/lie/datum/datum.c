#include "gen/areas/lie/datum/datum.h"

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <strings.h>

/* The simple roots in the fundamental weights, one in each of the first rows. */
static void set_simple_roots(fmpz_mat_t rows, const lie_roots *roots) {
  for (int i = 0; i < roots->rank; i++)
    for (int j = 0; j < roots->rank; j++)
      fmpz_set_si(fmpz_mat_entry(rows, i, j), root_pairing(roots, i, j));
}

/* The Hermite basis of the lattice that the roots span with weight number `node`, or alone if that
   is 0. It stands in the first rows. */
static void init_lattice(fmpz_mat_t basis, const lie_roots *roots, int node) {
  fmpz_mat_t generators;
  fmpz_mat_init(generators, roots->rank + 1, roots->rank);
  fmpz_mat_init(basis, roots->rank + 1, roots->rank);
  set_simple_roots(generators, roots);
  if (node > 0) fmpz_one(fmpz_mat_entry(generators, roots->rank, node - 1));
  fmpz_mat_hnf(basis, generators);
  fmpz_mat_clear(generators);
}

/* The least weight that gives the same lattice: 0 for the root lattice, and -1 for all weights. */
static int least_node(const lie_roots *roots, int node) {
  fmpz_mat_t lattice, other;
  init_lattice(lattice, roots, node);
  bool is_whole = true;
  for (int i = 0; i < roots->rank; i++) is_whole &= fmpz_is_one(fmpz_mat_entry(lattice, i, i));
  int least = -1;
  for (bool found = is_whole; !found;) {
    init_lattice(other, roots, ++least);
    found = fmpz_mat_equal(lattice, other);
    fmpz_mat_clear(other);
  }
  fmpz_mat_clear(lattice);
  return least;
}

static void name_node(char *name, size_t size, int node) {
  if (node > 0)
    snprintf(name, size, "%d", node);
  else
    snprintf(name, size, "%s", node == 0 ? "adjoint" : "sc");
}

/* A basis of X, written in the fundamental weights, is B^T. */
static void set_lattice_basis(fmpz_mat_t basis, const lie_roots *roots, int node) {
  if (node < 0) fmpz_mat_one(basis);
  if (node == 0) set_simple_roots(basis, roots);
  if (node <= 0) return;
  fmpz_mat_t lattice;
  init_lattice(lattice, roots, node);
  for (int i = 0; i < roots->rank; i++)
    for (int j = 0; j < roots->rank; j++)
      fmpz_set(fmpz_mat_entry(basis, i, j), fmpz_mat_entry(lattice, i, j));
  fmpz_mat_clear(lattice);
}

static void isogeny_init(isogeny *lattice, const lie_roots *roots, int node) {
  int n = roots->rank;
  fmpz_mat_t basis, inverse, simple, product;
  fmpz_t denominator;
  fmpz_mat_init(basis, n, n);
  fmpz_mat_init(inverse, n, n);
  fmpz_mat_init(simple, n, n);
  fmpz_mat_init(product, n, n);
  fmpz_init(denominator);
  set_lattice_basis(basis, roots, node);
  set_simple_roots(simple, roots);
  fmpz_mat_inv(inverse, denominator, basis);
  fmpz_mat_mul(product, simple, inverse);
  fmpz_mat_scalar_divexact_fmpz(product, product, denominator);

  name_node(lattice->name, sizeof lattice->name, node);
  lattice->root_matrix = allocate((size_t)n * n, sizeof(int));
  lattice->coroot_matrix = allocate((size_t)n * n, sizeof(int));
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) {
      lattice->root_matrix[i * n + j] = (int)fmpz_get_si(fmpz_mat_entry(product, i, j));
      lattice->coroot_matrix[i * n + j] = (int)fmpz_get_si(fmpz_mat_entry(basis, j, i));
    }
  fmpz_mat_clear(basis);
  fmpz_mat_clear(inverse);
  fmpz_mat_clear(simple);
  fmpz_mat_clear(product);
  fmpz_clear(denominator);
}

/* Each proper subgroup of the fundamental group is cyclic, and a fundamental weight generates it.
 */
void root_datum_init(root_datum *datum, simple_type type) {
  lie_roots *roots = &datum->roots;
  lie_roots_init(roots, type);
  datum->isogenies = allocate((size_t)roots->rank + 2, sizeof *datum->isogenies);
  datum->isogeny_count = datum->chosen = 0;
  isogeny_init(&datum->isogenies[datum->isogeny_count++], roots, -1);
  for (int k = 1; k <= roots->rank + 1; k++) {
    int node = k % (roots->rank + 1);
    if (least_node(roots, node) == node)
      isogeny_init(&datum->isogenies[datum->isogeny_count++], roots, node);
  }
}

void root_datum_clear(root_datum *datum) {
  for (int i = 0; i < datum->isogeny_count; i++) {
    free(datum->isogenies[i].root_matrix);
    free(datum->isogenies[i].coroot_matrix);
  }
  free(datum->isogenies);
  lie_roots_clear(&datum->roots);
}

bool root_datum_choose(root_datum *datum, const char *name, context *ctx) {
  char *end, wanted[sizeof datum->isogenies->name];
  long node = strtol(name, &end, 10);
  if (strcasecmp(name, "sc") == 0 || strcasecmp(name, "simply-connected") == 0)
    node = -1;
  else if (strcasecmp(name, "adjoint") == 0 || strcasecmp(name, "ad") == 0)
    node = least_node(&datum->roots, 0);
  else if (*end == '\0' && node >= 1 && node <= datum->roots.rank)
    node = least_node(&datum->roots, (int)node);
  else
    return fail_at(
        ctx, (place){"--isogeny", 0, 0},
        "expected sc, adjoint, or the number from 1 to %d of a fundamental weight to add "
        "to the root lattice, but found '%s'",
        datum->roots.rank, name);
  name_node(wanted, sizeof wanted, (int)node);
  for (datum->chosen = 0; strcmp(root_datum_isogeny(datum)->name, wanted) != 0;) datum->chosen++;
  return true;
}

/* Entry j of the row times the square matrix. */
static int entry_of_product(const int *row, const int *matrix, int j, int size) {
  int sum = 0;
  for (int i = 0; i < size; i++) sum += row[i] * matrix[i * size + j];
  return sum;
}

int root_datum_bracket(basis_term *terms, const root_datum *datum, int a, int b) {
  const lie_roots *roots = &datum->roots;
  const isogeny *lattice = root_datum_isogeny(datum);
  int n = roots->rank, m = roots->count, count = 0;
  if (a >= m && b >= m) return 0;
  if (a >= m || b >= m) {
    int root = a < m ? a : b, i = a + b - root - m;
    int weight = entry_of_product(roots->coordinates + root * n, lattice->root_matrix, i, n);
    terms[0] = (basis_term){root, a < m ? weight : -weight};
    return weight != 0;
  }
  if (a != root_negative(roots, b)) {
    terms[0] = (basis_term){root_sum(roots, a, b), root_constant(roots, a, b)};
    return terms[0].index != NO_ROOT;
  }
  for (int i = 0; i < n; i++) {
    int coefficient = entry_of_product(roots->coroots + b * n, lattice->coroot_matrix, i, n);
    if (coefficient != 0) terms[count++] = (basis_term){m + i, coefficient};
  }
  return count;
}
