#include "gen/verbs/super/run.h"

#include <inttypes.h>

#include "gen/areas/nichols/groupoid/question.h"
#include "gen/areas/super/form.h"
#include "runtime/key_table.h"

static bool report_cycle(const groupoid_question *asked, const request *req,
                         const groupoid_plan *plan, unbalanced_cycle *cycle, context *ctx) {
  if (req->emit || req->out->format == FORMAT_DOT)
    return fail(
        ctx, STATUS_INPUT,
        "the matrix is not symmetrizable, so its root system is infinite, and there is no %s",
        req->emit ? "kernel to emit" : "groupoid to draw");
  root_walk walk = {.rank = plan->rank,
                    .verdict = WALK_NOT_SYMMETRIZABLE,
                    .length = cycle->length,
                    .word = cycle->vertices};
  plan_writer out;
  plan_writer_init(&out, req, plan, ASK_ROOTS);
  write_answer(&out.w, asked, &walk, NULL, NULL);
  bool ok = report_text(req->out, &out.text, ctx);
  plan_writer_clear(&out);
  return ok;
}

static bool save_program_TO_REPLACE(const groupoid_question *asked, const request *req,
                                    const groupoid_plan *plan, context *ctx) {
  size_t size = (size_t)label_count(plan->rank) * plan->coordinates * sizeof *plan->start;
  const product_table *products = &asked->products;
  uint64_t checksum = hash_bytes(plan->start, size) + (uint64_t)asked->corank +
                      hash_bytes(products->terms, products->count * sizeof *products->terms);
  source code;
  source_init(&code, ctx);
  emit_groupoid_shape(&code, plan);
  source_line(&code, "#define CHECKSUM UINT64_C(0x%" PRIx64 ")", checksum);
  bool saved = groupoid_question_save(&code, asked, req, plan, ctx);
  source_clear(&code);
  return saved;
}

/* Elimination over many parameters is slow, and only a finite root system needs its result. */
static bool find_corank(int *corank, const superalgebra *g, const groupoid_plan *plan,
                        context *ctx) {
  bool is_needed = true;
  if (g->field.parameter_count > 1) {
    groupoid_kernel compiled;
    if (!groupoid_kernel_load(&compiled, plan, 0, ctx)) return false;
    root_walk walk;
    compiled.functions.find_roots(&walk, plan->start);
    is_needed = walk.verdict == WALK_FINITE;
    root_walk_clear(&walk);
    kernel_clear(&compiled.loaded);
  }
  if (is_needed) *corank = superalgebra_corank(g);
  return true;
}

static bool answer(groupoid_question *asked, const request *req, const superalgebra *g,
                   const groupoid_plan *plan, context *ctx) {
  bool ok = asked->kind == ASK_ROOTS ? find_corank(&asked->corank, g, plan, ctx)
                                     : product_table_init(&asked->products, plan, ctx);
  ok =
      ok && (req->emit ? save_program_TO_REPLACE : groupoid_question_answer)(asked, req, plan, ctx);
  free((void *)asked->products.terms);
  return ok;
}

bool run_super(const request *req, context *ctx) {
  superalgebra g;
  if (!superalgebra_read(&g, req, ctx)) return false;
  g.field.prints_residues = req->out->format != FORMAT_JSON && req->out->format != FORMAT_GAP;
  if (g.field.constants) g.field.constants->prints_residues = g.field.prints_residues;
  groupoid_plan plan;
  unbalanced_cycle cycle;
  bool ok = groupoid_plan_init_super(&plan, &cycle, &g, ctx);
  if (ok) {
    groupoid_question asked;
    ok = groupoid_question_read(&asked, req, &plan, ctx) &&
         (cycle.length ? report_cycle(&asked, req, &plan, &cycle, ctx)
                       : answer(&asked, req, &g, &plan, ctx));
    groupoid_plan_clear(&plan);
  }
  superalgebra_clear(&g);
  return ok;
}
