/* multiply. weylc parses each line, and the kernel answers it. */
#include "gen/algebra/pbw/syntax.h"
#include "gen/areas/nichols/algebra/emit.h"
#include "gen/verbs/nichols/nichols_verbs.h"

const limit nichols_degree_limit = {"nichols-degree", USUAL_MOST_DEGREE, HIGHEST_MOST_DEGREE,
                                    "degree of a product in a Nichols algebra"};

static bool explain(const line_failure *failure, place where, context *ctx) {
  if (failure->status == STATUS_LIMIT)
    fail_limit(ctx, failure->limit == LIMIT_DEGREE ? &nichols_degree_limit : &nichols_memory_limit,
               "%s", failure->cause);
  else
    fail(ctx, (failure_kind)failure->status, "%s", failure->cause);
  return fail_locate(ctx, (place){where.file, where.line, failure->column});
}

static bool reply(session_worker *w, buffer *out, const char *line, place where, context *ctx) {
  arena memory = {0};
  syntax_node *tree;
  line_failure failure = {0};
  bool ok = syntax_from_line(&tree, &memory, line, where, ctx) &&
            (w->calls->answer(w->session, out, tree, &failure) || explain(&failure, where, ctx));
  arena_clear(&memory);
  return ok;
}

static bool multiply(const request *req, const nichols_plan *plan, nichols_settings settings,
                     context *ctx) {
  if (req->argument_count == 0 && strcmp(req->object, "-") == 0)
    return fail(ctx, STATUS_INPUT,
                "the object takes standard input, so give the lines as arguments");
  source code;
  source_init(&code, ctx);
  emit_nichols_kernel(&code, plan);
  session_pool pool;
  bool ok = session_pool_open(&pool, &code, &settings, ctx->threads, ctx) &&
            session_pool_answer(&pool, reply, req, ctx);
  session_pool_close(&pool);
  source_clear(&code);
  return ok;
}

bool run_nichols_multiply(const request *req, context *ctx) {
  nichols_plan plan;
  if (!nichols_plan_init(&plan, req, ctx)) return false;
  nichols_settings settings = {requested_notation(req), limit_value(ctx, &nichols_memory_limit),
                               (int64_t)limit_value(ctx, &nichols_degree_limit)};
  bool ok = req->emit ? save_nichols_program(req, &plan, &settings, ctx)
                      : multiply(req, &plan, settings, ctx);
  nichols_plan_clear(&plan);
  return ok;
}
