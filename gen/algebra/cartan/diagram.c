/* The Dynkin diagram of each type. */
#include "gen/algebra/cartan/type.h"

/* One factor's block of a Cartan matrix. */
typedef struct {
  int *corner;
  int stride;
} block;

/* Joins two nodes, numbered from 1. The square length of the first is `ratio` times the second's.
 */
static void join(block b, int longer, int shorter, int ratio) {
  b.corner[(longer - 1) * b.stride + shorter - 1] = -1;
  b.corner[(shorter - 1) * b.stride + longer - 1] = -ratio;
}

static void join_finite_nodes(block b, char letter, int n) {
  int chain_start = letter == 'E' ? 3 : 1, chain_end = letter == 'D' ? n - 1 : n;
  for (int i = chain_start; i < chain_end; i++) join(b, i, i + 1, 1);
  if (letter == 'B' && n > 1) join(b, n - 1, n, 2);
  if (letter == 'C' && n > 1) join(b, n, n - 1, 2);
  if (letter == 'D') join(b, n - 2, n, 1);
  if (letter == 'E') {
    join(b, 1, 3, 1);
    join(b, 2, 4, 1);
  }
  if (letter == 'F') join(b, 2, 3, 2);
  if (letter == 'G') join(b, 2, 1, 3);
}

/* The affine node is minus the highest root, which is long. */
static void join_affine_node(block b, char letter, int n) {
  if (letter == 'A' && n == 1) {
    b.corner[1] = b.corner[b.stride] = -2;
  } else if (letter == 'A') {
    join(b, n + 1, 1, 1), join(b, n + 1, n, 1);
  } else if (letter == 'E') {
    join(b, n + 1, n == 6 ? 2 : n == 7 ? 1 : 8, 1);
  } else {
    bool meets_short_root = letter == 'C' || (letter == 'B' && n == 2);
    join(b, n + 1, letter == 'C' || letter == 'F' ? 1 : 2, meets_short_root ? 2 : 1);
  }
}

/* Kac's tables Aff 2 and Aff 3, with his node 0 last. It is always a short root. */
static void join_twisted_nodes(block b, simple_type type) {
  int n = simple_type_rank(type) - 1;
  if (type.letter == 'E') {
    join_finite_nodes(b, 'A', n);
    join(b, 3, 2, 2);
    join(b, 1, n + 1, 1);
  } else if (type.letter == 'D') {
    join_finite_nodes(b, type.twist == 3 ? 'G' : 'B', n);
    join(b, 1, n + 1, type.twist == 3 ? 1 : 2);
  } else if (type.index % 2 == 0) {
    join_finite_nodes(b, 'C', n);
    join(b, 1, n + 1, n == 1 ? 4 : 2);
  } else {
    join_finite_nodes(b, 'C', n);
    join(b, 2, n + 1, n == 2 ? 2 : 1);
  }
}

void cartan_type_cartan_matrix(int *entries, const cartan_type *type) {
  int rank = type->rank;
  for (int i = 0; i < rank * rank; i++) entries[i] = i % (rank + 1) == 0 ? 2 : 0;
  for (int k = 0, first = 0; k < type->count; first += simple_type_rank(type->factors[k++])) {
    simple_type factor = type->factors[k];
    block b = {entries + first * (rank + 1), rank};
    if (factor.twist) {
      join_twisted_nodes(b, factor);
      continue;
    }
    join_finite_nodes(b, factor.letter, factor.index);
    if (factor.affine) join_affine_node(b, factor.letter, factor.index);
  }
}

void cartan_matrix_bonds(uint32_t *bonds, const int *cartan, int rank) {
  static const uint32_t BOND_OF_PRODUCT[] = {2, 3, 4, 6};
  for (int i = 0; i < rank; i++)
    for (int j = 0; j < rank; j++) {
      int64_t product = (int64_t)cartan[i * rank + j] * cartan[j * rank + i];
      bonds[i * rank + j] = i == j ? 1 : product < 4 ? BOND_OF_PRODUCT[product] : 0;
    }
}

void cartan_type_coxeter_matrix(uint32_t *bonds, const cartan_type *type) {
  int rank = type->rank, *cartan = allocate((size_t)rank * rank, sizeof *cartan);
  cartan_type_cartan_matrix(cartan, type);
  cartan_matrix_bonds(bonds, cartan, rank);
  free(cartan);
  for (int k = 0, first = 0; k < type->count; first += simple_type_rank(type->factors[k++])) {
    uint32_t *corner = bonds + first * (rank + 1);
    if (type->factors[k].letter == 'H') corner[1] = corner[rank] = 5;
    if (type->factors[k].letter == 'I') corner[1] = corner[rank] = type->factors[k].bond;
  }
}
