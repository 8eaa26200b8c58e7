#include "gen/io/line_service.h"

#include "gen/base/progress.h"
#include "gen/io/read/limits.h"

void line_service_clear(line_service *service) {
  if (service->clear) service->clear(service->object);
  *service = (line_service){0};
}

static bool explain(int status, const char *cause, size_t column, place where, context *ctx) {
  if (status == STATUS_OK) return true;
  fail(ctx, (failure_kind)status, "%s", cause);
  where.column = column;
  return ctx->status != STATUS_FAILED && fail_locate(ctx, where);
}

static bool answer_as_line(const line_service *service, buffer *out, buffer *block, place where,
                           context *ctx) {
  make_block_plain(block);
  block->length--;
  line_failure failure = {0};
  if (!line_is_text(block, &failure))
    return explain(failure.status, failure.cause, failure.column, where, ctx);
  return service->answer_line(service->object, 0, out, buffer_string(block), where, ctx);
}

static bool answer_as_block(const line_service *service, buffer *out, buffer *block, place where,
                            context *ctx) {
  line_outcome outcome = {0};
  answer_plain_block(service->answer_block, service->settings, block, out, &outcome);
  return explain(outcome.status, outcome.cause, outcome.column, where, ctx);
}

bool line_service_answer(const line_service *service, buffer *out, const char *line, place where,
                         context *ctx) {
  buffer block = {0};
  append_as_one_line(&block, line);
  pad_block(&block);
  bool ok =
      (service->answer_line ? answer_as_line : answer_as_block)(service, out, &block, where, ctx);
  buffer_clear(&block);
  return ok;
}

typedef struct {
  const line_service *service;
  const text_sink *sink;
  const char *file; /* for places */
  context *ctx;
  context writer, *workers; /* branches */
  bool has_cancelled;       /* the context, to stop the lines after a bad one */
} line_run;

static bool write_answers(void *owner, const buffer *text, bool is_urgent) {
  line_run *run = owner;
  return sink_write(run->sink, text, &run->writer) &&
         (!is_urgent || sink_flush(run->sink, &run->writer));
}

/* The cause of a failure stays in the worker's branch. */
static bool answer_as_worker(void *owner, line_portion *line, buffer *out, line_failure *failure) {
  line_run *run = owner;
  const line_service *service = run->service;
  context *branch = &run->workers[line->worker];
  place where = {run->file, line->number, 1};
  if (!service->answer_line(service->object, line->worker, out, line->text.data, where, branch)) {
    failure->status = (int)branch->status;
    return false;
  }
  branch->status = STATUS_OK;
  if (!service->counts_progress) progress_advance(branch, 1);
  return true;
}

static void cancel_later_lines(void *owner) {
  line_run *run = owner;
  run->has_cancelled = !atomic_exchange(&run->ctx->shared->is_cancelled, true);
}

static const char *task_of(const line_service *service) {
  return service->answer_line ? "lines answered" : "bytes answered";
}

/* The time that somebody takes to type is not work. */
static void restart_progress(void *owner) {
  line_run *run = owner;
  context task = *run->ctx; /* a copy, since other threads may be reading the original */
  progress_end(&task);
  progress_begin(&task, task_of(run->service), 0);
}

static bool explain_run(const line_run *run, const line_pump *pump, context *ctx) {
  const line_outcome *outcome = &pump->outcome;
  place where = {run->file, outcome->lines + 1, 0};
  if (run->writer.status != STATUS_OK) return context_take_failure(ctx, &run->writer);
  if (pump->failed_worker >= 0 && run->workers[pump->failed_worker].status != STATUS_OK)
    return context_take_failure(ctx, &run->workers[pump->failed_worker]);
  if (outcome->status != STATUS_OK)
    return explain(outcome->status, outcome->cause, outcome->column, where, ctx);
  if (!pump->input.is_too_long) return context_goes_on(ctx);
  fail_limit(ctx, &file_size_limit, "this line goes on");
  return fail_locate(ctx, where);
}

bool line_service_run(const line_service *service, const char *const *lines, size_t count,
                      const text_sink *sink, context *ctx) {
  line_run run = {service, sink, count > 0 ? "<argument>" : "<stdin>", .ctx = ctx};
  line_pump pump = {.input = {.descriptor = count > 0 ? -1 : ctx->input,
                              .longest_line = limit_value(ctx, &file_size_limit)},
                    .answer = service->answer_block,
                    .settings = service->settings,
                    .answer_line = service->answer_line ? answer_as_worker : NULL,
                    .write = write_answers,
                    .on_stop = cancel_later_lines,
                    .on_resume = restart_progress,
                    .owner = &run};
  if (!service->answer_line) pump.progress = progress_hook_of(ctx);
  for (size_t i = 0; i < count; i++) append_as_one_line(&pump.input.ahead, lines[i]);
  int threads = service->most_workers > 1 && count != 1 ? service->most_workers : 1;
  size_t bytes = count > 0 ? pump.input.ahead.length : line_input_size(&pump.input);
  size_t total = service->answer_line ? count : bytes;
  progress_begin(ctx, task_of(service), (double)total);
  run.writer = context_branch(ctx);
  run.workers = allocate((size_t)threads, sizeof *run.workers);
  for (int i = 0; i < threads; i++) run.workers[i] = context_branch(ctx);

  bool lends_sink = service->lend_sink && threads == 1;
  if (lends_sink) service->lend_sink(service->object, sink);
  line_pump_run(&pump, threads);
  if (lends_sink) service->lend_sink(service->object, NULL);
  if (run.has_cancelled) atomic_store(&ctx->shared->is_cancelled, false);

  progress_end(ctx);
  bool ok = explain_run(&run, &pump, ctx);
  line_input_clear(&pump.input);
  free(run.workers);
  return ok;
}
