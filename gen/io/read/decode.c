/* Text streams: from bytes in any usual encoding to clean UTF-8. */
#include "gen/io/read/limits.h"
#include "gen/io/read/text.h"
#include "gen/io/read/unicode.h"
#include "runtime/descriptor.h"

enum { PIECE_SIZE = 1 << 16, SAMPLE_SIZE = 256 };

/* Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters. */
static text_encoding guess_encoding(const unsigned char *bytes, size_t size) {
  if (size >= 2 && bytes[0] == 0xFF && bytes[1] == 0xFE) return ENCODING_UTF16_LE;
  if (size >= 2 && bytes[0] == 0xFE && bytes[1] == 0xFF) return ENCODING_UTF16_BE;
  size_t zeros[2] = {0, 0}, sample = size < SAMPLE_SIZE ? size : SAMPLE_SIZE;
  for (size_t i = 0; i < sample; i++) zeros[i % 2] += bytes[i] == 0;
  if (4 * zeros[1] > sample && 8 * zeros[0] < zeros[1]) return ENCODING_UTF16_LE;
  if (4 * zeros[0] > sample && 8 * zeros[1] < zeros[0]) return ENCODING_UTF16_BE;
  return ENCODING_UTF8;
}

/* Windows-1252 is Latin-1 outside 0x80..0x9F, where only these characters can matter. */
static uint32_t from_windows(unsigned char byte) {
  if (byte == 0x85) return 0x2026;
  if (byte == 0x96 || byte == 0x97) return '-';
  return byte >= 0x80 && byte < 0xA0 ? REPLACEMENT_CHARACTER : byte;
}

/* These two return how many bytes they used, which is 0 if they must wait for more. */
static size_t next_utf8(uint32_t *code, const char *bytes, size_t size, bool is_last) {
  int length = utf8_read(code, bytes, size);
  if (length > 0 || (length == 0 && !is_last)) return (size_t)length;
  *code = from_windows((unsigned char)bytes[0]);
  return 1;
}

static uint32_t utf16_unit(const char *bytes, text_encoding encoding) {
  int high = encoding == ENCODING_UTF16_LE;
  return (uint32_t)(unsigned char)bytes[high] << 8 | (unsigned char)bytes[!high];
}

static size_t next_utf16(uint32_t *code, const char *bytes, size_t size, text_encoding encoding) {
  if (size < 2) return 0;
  *code = utf16_unit(bytes, encoding);
  if (!is_surrogate(*code)) return 2;
  if (size < 4) return 0;
  *code = join_surrogates(*code, utf16_unit(bytes + 2, encoding));
  if (*code) return 4;
  *code = REPLACEMENT_CHARACTER;
  return 2;
}

/* Byte-order marks, soft hyphens, marks of direction and the end-of-file mark of DOS. */
static bool is_invisible(uint32_t code) {
  return code == 0xFEFF || code == 0xAD || code == 0x1A || code == 0x2060 ||
         (code >= 0x200B && code <= 0x200F) || (code >= 0x202A && code <= 0x202E);
}

static uint32_t plain_form(uint32_t code) {
  if (code == '\r' || code == 0x85 || code == 0x2028 || code == 0x2029) return '\n';
  if (code == 0x2212 || (code >= 0x2010 && code <= 0x2015)) return '-';
  /* The full-width forms of ASCII, but for the two that would change where a string ends. */
  if (code > 0xFF00 && code < 0xFF5F && code != 0xFF02 && code != 0xFF3C) return code - 0xFEE0;
  bool is_space = code == '\f' || code == '\v' || code == 0xA0 || code == 0x202F ||
                  code == 0x205F || code == 0x3000 || (code >= 0x2000 && code <= 0x200A);
  return is_space ? ' ' : code;
}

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

/* The usual case, eight bytes at a time: no byte is below 0x20 or above 0x7F. */
static size_t printable_run(const char *bytes, size_t size) {
  const uint64_t ones = 0x0101010101010101;
  size_t run = 0;
  for (uint64_t word; run + 8 <= size; run += 8) {
    memcpy(&word, bytes + run, 8);
    if ((word | (word - 0x20 * ones)) & 0x80 * ones) break;
  }
  while (run < size && (signed char)bytes[run] >= ' ') run++;
  return run;
}

static bool fail_binary(const text_stream *stream, const char *at, context *ctx) {
  place where = {stream->name, 0, 0};
  if (strncmp(at, "\033[", 2) == 0)
    return fail_at(ctx, where, "this text has a terminal's colour codes; save it as plain text");
  const char *start = stream->raw.data;
  const char *kind = strncmp(start, "\x1F\x8B", 2) == 0 ? "a compressed file; unpack it first"
                     : strncmp(start, "PK\3\4", 4) == 0
                         ? "a zip or spreadsheet file; save it as CSV"
                         : "a binary file";
  return fail_at(ctx, where, "expected text, but this is %s", kind);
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
