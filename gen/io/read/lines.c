#include "gen/io/read/lines.h"

#include "gen/io/read/limits.h"
#include "runtime/expression/parser.h"

bool line_reader_open(line_reader *reader, const char *object, context *ctx) {
  *reader = (line_reader){0};
  if (!text_stream_open(&reader->stream, object, ctx)) return false;
  reader->where = (place){reader->stream.name, 0, 1};
  return true;
}

static bool stop(line_reader *reader) {
  reader->failed = true;
  return false;
}

static char *find_line_end(const line_reader *reader, size_t from) {
  const buffer *decoded = &reader->stream.decoded;
  return memchr(decoded->data + from, '\n', decoded->length - from);
}

bool line_reader_next(line_reader *reader, context *ctx) {
  if (reader->failed) return false;
  buffer *decoded = &reader->stream.decoded;
  char *end = find_line_end(reader, reader->used);
  while (!end && !reader->stream.ended) {
    size_t searched = decoded->length -= reader->used;
    if (reader->used) memmove(decoded->data, decoded->data + reader->used, searched);
    reader->used = 0;
    if (searched > limit_value(ctx, &file_size_limit)) {
      fail_limit(ctx, &file_size_limit, "%s:%zu: the line is too long", reader->where.file,
                 reader->where.line + 1);
      return stop(reader);
    }
    if (!text_stream_fill(&reader->stream, ctx)) return stop(reader);
    end = find_line_end(reader, searched);
  }
  if (!end && reader->used == decoded->length) return false;
  reader->line = decoded->data + reader->used;
  reader->length = end ? (size_t)(end - reader->line) : decoded->length - reader->used;
  reader->used += reader->length + (end != NULL);
  if (end) *end = '\0';
  reader->where.line++;
  return true;
}

bool line_reader_is_blank(const line_reader *reader) {
  return line_is_blank(reader->line);
}

void line_reader_clear(line_reader *reader) {
  text_stream_close(&reader->stream);
}
