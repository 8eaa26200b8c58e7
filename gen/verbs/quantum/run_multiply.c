/* multiply and convert, which differ only in the word whose root vectors the input names. */
#include "gen/compiler/emit/program.h"
#include "gen/areas/quantum/emit.h"
#include "gen/areas/quantum/engine.h"
#include "gen/verbs/quantum/quantum_verbs.h"

static bool save_program(const request *req, const quantum_setup *setup, const root_order *named,
                         error *err) {
  source code;
  source_init(&code);
  source_include(&code, "templates/quantum/interface.h");
  emit_form(&code, &setup->system);
  emit_root_order(&code, &setup->order, "ORDER");
  if (named) emit_root_order(&code, named, "SOURCE");
  source_line(&code, "#define SOURCE_ORDER %s", named ? "(&SOURCE)" : "NULL");
  emit_program_settings(&code, setup);
  source_define(&code, "MOST_DEGREE", (int64_t)limit_value(&quantum_degree_limit));
  bool ok = emit_quantum_table(&code, &setup->order, err);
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
  ok = ok && program_save(&code, &heading, req->emit, err);
  buffer_clear(&title);
  source_clear(&code);
  return ok;
}

static bool answer_or_save(const request *req, const quantum_setup *setup, const root_order *named,
                           error *err) {
  if (req->emit) return save_program(req, setup, named, err);
  engine e;
  if (!engine_open(&e, req, setup, named, NULL, 0, err)) return false;
  bool ok = engine_answer_lines(&e, req, err);
  engine_close(&e);
  return ok;
}

bool run_quantum_multiply(const request *req, error *err) {
  quantum_setup setup;
  if (!quantum_setup_read(&setup, req, "--word", err)) return false;
  bool ok = answer_or_save(req, &setup, NULL, err);
  quantum_setup_clear(&setup);
  return ok;
}

bool run_quantum_convert(const request *req, error *err) {
  if (!request_option(req, "from") && !request_option(req, "to"))
    return fail(err, STATUS_INPUT, "quantum convert needs a reduced word for --from, --to or both");
  quantum_setup setup;
  if (!quantum_setup_read(&setup, req, "--to", err)) return false;
  root_order from = {0};
  bool ok = root_order_read(&from, &setup.system, request_option(req, "from"), "--from", err) &&
            answer_or_save(req, &setup, &from, err);
  root_order_clear(&from);
  quantum_setup_clear(&setup);
  return ok;
}
