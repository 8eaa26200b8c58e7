#include "gen/areas/quantum/engine.h"

#include "gen/algebra/pbw/syntax.h"
#include "gen/areas/quantum/emit.h"
#include "gen/base/progress.h"
#include "templates/quantum/read_terms.h"

/* A larger table takes longer to derive and compile than most questions take to answer, so the
   kernel then derives each relation when it first needs it. */
enum { MOST_BAKED_ROOTS = 40 };

static const algebra_kernel *calls_of(const session_worker *w) {
  return (const algebra_kernel *)w->calls;
}

static bool find_basis(engine *e, const ideal_generator *generators, size_t count, context *ctx) {
  line_failure failure = {0};
  for (size_t i = 0; i < count; i++) {
    const session_worker *w = session_pool_worker(&e->pool, 0);
    if (!calls_of(w)->add_generator(w->session, generators[i].tree, &failure))
      return fail_in_kernel(ctx, &failure, generators[i].where);
  }
  for (bool goes_on = true; goes_on; progress_advance(ctx, 1)) {
    const session_worker *w = session_pool_worker(&e->pool, 0);
    goes_on = calls_of(w)->extend_ideal(w->session, &e->basis, &failure);
  }
  return !failure.status || fail_in_kernel(ctx, &failure, (place){0});
}

bool engine_open(engine *e, const quantum_setup *setup, const root_order *named,
                 const ideal_generator *generators, size_t generator_count, context *ctx) {
  *e = (engine){.settings = {&setup->order, named, setup->q, setup->shown,
                             limit_value(ctx, &quantum_memory_limit),
                             limit_value(ctx, &quantum_degree_limit)}};
  source code;
  source_init(&code, ctx);
  code.optimization = "-O2";
  source_include(&code, "templates/quantum/interface.h");
  source_define(&code, "HAS_IDEAL", generators != NULL);
  bool is_baked = setup->order.count <= MOST_BAKED_ROOTS;
  if (!is_baked) source_line(&code, "#define BAKED_TABLE NULL");
  bool ok = !is_baked || emit_quantum_table(&code, &setup->order, ctx);
  source_include(&code, "templates/quantum/session.c");
  /* The basis of an ideal belongs to one session. */
  ok = ok && session_pool_open(&e->pool, &code, &e->settings, generators ? 1 : ctx->threads, ctx);
  source_clear(&code);
  if (ok && generators) {
    progress_begin(ctx, "critical pairs", 0);
    ok = find_basis(e, generators, generator_count, ctx);
    progress_end(ctx);
  }
  if (!ok) engine_close(e);
  return ok;
}

void engine_close(engine *e) {
  session_pool_close(&e->pool);
}

static bool reply(session_worker *w, buffer *out, const char *line, place where, context *ctx) {
  const algebra_settings *settings = w->pool->settings;
  buffer sum = {0};
  arena memory = {0};
  line_failure failure = {0};
  syntax_node *tree;
  bool ok = (!is_term_list(line) || terms_to_expression(&sum, line, settings->order, &failure)) &&
            syntax_from_line(&tree, &memory, sum.data ? sum.data : line, where, ctx) &&
            (!tree || w->calls->answer(w->session, out, tree, &failure));
  arena_clear(&memory);
  buffer_clear(&sum);
  return failure.status ? fail_in_kernel(ctx, &failure, where) : ok;
}

bool engine_answer_lines(engine *e, const request *req, context *ctx) {
  return session_pool_answer(&e->pool, reply, req, ctx);
}

bool engine_show_basis_element(engine *e, buffer *out, size_t index, context *ctx) {
  const session_worker *w = session_pool_worker(&e->pool, 0);
  line_failure failure = {0};
  return calls_of(w)->show_basis_element(w->session, out, index, &failure) ||
         fail_in_kernel(ctx, &failure, (place){0});
}
