/* Where text goes that is too long, or too urgent, to be returned whole. */
#pragma once

#include "gen/base/context.h"
#include "runtime/buffer.h"

typedef struct {
  bool (*write)(void *closure, const char *bytes, size_t count, context *ctx);
  /* Passes on whatever `write` has held back. NULL if it holds back nothing. */
  bool (*flush)(void *closure, context *ctx);
  void *closure;
} text_sink;

/* These fail if the text cannot be delivered, or if the work is cancelled. */
bool sink_write(const text_sink *sink, const buffer *text, context *ctx);
bool sink_flush(const text_sink *sink, context *ctx);

/* A sink that appends to the buffer, which it borrows. */
text_sink sink_into_buffer(buffer *text);
