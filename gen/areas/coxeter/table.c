#include "gen/areas/coxeter/table.h"

#include "gen/areas/coxeter/root_estimate.h"

const limit root_table_limit = {"root-table", 1 << 27, INT32_MAX,
                                "entries in a table of minimal roots"};

/* A kernel's table costs tcc about a millisecond, and a program's table cc about a second. */
enum { ENTRIES_IN_A_KERNEL = 1 << 14, ENTRIES_IN_A_PROGRAM = 1 << 19 };

static bool build_within(minroot_table *table, const coxeter_matrix *matrix, uint64_t entries,
                         minroot_visitor visit, void *closure) {
  uint32_t most = (uint32_t)(entries / (uint64_t)matrix->rank);
  *table = (minroot_table){0};
  /* A finite bond m alone gives m minimal roots. */
  for (int i = 0; i < matrix->rank * matrix->rank; i++)
    if (matrix->bonds[i] > most) return false;
  double hopeless = ESTIMATE_MARGIN * most;
  if (entries > ENTRIES_IN_A_PROGRAM && estimate_minimal_roots(matrix, hopeless) > hopeless)
    return false;
  return minroot_table_build(table, matrix->rank, matrix->bonds, most, visit, closure);
}

static bool fail_too_large(context *ctx) {
  return fail_limit(ctx, &root_table_limit, "this group has too many minimal roots");
}

bool minroot_table_init(minroot_table *table, const coxeter_matrix *matrix, minroot_visitor visit,
                        void *closure, context *ctx) {
  return build_within(table, matrix, limit_value(ctx, &root_table_limit), visit, closure) ||
         fail_too_large(ctx);
}

void minroot_table_clear(minroot_table *table) {
  free(table->entries);
}

void lazy_table_init(lazy_table *lazy, const coxeter_matrix *matrix, bool for_emitted_program) {
  *lazy = (lazy_table){.matrix = matrix};
  pthread_mutex_init(&lazy->lock, NULL);
  uint64_t entries = for_emitted_program ? ENTRIES_IN_A_PROGRAM : ENTRIES_IN_A_KERNEL;
  lazy->is_baked = lazy->was_tried = build_within(&lazy->table, matrix, entries, NULL, NULL);
}

void lazy_table_clear(lazy_table *lazy) {
  minroot_table_clear(&lazy->table);
  pthread_mutex_destroy(&lazy->lock);
}

static const uint32_t *fetch(void *closure) {
  lazy_table *lazy = closure;
  pthread_mutex_lock(&lazy->lock);
  if (!lazy->was_tried)
    build_within(&lazy->table, lazy->matrix, limit_value(CONTEXT_TO_PASS, &root_table_limit), NULL,
                 NULL);
  lazy->was_tried = true;
  pthread_mutex_unlock(&lazy->lock);
  return lazy->table.entries;
}

table_source lazy_table_source(lazy_table *lazy) {
  return (table_source){fetch, lazy};
}

bool lazy_table_require(lazy_table *lazy, context *ctx) {
  return fetch(lazy) || fail_too_large(ctx);
}
