/* table and relations, which report their plan. */
#include "gen/areas/nichols/algebra/presentation.h"
#include "gen/verbs/nichols/nichols_verbs.h"

typedef bool (*relation_chooser)(table_relation **relations, size_t *count, nichols_algebra *a,
                                 context *ctx);

static bool all_relations(table_relation **relations, size_t *count, nichols_algebra *a,
                          context *ctx) {
  (void)ctx;
  int n = a->datum->count;
  table_relation *next = *relations = allocate(pbw_pair(n + 1, 0), sizeof *next);
  for (int i = 0; i < n; i++)
    for (int j = i + 1; j < n; j++) *next++ = (table_relation){i, j};
  for (int k = 0; k < n; k++)
    if (a->datum->hyperwords[k].height) *next++ = (table_relation){k, k};
  *count = (size_t)(next - *relations);
  return true;
}

static bool present(const request *req, relation_chooser choose, context *ctx) {
  nichols_plan plan;
  if (!nichols_plan_init(&plan, req, ctx)) return false;
  nichols_algebra a;
  bool ok = nichols_table_init(&a, &plan, ctx);
  if (ok) {
    table_relation *relations;
    size_t count;
    ok = choose(&relations, &count, &a, ctx);
    if (ok) {
      presentation p = {&plan, &a, relations, count, choose == minimal_relations};
      ok = report_presentation(req, &p, ctx);
      free(relations);
    }
    nichols_algebra_clear(&a);
  }
  nichols_plan_clear(&plan);
  return ok;
}

bool run_nichols_table(const request *req, context *ctx) {
  return present(req, all_relations, ctx);
}

bool run_nichols_relations(const request *req, context *ctx) {
  return present(req, minimal_relations, ctx);
}
