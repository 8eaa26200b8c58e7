#include "gen/areas/coxeter/minimal_roots.h"

static int least_descent(const minroot_table *table, uint32_t root) {
  const uint32_t *row = minroot_row(table, root);
  int s = 0;
  while (row[s] >= root && row[s] != MINROOT_NEGATIVE) s++;
  return s;
}

static void keep_root(void *closure, const minroot_table *table, uint32_t depth,
                      const root_coefficient *root) {
  minimal_roots *roots = closure;
  uint32_t index = (uint32_t)roots->count++;
  roots->kept = grow(roots->kept, &roots->capacity, roots->count, sizeof *roots->kept);
  roots->kept[index] = (kept_root){root[least_descent(table, index)], depth};
}

bool minimal_roots_init(minimal_roots *roots, const coxeter_matrix *matrix, context *ctx) {
  *roots = (minimal_roots){0};
  if (minroot_table_init(&roots->table, matrix, keep_root, roots, ctx)) return true;
  free(roots->kept);
  return false;
}

void minimal_roots_clear(minimal_roots *roots) {
  minroot_table_clear(&roots->table);
  free(roots->kept);
}

void minimal_root_coordinates(root_coefficient *root, const minimal_roots *roots, uint32_t index) {
  const minroot_table *table = &roots->table;
  memset(root, 0, (size_t)table->rank * sizeof *root);
  bool has_sine_ratio = roots->kept[index].raised.part == SINE_RATIO;
  int found = 0;
  for (uint32_t at = index; at != MINROOT_NEGATIVE && found < table->rank;) {
    int s = least_descent(table, at);
    if (coefficient_is_zero(root[s])) {
      root[s] = roots->kept[at].raised;
      found++;
    }
    /* Only a dihedral root has two such coefficients, and it has no others. */
    if (found == 2 && has_sine_ratio && roots->kept[at].raised.part == SINE_RATIO) break;
    at = minroot_row(table, at)[s];
  }
}
