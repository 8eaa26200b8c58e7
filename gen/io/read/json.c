/* The JSON reader's tokens and grammar. */
#include "gen/io/read/json.h"

#include <errno.h>

#include "gen/io/read/lexer.h"
#include "gen/io/read/limits.h"
#include "runtime/expression/spelling.h"

enum { EXPECTS_VALUE, EXPECTS_ITEM, EXPECTS_KEY, EXPECTS_COLON, EXPECTS_COMMA, EXPECTS_END };

/* peek() gives this after an error. At the end it gives 0. */
enum { READ_FAILED = -1 };

void json_open_stream(json_reader *reader, text_stream *stream) {
  *reader = (json_reader){.stream = *stream, .next = {stream->name, 1, 1}};
  *stream = (text_stream){.descriptor = -1};
}

void json_close(json_reader *reader) {
  text_stream_close(&reader->stream);
  buffer_clear(&reader->string);
  buffer_clear(&reader->open);
}

static int peek(json_reader *reader, context *ctx) {
  buffer *decoded = &reader->stream.decoded;
  while (reader->used == decoded->length && !reader->stream.ended) {
    reader->used = decoded->length = 0;
    if (!text_stream_fill(&reader->stream, ctx)) return READ_FAILED;
  }
  return (unsigned char)decoded->data[reader->used];
}

static void consume(json_reader *reader) {
  char c = reader->stream.decoded.data[reader->used++];
  reader->next.column = c == '\n' ? 1 : reader->next.column + starts_character(c);
  reader->next.line += c == '\n';
}

static int peek_past_blanks(json_reader *reader, context *ctx) {
  for (bool in_comment = false;; consume(reader)) {
    int c = peek(reader, ctx);
    if (c == '/' && !in_comment) {
      consume(reader);
      c = peek(reader, ctx);
      reader->next.column -= c != '/';
      if (c != '/') return c < 0 ? c : '/';
    }
    in_comment = c != '\n' && (in_comment || c == '#' || c == '/' || c == '`');
    if (c <= 0 || !(in_comment || c == ' ' || c == '\n' || c == '\t')) return c;
  }
}

static bool fail_expected(const json_reader *reader, int c, const char *what, context *ctx) {
  if (c == READ_FAILED) return false;
  if (c == 0 && reader->expects == EXPECTS_VALUE && reader->open.length == 0)
    return fail_at(ctx, reader->where, "the input is empty");
  if (c == 0) return fail_at(ctx, reader->next, "expected %s, but the input ends", what);
  return fail_at(ctx, reader->next, "expected %s, but found '%c'", what, c < 0x80 ? c : '?');
}

static bool read_hexadecimal(uint32_t *code, json_reader *reader, context *ctx) {
  static const char digits[] = "0123456789abcdef";
  *code = 0;
  for (int i = 0; i < 4; i++) {
    int c = peek(reader, ctx);
    const char *digit = c > 0 ? strchr(digits, c >= 'A' && c <= 'F' ? c - 'A' + 'a' : c) : NULL;
    if (!digit) return fail_expected(reader, c, "a hexadecimal digit", ctx);
    *code = *code << 4 | (uint32_t)(digit - digits);
    consume(reader);
  }
  return true;
}

/* After a backslash. The first half of a surrogate pair waits in `pending`. */
static bool read_escape(json_reader *reader, uint32_t *pending, context *ctx) {
  static const char letters[] = "\"\\/bfnrtu", meanings[] = "\"\\/\b\f\n\r\t";
  int c = peek(reader, ctx);
  const char *letter = c > 0 ? strchr(letters, c) : NULL;
  if (!letter) return fail_expected(reader, c, "an escape such as \\n", ctx);
  consume(reader);
  uint32_t code = (unsigned char)meanings[letter - letters];
  if (c == 'u' && !read_hexadecimal(&code, reader, ctx)) return false;
  uint32_t pair = join_surrogates(*pending, code);
  if (pair) reader->string.length -= 3;
  *pending = code;
  utf8_append(&reader->string, pair                          ? pair
                               : is_surrogate(code) || !code ? REPLACEMENT_CHARACTER
                                                             : code);
  return true;
}

