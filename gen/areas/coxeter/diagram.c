#include "gen/areas/coxeter/diagram.h"

node_set all_nodes(const coxeter_matrix *matrix) {
  node_set set = {0};
  for (int s = 0; s < matrix->rank; s++) node_set_add(&set, s);
  return set;
}

int node_set_list(int *nodes, const node_set *set) {
  int count = 0;
  for (size_t k = 0; k < sizeof set->bits / sizeof *set->bits; k++)
    for (uint64_t bits = set->bits[k]; bits; bits &= bits - 1)
      nodes[count++] = 64 * (int)k + __builtin_ctzll(bits);
  return count;
}

bool take_component(node_set *component, node_set *rest, const coxeter_matrix *matrix) {
  int nodes[MOST_GENERATORS], count = node_set_list(nodes, rest), reached = count > 0;
  *component = (node_set){0};
  for (int at = 0; at < reached; at++) {
    node_set_add(component, nodes[at]);
    node_set_remove(rest, nodes[at]);
    for (int k = reached; k < count; k++) {
      int node = nodes[k];
      if (!coxeter_are_joined(matrix, nodes[at], node)) continue;
      nodes[k] = nodes[reached];
      nodes[reached++] = node;
    }
  }
  return count > 0;
}

/* A connected diagram with at most four edges at a node. */
typedef struct {
  const coxeter_matrix *matrix;
  int size, edges, heavy_edges, leaf; /* a heavy edge has a bond other than 3 */
  int branches[2], branch_count;      /* the nodes with three or four edges */
  int degree[MOST_GENERATORS], neighbours[MOST_GENERATORS][4];
} shape;

/* False if the diagram is too crowded to be finite or affine. */
static bool measure(shape *d, const node_set *component) {
  int nodes[MOST_GENERATORS];
  d->size = node_set_list(nodes, component);
  for (int i = 0; i < d->size; i++) {
    int s = nodes[i];
    for (int j = 0; j < d->size; j++) {
      if (!coxeter_are_joined(d->matrix, s, nodes[j])) continue;
      if (d->degree[s] == 4) return false;
      d->neighbours[s][d->degree[s]++] = nodes[j];
      d->edges += j < i;
      d->heavy_edges += j < i && coxeter_bond(d->matrix, s, nodes[j]) != 3;
    }
    if (d->degree[s] == 1) d->leaf = s;
    if (d->degree[s] < 3) continue;
    if (d->branch_count == 2) return false;
    d->branches[d->branch_count++] = s;
  }
  return true;
}

/* The bonds along the chain that leaves `from` through `to`. Returns their number. */
static int follow_arm(uint32_t *bonds, const shape *d, int from, int to) {
  for (int length = 0;;) {
    bonds[length++] = coxeter_bond(d->matrix, from, to);
    if (d->degree[to] != 2) return length;
    int next = d->neighbours[to][0] + d->neighbours[to][1] - from;
    from = to;
    to = next;
  }
}

static const simple_type INDEFINITE = {0};

static simple_type finite(char letter, int size) {
  return (simple_type){.letter = letter, .index = size};
}

static simple_type affine(char letter, int size) {
  return (simple_type){.letter = letter, .index = size - 1, .affine = true};
}

static simple_type path_type(const shape *d) {
  int n = d->size, at = 0;
  if (d->heavy_edges == 0) return finite('A', n);
  uint32_t bonds[MOST_GENERATORS];
  follow_arm(bonds, d, d->leaf, d->neighbours[d->leaf][0]);
  if (d->heavy_edges == 2 && bonds[0] == 4 && bonds[n - 2] == 4) return affine('C', n);
  if (d->heavy_edges > 1) return INDEFINITE;
  while (bonds[at] == 3) at++;
  uint32_t m = bonds[at];
  bool is_at_end = at == 0 || at == n - 2;
  if (m == 4 && is_at_end) return finite('B', n);
  if (m == 4) return n == 4 ? finite('F', n) : n == 5 ? affine('F', n) : INDEFINITE;
  if (m == 6) return n == 2 ? finite('G', n) : n == 3 ? affine('G', n) : INDEFINITE;
  if (n == 2)
    return m == INFINITE_BOND ? affine('A', n)
                              : (simple_type){.letter = 'I', .index = 2, .bond = m};
  return m == 5 && is_at_end && n <= 4 ? finite('H', n) : INDEFINITE;
}

