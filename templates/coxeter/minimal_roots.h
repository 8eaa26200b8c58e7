/* The reflection table of the minimal roots, built depth by depth as in Casselman's Section 5.
   Arithmetic only decides whether a reflection fixes a root or leaves the minimal roots. Locks are
   inherited, and a new root's other descents are found in the table, so no root is looked up. */
#pragma once

#include "runtime/memory.h"
#include "runtime/progress_hook.h"
#include "templates/coxeter/root_coefficient.h"

/* Entries that are no root. They exceed every index, so a descent is an entry below its row. */
#define MINROOT_NEGATIVE UINT32_MAX
#define MINROOT_LOCKED (UINT32_MAX - 1) /* positive, and not minimal */
#define MINROOT_UNKNOWN (MINROOT_LOCKED - 1)

/* Roots are numbered by increasing depth, and root s is the simple root of generator s. */
typedef struct {
  int rank;
  uint32_t count;
  uint32_t *entries; /* entries[root * rank + s] is s(root); free() it */
} minroot_table;

/* Sees each root once, in order, when the table has its descents. */
typedef void (*minroot_visitor)(void *closure, const minroot_table *table, uint32_t depth,
                                const root_coefficient *root);

/* The roots of one depth. */
typedef struct {
  root_coefficient *coefficients;
  uint8_t *support_sizes;
  size_t capacity, size_capacity;
  uint32_t first, depth;
} root_layer;

typedef struct {
  minroot_table table;
  size_t capacity;
  const uint32_t *bonds;
  uint8_t *neighbours, *degrees; /* row s starts with the degrees[s] neighbours of s */
  root_layer layer, above;
} minroot_builder;

static inline uint32_t *minroot_row(const minroot_table *table, uint32_t root) {
  return table->entries + (size_t)root * table->rank;
}

/* Adds a root to the layer above, with its row and coefficients still to be filled in. */
static inline root_coefficient *minroot_append(minroot_builder *b, int support_size) {
  size_t rank = (size_t)b->table.rank, index = b->table.count++ - b->above.first;
  if (b->table.count * rank > b->capacity) {
    b->table.entries =
        grow(b->table.entries, &b->capacity, b->table.count * rank, sizeof(uint32_t));
    advise_huge_pages(b->table.entries, b->capacity * sizeof(uint32_t));
  }
  root_layer *above = &b->above;
  above->support_sizes = grow(above->support_sizes, &above->size_capacity, index + 1, 1);
  above->support_sizes[index] = (uint8_t)support_size;
  above->coefficients =
      grow(above->coefficients, &above->capacity, (index + 1) * rank, sizeof *above->coefficients);
  return above->coefficients + index * rank;
}

typedef enum { ROOT_FIXED, ROOT_LOCKED, ROOT_RAISED } reflection_effect;

/* A bond m > 6 needs c^2 only where the support reaches s through that bond alone. From a 1 beside
   c, and along the dihedral roots, the coefficients run through the ratios of sines. */
static inline bool minroot_raise_past_six(reflection_effect *effect, root_coefficient *raised,
                                          const minroot_builder *b, const root_coefficient *root,
                                          int s, int t, int support_size) {
  uint32_t bond = b->bonds[s * b->table.rank + t], depth = b->layer.depth;
  bool is_dihedral = support_size == 2 && !coefficient_is_zero(root[s]);
  bool is_one_beside_c = root[s].whole == 1 && !root[s].part && root[t].part == 1 && !root[t].whole;
  if (bond <= 6 || !(is_dihedral || is_one_beside_c)) return false;
  root_coefficient ratio = {is_dihedral ? (int32_t)depth + 1 : 3, SINE_RATIO, bond};
  *raised = ratio;
  *effect = is_dihedral && 2 * (uint64_t)depth == bond ? ROOT_FIXED : ROOT_RAISED;
  return true;
}

/* What s does to a root that it does not lower, and the new coefficient if it raises the root.
   The coefficient grows by -2 (root . alpha_s), and the new root is minimal if that is below 2. */