static bool read_string(json_reader *reader, context *ctx) {
  consume(reader);
  for (uint32_t pending = 0;;) {
    int c = peek(reader, ctx);
    if (c == READ_FAILED) return false;
    if (c == 0 || c == '\n') return fail_at(ctx, reader->where, "this string is never closed");
    consume(reader);
    if (c == '"') return true;
    if (c == '\\') {
      if (!read_escape(reader, &pending, ctx)) return false;
    } else {
      pending = 0;
      buffer_putc(&reader->string, (char)c);
    }
  }
}

static const char *skip_digits(const char *at) {
  return at + strspn(at, "0123456789");
}

/* Whether digits with a point and an exponent are an integer below 10^18, which is then stored. */
static bool read_whole_number(int64_t *number, const char *digits, const char *end, long exponent) {
  long weight = skip_digits(digits) - digits + exponent;
  *number = 0;
  for (; digits < end || weight > 0; digits += digits < end) {
    if (digits < end && *digits == '.') continue;
    int digit = digits < end ? *digits - '0' : 0;
    if (weight-- <= 0 ? digit != 0 : *number >= INT64_C(100000000000000000)) return false;
    if (weight >= 0) *number = 10 * *number + digit;
  }
  return true;
}

static bool classify_number(json_reader *reader) {
  const char *text = reader->string.data, *digits = text + (*text == '-');
  const char *end = skip_digits(digits);
  if (end == digits) return false;
  if (!*end) {
    errno = 0;
    reader->integer = strtoll(text, NULL, 10);
    reader->token = errno ? JSON_BIG : JSON_INTEGER;
    return true;
  }
  if (*end == '.') end = skip_digits(end + 1);
  char *rest = (char *)end;
  long exponent = *end == 'e' || *end == 'E' ? strtol(end + 1, &rest, 10) : 0;
  if (*rest || rest == end + 1) return false;
  bool is_whole = exponent > -1000 && exponent < 1000 &&
                  read_whole_number(&reader->integer, digits, end, exponent);
  reader->token = is_whole ? JSON_INTEGER : JSON_REAL;
  if (digits > text) reader->integer = -reader->integer;
  return true;
}

/* A number, true, false or null. */
static bool read_word(json_reader *reader, int c, context *ctx) {
  for (; c > 0 && (is_digit((char)c) || is_letter((char)c) || strchr("+-.", c));
       c = peek(reader, ctx)) {
    buffer_putc(&reader->string, (char)c);
    consume(reader);
  }
  const char *word = reader->string.data;
  size_t length = reader->string.length;
  if (c == READ_FAILED || length == 0) return fail_expected(reader, c, "a JSON value", ctx);
  if (is_one_of(word, length, "true false null Infinity")) {
    reader->token = *word == 't' || *word == 'f' ? JSON_BOOL : JSON_NULL;
    reader->integer = *word == 't';
    return true;
  }
  return classify_number(reader) ||
         fail_at(ctx, reader->where, "expected a JSON value, but found '%.40s'", word);
}

static void finish_value(json_reader *reader) {
  reader->expects = reader->open.length ? EXPECTS_COMMA : EXPECTS_END;
}

static bool read_value(json_reader *reader, int c, context *ctx) {
  if (c != '[' && c != '{') {
    reader->token = JSON_STRING;
    if (!(c == '"' ? read_string(reader, ctx) : read_word(reader, c, ctx))) return false;
    finish_value(reader);
    return true;
  }
  if (reader->open.length >= limit_value(ctx, &nesting_limit)) {
    fail_limit(ctx, &nesting_limit, "the input is nested too deeply");
    return fail_locate(ctx, reader->where);
  }
  consume(reader);
  buffer_putc(&reader->open, c == '[' ? ']' : '}');
  reader->token = c == '[' ? JSON_OPEN_LIST : JSON_OPEN_RECORD;
  reader->expects = c == '[' ? EXPECTS_ITEM : EXPECTS_KEY;
  return true;
}

/* The bracket that would close the innermost list or record. */
static int closer(const json_reader *reader) {
  return reader->open.length ? reader->open.data[reader->open.length - 1] : '?';
}

