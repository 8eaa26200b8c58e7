/* Text streams: from bytes in any usual encoding to clean UTF-8. */
#include "gen/io/read/limits.h"
#include "gen/io/read/text.h"
#include "runtime/descriptor.h"

enum { PIECE_SIZE = 1 << 16 };

/* False for a control character, which no text has. */
static bool put_character(text_stream *stream, uint32_t code) {
  bool ends_pair = stream->after_return && code == '\n';
  stream->after_return = code == '\r';
  if (ends_pair || is_invisible(code)) return true;
  code = plain_form(code);
  if (code < ' ' && code != '\n' && code != '\t') return false;
  utf8_append(&stream->decoded, code);
  return true;
}

static bool fail_binary(const text_stream *stream, const char *at, context *ctx) {
  return fail_at(ctx, (place){stream->name, 0, 0}, "%s", not_text_cause(stream->raw.data, at));
}

static bool decode(text_stream *stream, bool is_last, context *ctx) {
  const char *bytes = buffer_string(&stream->raw);
  size_t size = stream->raw.length, used = 0;
  if (stream->encoding == ENCODING_UNKNOWN) {
    if (size < 2 && !is_last && bytes[0] != '\n') return true;
    stream->encoding = guess_encoding((const unsigned char *)bytes, size);
  }
  bool is_utf8 = stream->encoding == ENCODING_UTF8;
  while (used < size) {
    size_t length = is_utf8 ? printable_run(bytes + used, size - used) : 0;
    if (length) {
      buffer_append(&stream->decoded, bytes + used, length);
      stream->after_return = false;
    } else {
      uint32_t code = 0;
      length = is_utf8 ? next_utf8(&code, bytes + used, size - used, is_last)
                       : next_utf16(&code, bytes + used, size - used, stream->encoding);
      if (!length) break;
      if (!put_character(stream, code)) return fail_binary(stream, bytes + used, ctx);
    }
    used += length;
  }
  stream->raw.length = size - used;
  memmove(stream->raw.data, bytes + used, size - used);
  /* A shell may add a one-byte line end to UTF-16. */
  if (is_last && used < size && !(size - used == 1 && bytes[0] == '\n'))
    return fail_at(ctx, (place){stream->name, 0, 0}, "the UTF-16 text ends inside a character");
  return true;
}

void text_stream_open_descriptor(text_stream *stream, const char *name, int descriptor) {
  *stream = (text_stream){.name = name, .descriptor = descriptor, .most = UINT64_MAX};
  buffer_string(&stream->decoded);
}

void text_stream_open_bytes(text_stream *stream, const char *name, const void *bytes, size_t size) {
  text_stream_open_descriptor(stream, name, -1);
  buffer_append(&stream->raw, bytes, size);
}

bool text_stream_fill(text_stream *stream, context *ctx) {
  if (stream->ended) return true;
  ssize_t count = 0;
  if (stream->descriptor >= 0)
    count = descriptor_read(&stream->raw, stream->descriptor, PIECE_SIZE);
  if (count < 0)
    return fail(ctx, errno == EISDIR ? STATUS_INPUT : STATUS_FAILED, "cannot read %s: %s",
                stream->name, strerror(errno));
  stream->size += (uint64_t)count;
  if (stream->size > stream->most)
    return fail_limit(ctx, &file_size_limit, "%s is too long", stream->name);
  stream->ended = count == 0;
  bool ok = decode(stream, stream->ended, ctx);
  buffer_string(&stream->decoded);
  return ok;
}

void text_stream_close(text_stream *stream) {
  if (stream->owns_descriptor) close(stream->descriptor);
  stream->owns_descriptor = false;
  buffer_clear(&stream->raw);
  buffer_clear(&stream->decoded);
}
