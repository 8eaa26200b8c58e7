#include "gen/areas/coxeter/table.h"

#include "gen/areas/coxeter/root_estimate.h"
#include "gen/base/progress.h"

const limit root_table_limit = {"root-table", 1 << 27, INT32_MAX,
                                "entries in a table of minimal roots"};

/* A kernel's table costs tcc about a millisecond, and a program's table cc about a second. */
enum { ENTRIES_IN_A_KERNEL = 1 << 14, ENTRIES_IN_A_PROGRAM = 1 << 19 };

static bool build_within(minroot_table *table, const coxeter_matrix *matrix, uint64_t entries,
                         minroot_visitor visit, void *closure, context *ctx) {
  uint32_t most = (uint32_t)(entries / (uint64_t)matrix->rank);
  *table = (minroot_table){0};
  /* A finite bond m alone gives m minimal roots. */
  for (int i = 0; i < matrix->rank * matrix->rank; i++)
    if (matrix->bonds[i] > most) return false;
  double hopeless = ESTIMATE_MARGIN * most;
  if (entries > ENTRIES_IN_A_PROGRAM && estimate_minimal_roots(matrix, hopeless) > hopeless)
    return false;
  progress_begin(ctx, "finding minimal roots", 0);
  bool is_built = minroot_table_build(table, matrix->rank, matrix->bonds, most, visit, closure,
                                      progress_hook_of(ctx));
  progress_end(ctx);
  return is_built;
}

bool fail_for_table(context *ctx) {
  return context_goes_on(ctx) &&
         fail_limit(ctx, &root_table_limit, "this group has too many minimal roots");
}

bool minroot_table_init(minroot_table *table, const coxeter_matrix *matrix, minroot_visitor visit,
                        void *closure, context *ctx) {
  return build_within(table, matrix, limit_value(ctx, &root_table_limit), visit, closure, ctx) ||
         fail_for_table(ctx);
}

void minroot_table_clear(minroot_table *table) {
  free(table->entries);
}

void lazy_table_init(lazy_table *lazy, const coxeter_matrix *matrix, bool for_saved_program,
                     const context *ctx) {
  size_t rank = (size_t)matrix->rank;
  *lazy =
      (lazy_table){.matrix = {.rank = matrix->rank,
                              .bonds = duplicate(matrix->bonds, rank * rank, sizeof *matrix->bonds),
                              .names = matrix->names}};
  pthread_mutex_init(&lazy->lock, NULL);
  uint64_t entries = for_saved_program ? ENTRIES_IN_A_PROGRAM : ENTRIES_IN_A_KERNEL;
  context branch = context_branch(ctx);
  lazy->is_baked = build_within(&lazy->table, matrix, entries, NULL, NULL, &branch);
}

void lazy_table_clear(lazy_table *lazy) {
  coxeter_matrix_clear(&lazy->matrix);
  minroot_table_clear(&lazy->table);
  pthread_mutex_destroy(&lazy->lock);
}

/* A table that was cancelled, or whose limit has been raised, is tried again. */
static const uint32_t *fetch(void *closure) {
  const table_user *user = closure;
  lazy_table *lazy = user->lazy;
  pthread_mutex_lock(&lazy->lock);
  if (!lazy->table.entries) {
    context branch = context_branch(user->ctx);
    uint64_t most = limit_value(&branch, &root_table_limit);
    if (most > lazy->too_few_entries &&
        !build_within(&lazy->table, &lazy->matrix, most, NULL, NULL, &branch) &&
        !context_is_cancelled(&branch))
      lazy->too_few_entries = most;
  }
  const uint32_t *entries = lazy->table.entries;
  pthread_mutex_unlock(&lazy->lock);
  return entries;
}

table_source lazy_table_source(table_user *user) {
  return (table_source){fetch, user};
}

bool lazy_table_require(lazy_table *lazy, context *ctx) {
  return fetch(&(table_user){lazy, ctx}) || fail_for_table(ctx);
}