/* One node with three arms. */
static simple_type star_type(const shape *d) {
  int centre = d->branches[0], arms_of_length[4] = {0}, n = d->size;
  for (int k = 0; k < 3; k++) {
    uint32_t bonds[MOST_GENERATORS];
    int length = follow_arm(bonds, d, centre, d->neighbours[centre][k]);
    if (d->heavy_edges == 1 && bonds[length - 1] == 4 && length == n - 3) return affine('B', n);
    if (length < 4) arms_of_length[length]++;
  }
  if (d->heavy_edges > 0) return INDEFINITE;
  if (arms_of_length[1] >= 2) return finite('D', n);
  if (arms_of_length[1] && arms_of_length[2] && n <= 9)
    return n == 9 ? affine('E', n) : finite('E', n);
  bool is_affine = arms_of_length[2] == 3 || (arms_of_length[1] == 1 && arms_of_length[3] == 2);
  return is_affine ? affine('E', n) : INDEFINITE;
}

static int leaves_at_branches(const shape *d) {
  int leaves = 0;
  for (int b = 0; b < d->branch_count; b++)
    for (int k = 0; k < d->degree[d->branches[b]]; k++)
      leaves += d->degree[d->neighbours[d->branches[b]][k]] == 1;
  return leaves;
}

simple_type component_type(const coxeter_matrix *matrix, const node_set *component) {
  shape d = {.matrix = matrix};
  if (!measure(&d, component)) return INDEFINITE;
  if (d.edges >= d.size)
    return d.branch_count + d.heavy_edges == 0 ? affine('A', d.size) : INDEFINITE;
  if (d.branch_count == 0) return path_type(&d);
  int excess = 0;
  for (int b = 0; b < d.branch_count; b++) excess += d.degree[d.branches[b]] - 2;
  if (excess == 1) return star_type(&d);
  return excess == 2 && d.heavy_edges == 0 && leaves_at_branches(&d) == 4 ? affine('D', d.size)
                                                                          : INDEFINITE;
}

void coxeter_order(fmpz_t order, const coxeter_matrix *matrix) {
  fmpz_one(order);
  for (node_set rest = all_nodes(matrix), component; take_component(&component, &rest, matrix);) {
    simple_type type = component_type(matrix, &component);
    if (!simple_type_is_finite(type)) {
      fmpz_zero(order);
      return;
    }
    int nodes[MOST_GENERATORS], size = node_set_list(nodes, &component);
    uint32_t degrees[MOST_GENERATORS];
    simple_type_degrees(degrees, type);
    for (int i = 0; i < size; i++) fmpz_mul_ui(order, order, degrees[i]);
  }
}

size_t coxeter_longest_length(const coxeter_matrix *matrix) {
  size_t length = 0;
  for (node_set rest = all_nodes(matrix), component; take_component(&component, &rest, matrix);) {
    simple_type type = component_type(matrix, &component);
    if (!simple_type_is_finite(type)) return SIZE_MAX;
    uint32_t degrees[MOST_GENERATORS];
    simple_type_degrees(degrees, type);
    for (int i = 0; i < type.index; i++) length += degrees[i] - 1;
  }
  return length;
}

void coxeter_describe(buffer *out, const coxeter_matrix *matrix) {
  cartan_type type = {0};
  for (node_set rest = all_nodes(matrix), component; take_component(&component, &rest, matrix);) {
    type.factors[type.count] = component_type(matrix, &component);
    if (type.factors[type.count++].letter) continue;
    buffer_printf(out, "a Coxeter group of rank %d", matrix->rank);
    return;
  }
  buffer_puts(out, "the Coxeter group ");
  cartan_type_print(out, &type);
}