bool json_next(json_reader *reader, context *ctx) {
  reader->string.length = 0;
  buffer_string(&reader->string);
  int c = peek_past_blanks(reader, ctx);
  if ((reader->expects == EXPECTS_COMMA && c == ',') ||
      (reader->expects == EXPECTS_COLON && c == ':')) {
    reader->expects = c == ':' ? EXPECTS_VALUE : closer(reader) == ']' ? EXPECTS_ITEM : EXPECTS_KEY;
    consume(reader);
    c = peek_past_blanks(reader, ctx);
  }
  reader->where = reader->next;
  if (reader->expects == EXPECTS_END) {
    reader->token = JSON_END;
    return c == 0 || fail_expected(reader, c, "the end of the input", ctx);
  }
  if (reader->expects == EXPECTS_COLON) return fail_expected(reader, c, "':'", ctx);
  if (reader->expects != EXPECTS_VALUE && c == closer(reader)) {
    consume(reader);
    reader->open.length--;
    reader->token = c == ']' ? JSON_CLOSE_LIST : JSON_CLOSE_RECORD;
    finish_value(reader);
    return true;
  }
  if (reader->expects == EXPECTS_COMMA)
    return fail_expected(reader, c, closer(reader) == ']' ? "',' or ']'" : "',' or '}'", ctx);
  if (reader->expects != EXPECTS_KEY) return read_value(reader, c, ctx);
  if (c != '"') return fail_expected(reader, c, "a key in double quotes", ctx);
  reader->token = JSON_KEY;
  reader->expects = EXPECTS_COLON;
  return read_string(reader, ctx);
}

bool json_expect(json_reader *reader, json_token token, const char *what, context *ctx) {
  if (!json_next(reader, ctx)) return false;
  return reader->token == token || fail_at(ctx, reader->where, "expected %s", what);
}

/* The decoded text ends in a NUL, so a number that a piece cuts short is left to json_next. */
/* Reads from a comma on, while numbers of one or two digits end in a comma. Most entries over a
   small field are these, and a branch on their length would often be mispredicted. */
static size_t read_short_integers(const char **text, const char *end, int64_t *numbers,
                                  size_t most) {
  const char *at = *text;
  size_t count = 0;
  for (; count < most && end - at >= 4 && *at == ','; count++) {
    unsigned first = (unsigned char)at[1] - '0', second = (unsigned char)at[2] - '0';
    unsigned is_long = second < 10;
    if ((first >= 10) | (at[2 + is_long] != ',')) break;
    numbers[count] = first + (-is_long & (9 * first + second));
    at += 2 + is_long;
  }
  *text = at;
  return count;
}

size_t json_next_integers(json_reader *reader, int64_t *numbers, size_t most) {
  if (closer(reader) != ']') return 0;
  const char *done = reader->stream.decoded.data + reader->used;
  const char *end = reader->stream.decoded.data + reader->stream.decoded.length;
  size_t count = 0;
  while (count < most) {
    const char *at = done;
    if (reader->expects == EXPECTS_COMMA) {
      count += read_short_integers(&at, end, numbers + count, most - count);
      reader->next.column += (size_t)(at - done);
      done = at;
      if (count == most) break;
    }
    if (reader->expects == EXPECTS_COMMA && *at++ != ',') break;
    const char *line_start = *at == '\n' ? ++at : NULL;
    while (*at == ' ') at++;
    const char *start = at, *digits = at += *at == '-';
    uint64_t number = 0;
    while (is_digit(*at)) number = 10 * number + (uint64_t)(*at++ - '0');
    if (at == digits || at - digits > 18 || (*at != ',' && *at != ']')) break;
    numbers[count++] = start < digits ? -(int64_t)number : (int64_t)number;
    if (line_start) reader->next.line++, reader->next.column = 1, done = line_start;
    reader->next.column += (size_t)(at - done);
    reader->expects = EXPECTS_COMMA;
    done = at;
  }
  reader->used = (size_t)(done - reader->stream.decoded.data);
  return count;
}

bool json_skip(json_reader *reader, context *ctx) {
  if (reader->token != JSON_OPEN_LIST && reader->token != JSON_OPEN_RECORD) return true;
  for (size_t depth = reader->open.length; reader->open.length >= depth;) {
    int64_t numbers[256];
    if (json_next_integers(reader, numbers, 256) == 0 && !json_next(reader, ctx)) return false;
  }
  return true;
}
