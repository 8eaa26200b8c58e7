#include "gen/cli/stream.h"

#include <stdatomic.h>

#include "gen/base/progress.h"
#include "gen/read/limits.h"

static void open_input(line_input *input, const request *req) {
  *input = (line_input){.descriptor = req->argument_count > 0 ? -1 : STDIN_FILENO,
                        .longest_line = limit_value(&file_size_limit)};
  for (size_t i = 0; i < req->argument_count; i++) {
    for (const char *c = req->arguments[i]; *c; c++)
      buffer_putc(&input->ahead, *c == '\n' || *c == '\r' ? ' ' : *c);
    buffer_putc(&input->ahead, '\n');
  }
}

static bool explain(const line_pump *pump, const request *req, error *err) {
  const line_outcome *outcome = &pump->outcome;
  place where = {req->argument_count > 0 ? "<argument>" : "<stdin>", outcome->lines + 1,
                 outcome->column};
  if (outcome->status != STATUS_OK)
    fail(err, (exit_status)outcome->status, "%s", outcome->cause);
  else if (pump->input.is_too_long)
    fail_limit(err, &file_size_limit, "this line goes on");
  else
    return true;
  return err->status != STATUS_FAILED && fail_locate(err, where);
}

typedef struct {
  const line_kernel *job;
  const char *step_name; /* or NULL */
  kernel loaded;
  int threads;
  bool has_spare_processor;
  double bytes_left; /* that are known to be coming */
  _Atomic kernel_function answer, step;
  bool shows_progress;
} stream;

static void find_functions(stream *s) {
  s->answer = kernel_find(&s->loaded, s->job->function);
  if (s->step_name) s->step = kernel_find(&s->loaded, s->step_name);
}

kernel_function stream_best_step(void *handle) {
  stream *s = handle;
  if (s->shows_progress) progress_advance(0);
  if (kernel_improve(&s->loaded)) find_functions(s);
  return s->step;
}

/* With a spare processor, tcc's code goes on while cc compiles. Without one they would slow each
   other, so all of the input that is in sight decides. */
static void take_better_code(line_pump *pump, size_t length) {
  stream *s = pump->context;
  double bytes = (double)length, shared = s->bytes_left / s->threads;
  s->bytes_left -= bytes;
  if (!s->has_spare_processor && shared > bytes) bytes = shared;
  if (kernel_improve_before(&s->loaded, s->job->tcc_seconds_per_byte * bytes)) find_functions(s);
  pump->answer = (line_answerer)s->answer;
}

static bool pump_through(line_pump *pump, const request *req, stream *s, error *err) {
  const line_kernel *job = s->job;
  size_t worth_cc =
      (size_t)(kernel_cc_seconds(job->code) * req->threads / job->tcc_seconds_per_byte) + 1;
  s->threads = req->threads;
  s->has_spare_processor = req->threads < processor_count();
  s->shows_progress = pump->progress != NULL;
  bool looks_ahead = req->jit.backend == BACKEND_AUTO && !s->has_spare_processor;
  s->bytes_left = (double)line_input_size(&pump->input, looks_ahead ? worth_cc : 0);
  double tcc_seconds = job->tcc_seconds_per_byte * s->bytes_left / req->threads;
  if (!kernel_begin(&s->loaded, job->code, &req->jit, tcc_seconds, err)) return false;
  find_functions(s);
  pump->before_block = take_better_code;
  pump->context = s;
  progress_begin("bytes answered", pump->input.ahead.length > 0 ? 0 : s->bytes_left);
  line_pump_run(pump, req->threads);
  progress_end();
  pump->context = NULL;
  kernel_clear(&s->loaded);
  return true;
}

static bool run_stream(const request *req, stream *s, error *err) {
  if (req->argument_count == 0 && strcmp(req->object, "-") == 0)
    return fail(err, STATUS_INPUT,
                "the object takes standard input, so give the lines as arguments");
  line_pump pump = {.settings = s->job->settings};
  if (!isatty(STDIN_FILENO) && !isatty(STDOUT_FILENO)) pump.progress = progress_advance;
  open_input(&pump.input, req);
  bool ok = report_begin_lines(req->out, err) && pump_through(&pump, req, s, err) &&
            explain(&pump, req, err);
  line_input_clear(&pump.input);
  return ok;
}

bool stream_lines(const request *req, const line_kernel *job, error *err) {
  return run_stream(req, &(stream){.job = job}, err);
}

bool stream_long_lines(const request *req, const line_kernel *job, const char *step, void **handle,
                       error *err) {
  stream s = {.job = job, .step_name = step};
  *handle = &s;
  bool ok = run_stream(req, &s, err);
  *handle = NULL;
  return ok;
}
