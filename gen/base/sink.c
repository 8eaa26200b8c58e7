#include "gen/base/sink.h"

bool sink_write(const text_sink *sink, const buffer *text, context *ctx) {
  return context_goes_on(ctx) &&
         (text->length == 0 || sink->write(sink->closure, text->data, text->length, ctx));
}

bool sink_flush(const text_sink *sink, context *ctx) {
  return context_goes_on(ctx) && (!sink->flush || sink->flush(sink->closure, ctx));
}

static bool append_to_buffer(void *text, const char *bytes, size_t count, context *ctx) {
  (void)ctx;
  buffer_append(text, bytes, count);
  return true;
}

text_sink sink_into_buffer(buffer *text) {
  return (text_sink){.write = append_to_buffer, .closure = text};
}