static inline reflection_effect minroot_effect(root_coefficient *raised, const minroot_builder *b,
                                               const root_coefficient *root, int s,
                                               int support_size) {
  int rank = b->table.rank, links = 0, last = 0;
  root_coefficient sum = {0, 0, root[s].part ? root[s].bond : 0};
  bool may_be_minimal = true;
  for (int k = 0; k < b->degrees[s]; k++) {
    int t = b->neighbours[s * rank + k];
    if (coefficient_is_zero(root[t])) continue;
    may_be_minimal &= coefficient_add_neighbour(&sum, root[t], b->bonds[s * rank + t]);
    links++;
    last = t;
  }
  reflection_effect effect = ROOT_LOCKED;
  if (!may_be_minimal) {
    if (links == 1) minroot_raise_past_six(&effect, raised, b, root, s, last, support_size);
    return effect;
  }
  root_coefficient increase = {sum.whole - 2 * root[s].whole, sum.part - 2 * root[s].part,
                               sum.bond};
  if (coefficient_is_zero(increase)) return ROOT_FIXED;
  raised->whole = root[s].whole + increase.whole;
  raised->part = root[s].part + increase.part;
  raised->bond = raised->part ? sum.bond : 0;
  return coefficient_is_below_two(increase) ? ROOT_RAISED : ROOT_LOCKED;
}

/* Applies first, second, first, ... */
static inline uint32_t minroot_alternate(const minroot_table *table, uint32_t root, int first,
                                         int second, uint32_t steps) {
  for (uint32_t k = 0; k < steps; k++) root = minroot_row(table, root)[k % 2 ? second : first];
  return root;
}

/* t lowers s(parent) exactly when that root tops a free orbit of the group of s and t (Lemma 5.2).
   Returns the root that t lowers it to, or MINROOT_UNKNOWN. */
static inline uint32_t minroot_other_parent(const minroot_table *table, uint32_t parent, int s,
                                            int t, uint32_t bond) {
  uint32_t root = parent;
  for (uint32_t k = 1; k < bond; k++) {
    uint32_t below = minroot_row(table, root)[k % 2 ? t : s];
    if (below >= root) return MINROOT_UNKNOWN;
    root = below;
  }
  return minroot_alternate(table, root, bond % 2 ? t : s, bond % 2 ? s : t, bond - 1);
}

/* The same among the dihedral roots, whose two chains meet at the top if the bond is odd. */
static inline uint32_t minroot_dihedral_parent(const minroot_table *table, uint32_t depth, int s,
                                               int t, uint32_t bond) {
  if (2 * (uint64_t)depth + 1 != bond) return MINROOT_UNKNOWN;
  int start = depth % 2 ? s : t;
  return minroot_alternate(table, (uint32_t)start, s + t - start, start, depth - 1);
}

/* The generators that do one thing to a root. */
typedef struct {
  uint8_t members[256];
  int count;
} generator_list;

/* Without a branch, which would be mispredicted. */
static inline void generator_list_add_if(generator_list *list, int s, bool condition) {
  list->members[list->count] = (uint8_t)s;
  list->count += condition;
}

static inline void minroot_join(const minroot_table *table, uint32_t lower, int s, uint32_t upper) {
  if (lower == MINROOT_UNKNOWN) return;
  minroot_row(table, lower)[s] = upper;
  minroot_row(table, upper)[s] = lower;
}

/* Going up never raises a dot product with another simple root, so locks are inherited. For a t
   that commutes with s the product does not change, so t fixes the child if it fixes the parent. */
static inline void minroot_inherit(const minroot_builder *b, uint32_t child, uint32_t parent,
                                   int s) {
  const uint32_t *from = minroot_row(&b->table, parent), *bonds = b->bonds + s * b->table.rank;
  uint32_t *row = minroot_row(&b->table, child);
  for (int t = 0, rank = b->table.rank; t < rank; t++) {
    uint32_t is_fixed = (from[t] == parent) & (bonds[t] == 2);
    row[t] = MINROOT_UNKNOWN + (from[t] == MINROOT_LOCKED) + is_fixed * (child - MINROOT_UNKNOWN);
  }
}

static inline void minroot_install(minroot_builder *b, uint32_t parent, int s,
                                   root_coefficient raised, const generator_list *descents) {
  const minroot_table *table = &b->table;
  int rank = table->rank;
  uint32_t child = table->count, index = parent - b->layer.first;
  const uint32_t *bonds = b->bonds + s * rank;
  const root_coefficient *root = b->layer.coefficients + (size_t)index * rank;
  int support_size = b->layer.support_sizes[index] + coefficient_is_zero(root[s]);
  root_coefficient *coefficients = minroot_append(b, support_size);
  memcpy(coefficients, root, rank * sizeof *root);
  coefficients[s] = raised;
  minroot_inherit(b, child, parent, s);
  minroot_join(table, parent, s, child);
  for (int k = 0; k < descents->count; k++) {
    int t = descents->members[k];
    if (support_size == 2)
      minroot_join(table, minroot_dihedral_parent(table, b->layer.depth, s, t, bonds[t]), t, child);
    else if (bonds[t] != 0)
      minroot_join(table, minroot_other_parent(table, parent, s, t, bonds[t]), t, child);
  }
}

