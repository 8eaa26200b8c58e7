#include "gen/base/error.h"

#include "gen/base/context.h"
#include "runtime/buffer.h"

/* Messages quote input, whose control characters must not reach the terminal. */
static void store_message(context *ctx, buffer *message) {
  for (char *c = buffer_string(message); *c; c++)
    if (((unsigned char)*c < ' ' && *c != '\n') || *c == '\177') *c = '?';
  snprintf(ctx->message, sizeof ctx->message, "%s", message->data);
  buffer_clear(message);
}

static void fail_with(context *ctx, failure_kind status, const char *format, va_list arguments) {
  buffer message = {0};
  buffer_vprintf(&message, format, arguments);
  ctx->status = status;
  store_message(ctx, &message);
}

bool fail(context *ctx, failure_kind status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fail_with(ctx, status, format, arguments);
  va_end(arguments);
  return false;
}

bool fail_at(context *ctx, place where, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fail_with(ctx, STATUS_INPUT, format, arguments);
  va_end(arguments);
  return fail_locate(ctx, where);
}

bool fail_locate(context *ctx, place where) {
  if (!where.file) return false;
  buffer message = {0};
  buffer_printf(&message, "%.400s", where.file);
  if (where.line) buffer_printf(&message, ":%zu", where.line);
  if (where.line && where.column) buffer_printf(&message, ":%zu", where.column);
  buffer_printf(&message, ": %s", ctx->message);
  store_message(ctx, &message);
  return false;
}
