#include "gen/areas/cherednik/gordon/schedule.h"

#include "gen/algebra/exact/tasks.h"

/* A module of this space is a twist of the stored module with this number. */
typedef struct {
  size_t character, number;
  const size_t *twist; /* to the stored one; NULL over a finite field */
} module_task;

typedef struct {
  study *run;
  const locus *part;
  module_task *needed, *missing;
  size_t needed_count, missing_count;
  const twisted_span *mirror; /* or NULL */
} schedule;

static bool is_ours(const study *run, size_t number) {
  return run->shard.count == 0 || number % run->shard.count == run->shard.index;
}

static void plan_modules(schedule *plan, bool with_smooth) {
  study *run = plan->run;
  const twisted_span *span = NULL;
  size_t plane = plan->part->number;
  for (size_t i = 0; i < run->count; i++) {
    if (!plan->part->is_wanted[i]) continue;
    if (locus_is_smooth(plan->part, i) && !(with_smooth && run->job.is_exact)) continue;
    if (!run->finite && !run->twists.table) twist_table_init(&run->twists, &run->table);
    if (!run->finite && !span) span = twist_table_find(&run->twists, &plan->part->space);
    module_task task = {i, 0, span ? twist_to_least(&run->twists, span, i) : NULL};
    bool is_new;
    task.number =
        span ? module_store_number(&run->store, span->orbit, task.twist[i], run->identity,
                                   span->first_span, &is_new)
             : module_store_number(&run->store, plane, i, run->identity,
                                   plane ? run->hyperplanes.forms[plane - 1] : "", &is_new);
    plan->needed[plan->needed_count++] = task;
    if (is_new && is_ours(run, task.number) && !module_store_load(&run->store, task.number))
      plan->missing[plan->missing_count++] = task;
  }
}

bool schedule_find_dual(graded_class *simple, study *run, const twisted_span *mirror,
                        size_t character) {
  const size_t *conjugates = run->twists.conjugates;
  for (size_t t = 0; mirror && t < mirror->count; t++) {
    const size_t *images = twist_images(&run->twists, mirror, t);
    size_t number =
        module_store_find_top(&run->store, mirror->orbit, images[conjugates[character]]);
    if (number == KEY_ABSENT) continue;
    graded_class dual;
    module_store_get(&dual, &run->store, number);
    graded_init(simple, dual.degrees, run->count);
    for (size_t d = 0; d < dual.degrees; d++)
      for (size_t i = 0; i < run->count; i++)
        *graded_at(simple, d, i) = *graded_at(&dual, dual.degrees - 1 - d, images[conjugates[i]]);
    graded_clear(&dual);
    return true;
  }
  return false;
}

static bool find_module(graded_class *simple, const schedule *plan, size_t character,
                        context *ctx) {
  study *run = plan->run;
  if (!run->finite)
    return schedule_find_dual(simple, run, plan->mirror, character) ||
           module_solver_find(simple, &run->solver, &plan->part->euler, character, ctx);
  finite_algebra on_part = *run->finite;
  on_part.space = &plan->part->space;
  return finite_algebra_find(simple, &on_part, character, ctx) &&
         (!run->job.is_exact || finite_algebra_prove(simple, &on_part, character, ctx));
}

static bool compute(void *closure, size_t index, context *ctx) {
  const schedule *plan = closure;
  module_task task = plan->missing[index];
  graded_class simple = {0}, twisted = {0};
  bool ok = find_module(&simple, plan, task.character, ctx);
  if (ok && task.twist) graded_init_permuted(&twisted, &simple, task.twist);
  ok = ok && module_store_put(&plan->run->store, task.number, task.twist ? &twisted : &simple, ctx);
  graded_clear(&simple);
  graded_clear(&twisted);
  return ok;
}

static bool compute_missing(schedule *plan, context *ctx) {
  study *run = plan->run;
  if (plan->missing_count == 0) return true;
  if (!run->finite) plan->mirror = twist_table_find_mirror(&run->twists, &plan->part->space);
  return (run->finite || module_solver_prepare(&run->solver, &run->base.space, ctx)) &&
         run_exact_tasks("simple modules", run->threads, plan->missing_count, compute, plan, ctx);
}

static bool take_missing_from_shards(const schedule *plan, context *ctx) {
  study *run = plan->run;
  bool ok = true;
  for (size_t i = 0; ok && i < plan->missing_count; i++) {
    size_t number = plan->missing[i].number;
    graded_class simple;
    if (number >= run->given->count ||
        !graded_init_value(&simple, run->given->items[number], run->top_degree + 1, run->count))
      return fail(ctx, STATUS_INPUT, "the shards lack module %zu of this job", number + 1);
    ok = module_store_put(&run->store, number, &simple, ctx);
    graded_clear(&simple);
  }
  return ok;
}

static void fetch(graded_class *simple, const study *run, module_task task) {
  module_store_get(simple, &run->store, task.number);
  if (!task.twist) return;
  size_t *inverse = allocate(run->count, sizeof *inverse);
  for (size_t i = 0; i < run->count; i++) inverse[task.twist[i]] = i;
  graded_class stored = *simple;
  graded_init_permuted(simple, &stored, inverse);
  graded_clear(&stored);
  free(inverse);
}

static bool fill_smooth(graded_class *simples, const study *run, const locus *part, context *ctx) {
  for (size_t i = 0; i < run->count; i++) {
    if (!part->is_wanted[i] || simples[i].degrees > 0) continue;
    graded_class verma;
    study_init_verma(&verma, run, i);
    bool ok = graded_init_smooth(simples + i, &verma);
    graded_clear(&verma);
    if (!ok)
      return fail(ctx, STATUS_FAILED, "the Verma module of %s is no multiple of a regular one",
                  run->characters[i].label);
  }
  return true;
}

bool schedule_modules(graded_class *simples, study *run, const locus *part, bool with_smooth,
                      context *ctx) {
  schedule plan = {.run = run,
                   .part = part,
                   .needed = allocate(run->count, sizeof(module_task)),
                   .missing = allocate(run->count, sizeof(module_task))};
  plan_modules(&plan, with_smooth);
  bool ok = run->given ? take_missing_from_shards(&plan, ctx) : compute_missing(&plan, ctx);
  for (size_t i = 0; ok && simples && i < plan.needed_count; i++)
    fetch(simples + plan.needed[i].character, run, plan.needed[i]);
  free(plan.needed);
  free(plan.missing);
  return ok && (!simples || !with_smooth || fill_smooth(simples, run, part, ctx));
}
