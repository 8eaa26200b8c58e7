#include "gen/verbs/stream.h"

#include "gen/base/progress.h"
#include "gen/io/read/limits.h"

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

static bool pump_through(line_pump *pump, const request *req, const line_kernel *job, error *err) {
  kernel loaded;
  source_export(job->code, job->function);
  if (!kernel_load(&loaded, job->code, &req->jit, err)) return false;
  pump->answer = (line_answerer)kernel_find(&loaded, job->function);
  progress_begin("bytes answered", (double)line_input_size(&pump->input));
  line_pump_run(pump, req->threads);
  progress_end();
  kernel_clear(&loaded);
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
