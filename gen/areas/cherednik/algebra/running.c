#include "gen/areas/cherednik/algebra/running.h"

#include "gen/algebra/exact/limits.h"
#include "gen/areas/cherednik/algebra/limits.h"
#include "gen/base/progress.h"

work_budget usual_budget(void) {
  return (work_budget){.most_terms = limit_value(CONTEXT_TO_PASS, &cherednik_term_limit),
                       .most_bytes = limit_value(CONTEXT_TO_PASS, &scalar_size_limit)};
}

bool work_goes_on(const work_budget *budget, context *ctx) {
  if (budget->stop == STOP_TERMS)
    return fail_limit(ctx, &cherednik_term_limit, "this needs too many terms");
  if (budget->stop == STOP_SIZE)
    return fail_limit(ctx, &scalar_size_limit, "a number in this product would be too large");
  if (budget->stop == STOP_DEGREE)
    return fail_limit(ctx, &cherednik_degree_limit, "the degree of this product would be too high");
  return true;
}

static void show_progress(work_budget *budget, double progress) {
  (void)budget;
  progress_advance(CONTEXT_TO_PASS, progress);
}

bool running_kernel_init(running_kernel *running, const source *code, context *ctx) {
  if (!kernel_load(&running->loaded, code, ctx)) return false;
  running->budget = usual_budget();
  running->budget.pause = show_progress;
  running->operations =
      (const kernel_operations *(*)(void))kernel_find(&running->loaded, "cherednik_operations");
  return true;
}

void running_kernel_clear(running_kernel *running) {
  kernel_clear(&running->loaded);
}
