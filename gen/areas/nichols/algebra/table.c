#include "gen/areas/nichols/algebra/table.h"

#include "gen/base/progress.h"
#include "runtime/sort.h"

const limit nichols_roots_limit = {"nichols-roots", 600, 8192,
                                   "positive roots of a Nichols algebra whose table is wanted"};

bool nichols_algebra_check(const nichols_algebra *a, context *ctx) {
  if (!context_goes_on(ctx)) return false;
  if (algebra_is_exhausted(a))
    return fail_limit(ctx, &nichols_memory_limit, "the relations need more memory");
  return !a->is_inconsistent ||
         fail(ctx, STATUS_FAILED, "a relation fails its check; please report this braiding");
}

bool nichols_table_init(nichols_algebra *a, const nichols_plan *plan, context *ctx) {
  int count = plan->datum.count;
  if ((uint64_t)count > limit_value(ctx, &nichols_roots_limit))
    return fail_limit(ctx, &nichols_roots_limit, "there are %d positive roots", count);
  nichols_algebra_init(a, &plan->datum, plan->scalars);
  a->pbw.pulse.hook = progress_hook_of(ctx);
  nichols_algebra_limit(a, limit_value(ctx, &nichols_memory_limit));
  progress_begin(ctx, "commutators", (double)pbw_pair(count, 0));
  for (int gap = 1; gap < count && !algebra_is_exhausted(a); gap++) {
    for (int i = 0; i + gap < count; i++) pbw_relation(&a->pbw, i + gap, i);
    if (!progress_advance(ctx, count - gap)) a->pbw.is_exhausted = true;
  }
  progress_end(ctx);
  for (int k = 0; k < count && !algebra_is_exhausted(a); k++)
    if (plan->datum.hyperwords[k].height && !power_vanishes(a, k)) a->is_inconsistent = true;
  if (nichols_algebra_check(a, ctx)) return true;
  nichols_algebra_clear(a);
  return false;
}

static int compare_terms(const void *left, const void *right, void *pbw) {
  return pbw_compare(pbw, ((const pbw_term *)right)->monomial, ((const pbw_term *)left)->monomial);
}

pbw_term *sorted_terms(nichols_algebra *a, pbw_sum x) {
  pbw_term *terms = duplicate(x.terms, x.count, sizeof *terms);
  sort_with(terms, x.count, sizeof *terms, compare_terms, &a->pbw);
  return terms;
}

void nichols_table_finish(nichols_algebra *a) {
  nichols_algebra_limit(a, SIZE_MAX);
  a->pbw.pulse.hook = (progress_hook){0};
}
