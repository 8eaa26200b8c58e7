#include "gen/verbs/deliver.h"

#include "gen/base/file.h"

bool answer_lines(const request *req, context *ctx) {
  if (req->argument_count == 0 && req->object && strcmp(req->object, "-") == 0)
    return fail(ctx, STATUS_INPUT,
                "the object takes standard input, so give the lines as arguments");
  line_service service = {0};
  bool ok = req->verb->open(&service, req, ctx) && report_begin_lines(req->out, ctx) &&
            line_service_run(&service, req->arguments, req->argument_count, &req->out->sink, ctx);
  line_service_clear(&service);
  return ok;
}

/* The path "-" is the request's output. */
static bool save_at(const char *path, const request *req, const standalone_program *program,
                    context *ctx) {
  buffer text = {0};
  program_print(&text, program, req->command);
  bool saved = strcmp(path, "-") == 0 ? report_text(req->out, &text, ctx)
                                      : file_replace(path, text.data, text.length, 0666, ctx);
  buffer_clear(&text);
  return saved;
}

bool save_program(const request *req, standalone_program *program, context *ctx) {
  bool saved = save_at(req->emit, req, program, ctx);
  program_clear(program);
  return saved;
}

bool save_library(const request *req, standalone_program *header, standalone_program *code,
                  context *ctx) {
  buffer path = {0};
  buffer_printf(&path, "%s.h", req->emit_library);
  bool saved = save_at(path.data, req, header, ctx);
  path.data[path.length - 1] = 'c';
  saved = saved && save_at(path.data, req, code, ctx);
  buffer_clear(&path);
  program_clear(header);
  program_clear(code);
  return saved;
}
