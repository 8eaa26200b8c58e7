/* Braid words applied to a tensor, or the invariants of their closures. */
#include "gen/areas/quantum/braid_plan.h"
#include "gen/areas/quantum/setup.h"
#include "gen/areas/quantum/tensor.h"
#include "gen/compiler/emit/program.h"
#include "gen/verbs/quantum/quantum_verbs.h"

enum {
  MOST_STRANDS = 1000000,
  MOST_BAKED_NUMBERS = 1 << 16, /* a larger R-matrix is passed to the kernel, and not compiled */
};

typedef struct {
  quantum_setup setup;
  quantum_module module;
  tensor_input tensor;
  braid_plan plan;
  source code;
  int strands; /* or 0 for as few as each word needs */
} braid_run;

static bool read_strands(braid_run *run, const request *req, context *ctx) {
  int64_t strands = 0;
  const char *tensor = request_option(req, "tensor");
  if (!request_integer(&strands, req, "strands", 1, MOST_STRANDS, ctx) ||
      (tensor && !tensor_input_read(&run->tensor, tensor, run->module.dimension, ctx)))
    return false;
  run->strands = tensor ? run->tensor.strands : (int)strands;
  return !strands || strands == run->strands ||
         fail(ctx, STATUS_INPUT, "--strands is %d, but the tensor has %d factors", (int)strands,
              run->tensor.strands);
}

static void emit_tensor(source *code, const tensor_input *tensor) {
  size_t count = tensor->coefficients.count;
  source_line(code, "#define GIVEN_TENSOR %s", count ? "(&TENSOR)" : "NULL");
  if (count == 0) return;
  source_table(code, INTEGER_TABLE(tensor->factors, count * (size_t)tensor->strands, 0),
               "static const int TENSOR_FACTORS[]");
  coefficient_list_emit(code, &tensor->coefficients, "TENSOR_COEFFICIENTS");
  source_line(code,
              "static const given_tensor TENSOR = {%zu, TENSOR_FACTORS, TENSOR_COEFFICIENTS};",
              count);
}

static bool save_program_TO_REPLACE(braid_run *run, const request *req, context *ctx) {
  source *code = &run->code;
  emit_braiding(code, &run->plan);
  emit_module_tables(code, &run->plan, &run->module);
  emit_tensor(code, &run->tensor);
  emit_program_settings(code, &run->setup);
  source_define(code, "STRANDS", run->strands);
  source_define(code, "MOST_SIZE", (int64_t)limit_value(ctx, &tensor_size_limit));
  source_include(code, "templates/quantum/braid_main.c");
  buffer title = {0};
  buffer_printf(&title, "Braids on the module of dimension %zu of the quantum group %s.",
                run->module.dimension, run->setup.name.data);
  program_heading heading = {
      title.data, req->command,
      "Give it braid words such as '1 -2 1', as arguments or as lines. Run with "
      "--verify to check the module and its R-matrix against the defining relations.",
      "-lgmp"};
  bool ok = PROGRAM_SAVE_TO_REPLACE(code, &heading, req->emit, ctx);
  buffer_clear(&title);
  return ok;
}

static bool reply(session_worker *w, buffer *out, const char *line, place where, context *ctx) {
  line_failure failure = {0};
  return w->calls->answer(w->session, out, line, &failure) || fail_in_kernel(ctx, &failure, where);
}

static bool answer_lines_TO_REPLACE(braid_run *run, const request *req, context *ctx) {
  bool is_baked =
      run->plan.forward.number_count + run->plan.coefficients.length <= MOST_BAKED_NUMBERS;
  if (is_baked) emit_braiding(&run->code, &run->plan);
  if (!is_baked) source_line(&run->code, "#define BAKED_BRAIDING NULL");
  source_include(&run->code, "templates/quantum/braid.c");
  given_tensor tensor = {run->tensor.coefficients.count, run->tensor.factors,
                         run->tensor.coefficients.numbers};
  braid_settings settings = {is_baked ? NULL : &run->plan.r,
                             run->strands,
                             tensor.count ? &tensor : NULL,
                             run->setup.q,
                             run->setup.shown,
                             limit_value(ctx, &quantum_memory_limit),
                             limit_value(ctx, &tensor_size_limit)};
  session_pool pool;
  bool ok = session_pool_open(&pool, &run->code, &settings, ctx->threads, ctx) &&
            session_pool_answer(&pool, reply, req, ctx);
  session_pool_close(&pool);
  return ok;
}

bool run_quantum_braid(const request *req, context *ctx) {
  braid_run run = {0};
  if (!quantum_setup_read(&run.setup, req, NULL, ctx)) return false;
  bool ok = quantum_module_read(&run.module, &run.setup.system, req, "--weight", ctx) &&
            read_strands(&run, req, ctx) && braid_plan_init(&run.plan, &run.module, ctx);
  if (ok) {
    source_init(&run.code, ctx);
    run.code.optimization = "-O2";
    source_include(&run.code, "templates/quantum/braid_interface.h");
    source_line(&run.code, "#define DIMENSION %zu", run.module.dimension);
    ok = req->emit ? save_program_TO_REPLACE(&run, req, ctx)
                   : answer_lines_TO_REPLACE(&run, req, ctx);
    source_clear(&run.code);
    braid_plan_clear(&run.plan);
  }
  tensor_input_clear(&run.tensor);
  quantum_module_clear(&run.module);
  quantum_setup_clear(&run.setup);
  return ok;
}
