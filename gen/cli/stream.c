#include "gen/cli/stream.h"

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
  kernel loaded;
  int threads;
  bool has_spare_processor;
  double bytes_left; /* that are known to be coming */
} stream;

/* With a spare processor, tcc's code goes on while cc compiles. Without one they would slow each
   other, so all of the input that is in sight decides. */
static void take_better_code(line_pump *pump, size_t length) {
  stream *s = pump->context;
  double bytes = (double)length, shared = s->bytes_left / s->threads;
  s->bytes_left -= bytes;
  if (!s->has_spare_processor && shared > bytes) bytes = shared;
  if (kernel_improve_before(&s->loaded, s->job->tcc_seconds_per_byte * bytes))
    pump->answer = (line_answerer)kernel_find(&s->loaded, s->job->function);
}

static bool pump_through(line_pump *pump, const request *req, const line_kernel *job, error *err) {
  size_t worth_cc =
      (size_t)(kernel_cc_seconds(job->code) * req->threads / job->tcc_seconds_per_byte) + 1;
  stream s = {job, .threads = req->threads,
              .has_spare_processor = req->threads < processor_count()};
  bool looks_ahead = req->jit.backend == BACKEND_AUTO && !s.has_spare_processor;
  s.bytes_left = (double)line_input_size(&pump->input, looks_ahead ? worth_cc : 0);
  double tcc_seconds = job->tcc_seconds_per_byte * s.bytes_left / req->threads;
  if (!kernel_begin(&s.loaded, job->code, &req->jit, tcc_seconds, err)) return false;
  pump->answer = (line_answerer)kernel_find(&s.loaded, job->function);
  pump->before_block = take_better_code;
  pump->context = &s;
  progress_begin("bytes answered", pump->input.ahead.length > 0 ? 0 : s.bytes_left);
  line_pump_run(pump, req->threads);
  progress_end();
  pump->context = NULL;
  kernel_clear(&s.loaded);
  return true;
}

bool stream_lines(const request *req, const line_kernel *job, error *err) {
  if (req->argument_count == 0 && strcmp(req->object, "-") == 0)
    return fail(err, STATUS_INPUT,
                "the object takes standard input, so give the lines as arguments");
  line_pump pump = {.settings = job->settings};
  if (!isatty(STDIN_FILENO) && !isatty(STDOUT_FILENO)) pump.progress = progress_advance;
  open_input(&pump.input, req);
  bool ok = report_begin_lines(req->out, err) && pump_through(&pump, req, job, err) &&
            explain(&pump, req, err);
  line_input_clear(&pump.input);
  return ok;
}