/* Settles a root's whole row before it installs any child, so that they inherit all they can. */
static inline void minroot_finish(minroot_builder *b, uint32_t root) {
  int rank = b->table.rank;
  uint32_t index = root - b->layer.first, *row = minroot_row(&b->table, root);
  const root_coefficient *coefficients = b->layer.coefficients + (size_t)index * rank;
  root_coefficient raised[256];
  generator_list open, raising, descents;
  open.count = raising.count = descents.count = 0;
  for (int s = 0; s < rank; s++) {
    generator_list_add_if(&open, s, row[s] == MINROOT_UNKNOWN);
    generator_list_add_if(&descents, s, (row[s] < root) | (row[s] == MINROOT_NEGATIVE));
  }
  for (int k = 0; k < open.count; k++) {
    int s = open.members[k];
    reflection_effect effect =
        minroot_effect(&raised[raising.count], b, coefficients, s, b->layer.support_sizes[index]);
    generator_list_add_if(&raising, s, effect == ROOT_RAISED);
    row[s] = effect == ROOT_FIXED ? root : effect == ROOT_LOCKED ? MINROOT_LOCKED : MINROOT_UNKNOWN;
  }
  for (int k = 0; k < raising.count; k++)
    minroot_install(b, root, raising.members[k], raised[k], &descents);
}

static inline void minroot_builder_init(minroot_builder *b, int rank, const uint32_t *bonds) {
  memset(b, 0, sizeof *b);
  b->table.rank = rank;
  b->bonds = bonds;
  b->neighbours = allocate((size_t)rank, (size_t)rank);
  b->degrees = allocate_zeroed((size_t)rank, 1);
  b->above.depth = 1;
  for (int s = 0; s < rank; s++) {
    root_coefficient *root = memset(minroot_append(b, 1), 0, rank * sizeof *root);
    root[s].whole = 1;
    for (int t = 0; t < rank; t++) {
      minroot_row(&b->table, (uint32_t)s)[t] = t == s ? MINROOT_NEGATIVE : MINROOT_UNKNOWN;
      if (t != s && bonds[s * rank + t] != 2)
        b->neighbours[s * rank + b->degrees[s]++] = (uint8_t)t;
    }
  }
}

enum { MINROOTS_BETWEEN_REPORTS = 1 << 12 };

/* `bonds` is a Coxeter matrix of rank below 256, with 0 for infinity. Returns false, and no table,
   if it is stopped or there are more than `most` roots; `most` is below 2^31. The visitor may be
   NULL. */
static inline bool minroot_table_build(minroot_table *table, int rank, const uint32_t *bonds,
                                       uint32_t most, minroot_visitor visit, void *closure,
                                       progress_hook progress) {
  minroot_builder b;
  minroot_builder_init(&b, rank, bonds);
  uint32_t root = 0;
  for (; root < b.table.count && b.table.count <= most; root++) {
    if ((root + 1) % MINROOTS_BETWEEN_REPORTS == 0 &&
        !report_progress(progress, MINROOTS_BETWEEN_REPORTS))
      break;
    if (root == b.above.first) {
      root_layer finished = b.layer;
      b.layer = b.above;
      b.above = finished;
      b.above.first = b.table.count;
      b.above.depth = b.layer.depth + 1;
    }
    if (visit)
      visit(closure, &b.table, b.layer.depth,
            b.layer.coefficients + (size_t)(root - b.layer.first) * rank);
    minroot_finish(&b, root);
  }
  void *scratch[] = {b.neighbours,         b.degrees,
                     b.layer.coefficients, b.layer.support_sizes,
                     b.above.coefficients, b.above.support_sizes};
  for (size_t k = 0; k < sizeof scratch / sizeof *scratch; k++) free(scratch[k]);
  *table = b.table;
  if (root == table->count) return true;
  free(table->entries);
  table->entries = NULL;
  return false;
}
