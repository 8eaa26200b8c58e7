#include "gen/io/line_service.h"

#include "gen/base/progress.h"
#include "gen/io/read/limits.h"
#include "gen/io/read/lines.h"

void line_service_clear(line_service *service) {
  if (service->clear) service->clear(service->object);
  *service = (line_service){0};
}

static void append_as_one_line(buffer *text, const char *line) {
  for (const char *c = line; *c; c++) buffer_putc(text, *c == '\n' || *c == '\r' ? ' ' : *c);
  buffer_putc(text, '\n');
}

static bool explain(const line_outcome *outcome, place where, context *ctx) {
  if (outcome->status == STATUS_OK) return true;
  fail(ctx, (failure_kind)outcome->status, "%s", outcome->cause);
  where.column = outcome->column;
  return ctx->status != STATUS_FAILED && fail_locate(ctx, where);
}

bool line_service_answer(const line_service *service, buffer *out, const char *line, place where,
                         context *ctx) {
  if (service->answer_line) return service->answer_line(service->object, 0, out, line, where, ctx);
  buffer block = {0};
  append_as_one_line(&block, line);
  memset(buffer_reserve(&block, LINE_PADDING), 0, LINE_PADDING);
  line_outcome outcome = {0};
  service->answer_block(service->settings, block.data, block.length, out, &outcome);
  buffer_clear(&block);
  return explain(&outcome, where, ctx);
}

typedef struct {
  const text_sink *sink;
  context branch;
} block_writer;

static bool write_block(void *closure, const buffer *text) {
  block_writer *writer = closure;
  return sink_write(writer->sink, text, &writer->branch) &&
         sink_flush(writer->sink, &writer->branch);
}

static bool run_by_blocks(const line_service *service, const char *const *lines, size_t count,
                          const text_sink *sink, context *ctx) {
  line_pump pump = {.input = {.descriptor = count > 0 ? -1 : ctx->input,
                              .longest_line = limit_value(ctx, &file_size_limit)},
                    .answer = service->answer_block,
                    .settings = service->settings,
                    .write = write_block,
                    .progress = progress_hook_of(ctx)};
  for (size_t i = 0; i < count; i++) append_as_one_line(&pump.input.ahead, lines[i]);
  progress_begin(ctx, "bytes answered", (double)line_input_size(&pump.input));
  block_writer writer = {sink, context_branch(ctx)};
  pump.writer = &writer;
  line_pump_run(&pump, service->most_workers);
  progress_end(ctx);
  line_input_clear(&pump.input);
  place where = {count > 0 ? "<argument>" : "<stdin>", pump.outcome.lines + 1, 0};
  if (writer.branch.status != STATUS_OK) return context_take_failure(ctx, &writer.branch);
  if (pump.outcome.status != STATUS_OK || !pump.input.is_too_long)
    return explain(&pump.outcome, where, ctx);
  fail_limit(ctx, &file_size_limit, "this line goes on");
  return fail_locate(ctx, where);
}

static bool run_by_lines(const line_service *service, const char *const *lines, size_t count,
                         const text_sink *sink, context *ctx) {
  line_reader reader;
  line_reader_init(&reader, lines, count, ctx);
  buffer answer = {0};
  bool ok = true;
  while (ok && line_reader_next(&reader, ctx)) {
    answer.length = 0;
    ok = line_service_answer(service, &answer, reader.line, reader.where, ctx) &&
         sink_write(sink, &answer, ctx) && (line_reader_is_ready(&reader) || sink_flush(sink, ctx));
  }
  buffer_clear(&answer);
  line_reader_clear(&reader);
  return ok && !reader.failed;
}

bool line_service_run(const line_service *service, const char *const *lines, size_t count,
                      const text_sink *sink, context *ctx) {
  return (service->answer_line ? run_by_lines : run_by_blocks)(service, lines, count, sink, ctx);
}
