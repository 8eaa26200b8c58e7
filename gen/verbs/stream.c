#include "gen/verbs/stream.h"

bool stream_lines(const request *req, const line_kernel *job, context *ctx) {
  if (req->argument_count == 0 && strcmp(req->object, "-") == 0)
    return fail(ctx, STATUS_INPUT,
                "the object takes standard input, so give the lines as arguments");
  kernel loaded;
  source_export(job->code, job->function);
  if (!kernel_load(&loaded, job->code, ctx)) return false;
  line_service service = {.settings = job->settings,
                          .most_workers = ctx->threads,
                          .answer_block = (line_answerer)kernel_find(&loaded, job->function)};
  bool ok = report_begin_lines(req->out, ctx) &&
            line_service_run(&service, req->arguments, req->argument_count, &req->out->sink, ctx);
  kernel_clear(&loaded);
  return ok;
}
