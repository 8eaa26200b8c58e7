#include "gen/areas/quantum/braids.h"

#include "gen/areas/quantum/braid_plan.h"
#include "gen/areas/quantum/emit.h"
#include "gen/areas/quantum/sessions.h"
#include "gen/areas/quantum/tensor.h"

/* A larger R-matrix is passed to the kernel, and not compiled. */
enum { MOST_BAKED_NUMBERS = 1 << 16 };

typedef struct {
  quantum_group group;
  quantum_module module;
  tensor_input tensor;
  braid_plan plan;
  given_tensor given;
  braid_settings settings;
  session_pool sessions;
} braid_engine;

static void engine_free(void *object) {
  braid_engine *e = object;
  sessions_close(&e->sessions);
  braid_plan_clear(&e->plan);
  tensor_input_clear(&e->tensor);
  quantum_module_clear(&e->module);
  quantum_group_clear(&e->group);
  free(e);
}

static bool read_tensor(braid_engine *e, const braid_options *options, context *ctx) {
  tensor_input *tensor = &e->tensor;
  if (!tensor_input_read(tensor, options->tensor, e->module.dimension, ctx)) return false;
  if (options->strands && options->strands != tensor->strands)
    return fail(ctx, STATUS_INPUT, "--strands is %d, but the tensor has %d factors",
                options->strands, tensor->strands);
  e->given =
      (given_tensor){tensor->coefficients.count, tensor->factors, tensor->coefficients.numbers};
  e->settings.tensor = &e->given;
  e->settings.strands = tensor->strands;
  return true;
}

/* Finds the R-matrix, and loads no kernel yet. NULL on a failure. */
static braid_engine *engine_new(const braid_options *options, context *ctx) {
  braid_engine *e = allocate_zeroed(1, sizeof *e);
  e->settings = (braid_settings){.strands = options->strands,
                                 .format = options->format,
                                 .most_bytes = limit_value(ctx, &quantum_memory_limit),
                                 .most_size = limit_value(ctx, &tensor_size_limit)};
  if (!quantum_group_init(&e->group, &options->group, ctx) ||
      !quantum_module_init(&e->module, &e->group.system, options->weight, ctx) ||
      (options->tensor.text && !read_tensor(e, options, ctx)) ||
      !braid_plan_init(&e->plan, &e->module, ctx)) {
    engine_free(e);
    return NULL;
  }
  e->settings.q = e->group.q;
  return e;
}

static void begin_code(source *code, const braid_engine *e) {
  code->optimization = "-O2";
  source_include(code, "templates/quantum/braid_interface.h");
  source_define(code, "DIMENSION", (int64_t)e->module.dimension);
}

static bool answer_line(void *object, int worker, buffer *out, const char *line, place where,
                        context *ctx) {
  braid_engine *e = object;
  return sessions_answer(&e->sessions, worker, out, line, where, ctx);
}

bool quantum_braids_open(line_service *service, const braid_options *options, context *ctx) {
  braid_engine *e = engine_new(options, ctx);
  if (!e) return false;
  source code;
  source_init(&code, ctx);
  begin_code(&code, e);
  if (e->plan.forward.number_count + e->plan.coefficients.length <= MOST_BAKED_NUMBERS) {
    emit_braiding(&code, &e->plan);
  } else {
    source_line(&code, "#define BAKED_BRAIDING NULL");
    e->settings.r = &e->plan.r;
  }
  source_include(&code, "templates/quantum/braid.c");
  bool ok = sessions_open(&e->sessions, &code, &e->settings, ctx->threads, ctx);
  source_clear(&code);
  if (!ok) {
    engine_free(e);
    return false;
  }
  *service = (line_service){.object = e,
                            .most_workers = ctx->threads,
                            .answer_line = answer_line,
                            .clear = engine_free,
                            .counts_progress = true};
  return true;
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

bool quantum_braids_program(standalone_program *program, const braid_options *options,
                            context *ctx) {
  braid_engine *e = engine_new(options, ctx);
  if (!e) return false;
  program_init(program, ctx);
  buffer_printf(&program->title, "Braids on the module of dimension %zu of the quantum group %s.",
                e->module.dimension, e->group.name.data);
  buffer_puts(&program->notes,
              "Give it braid words such as '1 -2 1', as arguments or as lines. Run with --verify "
              "to check the module and its R-matrix against the defining relations.");
  program->libraries = "-lgmp";

  source *code = &program->code;
  begin_code(code, e);
  emit_braiding(code, &e->plan);
  emit_module_tables(code, &e->plan, &e->module);
  emit_tensor(code, &e->tensor);
  emit_program_settings(code, &e->group.q, options->format, ctx);
  source_define(code, "STRANDS", e->settings.strands);
  source_define(code, "MOST_SIZE", (int64_t)e->settings.most_size);
  source_include(code, "templates/quantum/braid_main.c");
  engine_free(e);
  return true;
}
