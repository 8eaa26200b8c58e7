/* multiply and convert, which differ only in the word whose root vectors the input names. */
#include "gen/areas/quantum/emit.h"
#include "gen/areas/quantum/engine.h"
#include "gen/compiler/emit/program.h"
#include "gen/verbs/quantum/quantum_verbs.h"

static bool save_program_TO_REPLACE(const request *req, const quantum_setup *setup,
                                    const root_order *named, context *ctx) {
  source code;
  source_init(&code, ctx);
  source_include(&code, "templates/quantum/interface.h");
  emit_form(&code, &setup->system);
  emit_root_order(&code, &setup->order, "ORDER");
  if (named) emit_root_order(&code, named, "SOURCE");
  source_line(&code, "#define SOURCE_ORDER %s", named ? "(&SOURCE)" : "NULL");
  emit_program_settings(&code, setup);
  source_define(&code, "MOST_DEGREE", (int64_t)limit_value(ctx, &quantum_degree_limit));
  bool ok = emit_quantum_table(&code, &setup->order, ctx);
  source_define(&code, "HAS_IDEAL", false);
  source_include(&code, "templates/quantum/multiply_main.c");

  buffer title = {0};
  buffer_printf(&title, "Normal forms in the quantized enveloping algebra of type %s.",
                setup->name.data);
  program_heading heading = {
      title.data, req->command,
      "Give it expressions such as E3*F2*K1^-1, as arguments or as lines. Run "
      "with --verify to check the table against the defining relations, and "
      "to prove it associative.",
      "-lgmp"};
  ok = ok && PROGRAM_SAVE_TO_REPLACE(&code, &heading, req->emit, ctx);
  buffer_clear(&title);
  source_clear(&code);
  return ok;
}

static bool answer_or_save(const request *req, const quantum_setup *setup, const root_order *named,
                           context *ctx) {
  if (req->emit) return save_program_TO_REPLACE(req, setup, named, ctx);
  engine e;
  if (!engine_open(&e, setup, named, NULL, 0, ctx)) return false;
  bool ok = engine_answer_lines(&e, req, ctx);
  engine_close(&e);
  return ok;
}

bool run_quantum_multiply(const request *req, context *ctx) {
  quantum_setup setup;
  if (!quantum_setup_read(&setup, req, "--word", ctx)) return false;
  bool ok = answer_or_save(req, &setup, NULL, ctx);
  quantum_setup_clear(&setup);
  return ok;
}

bool run_quantum_convert(const request *req, context *ctx) {
  if (!request_option(req, "from") && !request_option(req, "to"))
    return fail(ctx, STATUS_INPUT, "quantum convert needs a reduced word for --from, --to or both");
  quantum_setup setup;
  if (!quantum_setup_read(&setup, req, "--to", ctx)) return false;
  root_order from = {0};
  bool ok = root_order_read(&from, &setup.system, request_option(req, "from"), "--from", ctx) &&
            answer_or_save(req, &setup, &from, ctx);
  root_order_clear(&from);
  quantum_setup_clear(&setup);
  return ok;
}
