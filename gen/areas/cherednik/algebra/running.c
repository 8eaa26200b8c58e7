#include "gen/areas/cherednik/algebra/running.h"

#include "gen/algebra/exact/limits.h"
#include "gen/areas/cherednik/algebra/limits.h"
#include "gen/base/progress.h"
#include "gen/io/read/limits.h"

bool running_kernel_init(running_kernel *running, const source *code, context *ctx) {
  if (!kernel_load(&running->loaded, code, ctx)) return false;
  running->operations =
      (const kernel_operations *(*)(void))kernel_find(&running->loaded, "cherednik_operations");
  running->budget = (work_budget){.most_terms = UINT64_MAX, .most_bytes = UINT64_MAX};
  running->h = running->operations()->algebra_new(&running->budget);
  return true;
}

void running_kernel_clear(running_kernel *running) {
  running->operations()->algebra_free(running->h);
  kernel_clear(&running->loaded);
}

work_budget work_budget_of(const context *ctx) {
  return (work_budget){.most_terms = limit_value(ctx, &cherednik_term_limit),
                       .most_bytes = limit_value(ctx, &scalar_size_limit),
                       .most_exponent = limit_value(ctx, &exponent_limit),
                       .progress = progress_hook_of(ctx)};
}

bool work_goes_on(const work_budget *budget, context *ctx) {
  if (budget->stop == STOP_TERMS)
    return fail_limit(ctx, &cherednik_term_limit, "this needs too many terms");
  if (budget->stop == STOP_SIZE)
    return fail_limit(ctx, &scalar_size_limit, "a number in this product would be too large");
  if (budget->stop == STOP_DEGREE)
    return fail_limit(ctx, &cherednik_degree_limit, "the degree of this product would be too high");
  if (budget->stop == STOP_CANCELLED) return fail(ctx, STATUS_CANCELLED, "the work was cancelled");
  return budget->stop == STOP_NONE;
}
