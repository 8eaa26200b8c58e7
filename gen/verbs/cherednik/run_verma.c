/* Baby Verma modules. One kernel serves all the representations of a request. */
#include "gen/areas/cherednik/algebra/emit.h"
#include "gen/areas/cherednik/algebra/reduction.h"
#include "gen/areas/cherednik/algebra/running.h"
#include "gen/areas/cherednik/algebra/verma_report.h"
#include "gen/base/progress.h"
#include "gen/base/stage.h"
#include "gen/verbs/cherednik/cherednik_verbs.h"

/* What tcc's code takes for a block's entry and a reflection, over Q. */

typedef struct {
  const request *req;
  algebra_plan plan;
  lowest_weights lowest;
  number_ring ring;
} verma_job;

/* A program's verifier reads E(n), and so needs the whole field. */
static bool choose_ring(verma_job *job, context *ctx) {
  const entry_table **tables = allocate(TABLE_COUNT + job->lowest.count, sizeof *tables);
  for (size_t i = 0; i < TABLE_COUNT + job->lowest.count; i++)
    tables[i] =
        i < TABLE_COUNT ? &job->plan.tables[i] : &job->lowest.items[i - TABLE_COUNT].columns;
  bool ok = number_ring_init(&job->ring, &job->plan.space.field, tables,
                             job->req->emit ? 0 : TABLE_COUNT + job->lowest.count, ctx);
  free(tables);
  return ok;
}

static void emit_module(source *code, const verma_job *job) {
  enum { LEAST_DEGREE = 15 }; /* for the samples of a program's verifier */
  size_t group_parts = job->plan.elements->count;
  for (size_t i = 0; i < job->lowest.count; i++)
    group_parts = FLINT_MAX(group_parts, job->lowest.items[i].dimension);
  size_t degree = FLINT_MAX(LEAST_DEGREE, algebra_plan_top_degree(&job->plan) + 2);
  emit_algebra(code, &job->plan, &job->ring, widest_degree(&job->plan, degree, group_parts),
               group_parts);
  emit_definition(code, &job->plan, &job->ring);
}

static bool fail_no_representation(context *ctx) {
  return fail(ctx, STATUS_INPUT,
              "--representation: the matrices do not satisfy the relations of the group");
}

static bool answer(const verma_job *job, const lowest_weight *lowest, const running_kernel *running,
                   struct algebra *h, context *ctx) {
  const work_budget *budget = &running->budget;
  stage_enter(ctx, STAGE_RUN);
  arena memory = {0};
  verma_module *module = running->operations()->module_new(
      h, number_ring_format(&memory, &job->ring, &lowest->columns), lowest->columns.count,
      lowest->dimension, ctx->threads);
  arena_clear(&memory);
  if (!module) return work_goes_on(budget, ctx) && fail_no_representation(ctx);
  const char *failure = running->operations()->check(module);
  bool ok = work_goes_on(budget, ctx) &&
            (!failure || fail(ctx, STATUS_FAILED, "the module of %s fails the check: %s",
                              lowest->label, failure)) &&
            (job->req->emit ||
             report_verma(job->req, &job->plan, lowest, running->operations(), module, ctx));
  running->operations()->module_free(module);
  return ok;
}

static bool run_kernel(const verma_job *job, context *ctx) {
  const reflection_group *group = job->plan.space.group;
  double entries = 0;
  for (size_t i = 0; i < job->lowest.count; i++)
    entries += verma_block_entries(&job->plan, job->lowest.items[i].dimension);
  source code;
  running_kernel running;
  emit_module(&code, job);
  source_include(&code, "templates/cherednik/algebra/verma.c");
  bool ok = running_kernel_init(&running, &code, ctx);
  source_clear(&code);
  if (!ok) return false;
  struct algebra *h = running.operations()->algebra_new(&running.budget);
  progress_begin(ctx, "Verma modules",
                 2 * entries / (double)(group->rank + group->generator_count));
  for (size_t i = 0; ok && i < job->lowest.count; i++)
    ok = answer(job, &job->lowest.items[i], &running, h, ctx);
  progress_end(ctx);
  running.operations()->algebra_free(h);
  running_kernel_clear(&running);
  return ok;
}

static bool save_program_TO_REPLACE(const verma_job *job, context *ctx) {
  const request *req = job->req;
  const lowest_weight *lowest = job->lowest.items;
  if (request_flag(req, "all") || request_option(req, "family") || request_flag(req, "summary") ||
      req->out->format == FORMAT_LATEX)
    return fail(ctx, STATUS_INPUT,
                "--emit: the program prints one whole module, as text, JSON or GAP");
  /* Only the kernel can tell whether a user's matrices are a representation. */
  if (request_option(req, "representation") && !run_kernel(job, ctx)) return false;
  source code;
  emit_module(&code, job);
  source_comment(&code,
                 "Polynomial i * WIDTH + k is column k of generator i in degree 0. Its group parts "
                 "are rows.");
  source_define(&code, "WIDTH", (int64_t)lowest->dimension);
  emit_entries(&code, "LOWEST", &lowest->columns, &job->ring);
  source_comment(&code, "What is written before each matrix, and after the last.");
  source_define(&code, "FORMAT", req->out->format);
  emit_strings(&code, "FRAMING", verma_framing(&job->plan, lowest, req->out->format));
  source_include(&code, "templates/cherednik/algebra/verma_main.c");
  bool ok =
      save_algebra_program(&code, req, &job->plan, "A baby Verma module of",
                           "Run with --verify to check the tables and all the relations.", ctx);
  source_clear(&code);
  return ok;
}

/* The coinvariant algebra takes long, so it waits until the sizes have been checked. */
static bool complete_plan(verma_job *job, hilbert_ideals *ideals, context *ctx) {
  return (ideals->sides > 0 || (hilbert_ideals_init(ideals, job->plan.space.group, 1, ctx) &&
                                algebra_plan_add_rules(&job->plan, ctx))) &&
         algebra_plan_add_definition(&job->plan, ctx);
}

static bool run_in_group(const request *req, const group_elements *elements, hilbert_ideals *ideals,
                         const parameter_choice *choice, context *ctx) {
  verma_job job = {.req = req};
  if (!algebra_plan_init(&job.plan, elements, ideals, choice, ctx)) return false;
  bool ok = lowest_weights_init(&job.lowest, req, &job.plan, ctx) &&
            complete_plan(&job, ideals, ctx) && choose_ring(&job, ctx);
  if (ok) {
    ok = req->emit ? save_program_TO_REPLACE(&job, ctx) : run_kernel(&job, ctx);
    number_ring_clear(&job.ring);
  }
  lowest_weights_clear(&job.lowest);
  algebra_plan_clear(&job.plan);
  return ok;
}

bool run_cherednik_verma(const request *req, context *ctx) {
  reflection_group group;
  group_elements elements;
  hilbert_ideals ideals;
  parameter_choice choice = parameter_choice_of(req, "0");
  if (!restricted_group_read(&group, req->object, &choice, ctx)) return false;
  bool ok = lowest_weights_prepare(&choice, req, &group, ctx) &&
            group_elements_init(&elements, &group, ctx);
  if (ok) {
    ok = hilbert_ideals_init(&ideals, &group, group.is_modular ? 1 : 0, ctx) &&
         run_in_group(req, &elements, &ideals, &choice, ctx);
    hilbert_ideals_clear(&ideals);
    group_elements_clear(&elements);
  }
  reflection_group_clear(&group);
  return ok;
}
