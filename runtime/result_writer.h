/* Results in JSON and in GAP, written piece by piece. The writer puts in the commas, and knows how
   each format spells records, strings and infinity:

     result_writer w = {.out = &text, .format = FORMAT_GAP};
     writer_begin_result(&w, NULL);                 result := rec(format := 1
     writer_integer(writer_key(&w, "rank"), 2);     , rank := 2
     writer_end_result(&w, NULL);                   );;

   It only appends, so the caller may pass the text on and empty the buffer at any time. In a format
   for people it writes nothing but the end of a line, so one function can lay out both. */
#pragma once

#include "runtime/buffer.h"
#include "runtime/result_format.h"

typedef struct {
  buffer *out; /* borrowed */
  output_format format;
  bool is_compact;   /* no space follows a record's commas, nor JSON's colons */
  bool follows_item; /* so the next item needs a comma */
} result_writer;

/* The indeterminates of a GAP expression. They become the arguments of a function, so that reading
   a result binds no global variable. Where a scope is wanted, NULL means none. */
typedef struct {
  size_t count;
  const char *const *names;
  const char *field;            /* such as "GF(5)", or NULL for Cyclotomics */
  const char *const *variables; /* how the expression spells them, or NULL if by their names */
  const char *const *values;    /* expressions to pass in place of indeterminates, or NULL */
} gap_scope;

/* Punctuation. These copy a few characters at a time, for which a loop beats strlen and memcpy. */

enum { LONGEST_PUNCTUATION = 24 };

static inline void writer_put(result_writer *w, bool with_comma, const char *json,
                              const char *gap) {
  if (w->format != FORMAT_JSON && w->format != FORMAT_GAP) return;
  buffer *out = w->out;
  if (out->length + LONGEST_PUNCTUATION >= out->capacity) buffer_reserve(out, LONGEST_PUNCTUATION);
  char *at = out->data + out->length;
  if (with_comma) *at++ = ',';
  for (const char *c = w->format == FORMAT_JSON ? json : gap; *c; c++) *at++ = *c;
  *at = '\0';
  out->length = (size_t)(at - out->data);
}

/* Returns the buffer, to which the caller appends one value, or several with commas between. */
static inline buffer *writer_item(result_writer *w) {
  if (w->follows_item) writer_put(w, true, "", "");
  w->follows_item = true;
  return w->out;
}

/* Lists and records. */

static inline void writer_open_list(result_writer *w) {
  writer_put(w, w->follows_item, "[", "[");
  w->follows_item = false;
}

static inline void writer_close_list(result_writer *w) {
  writer_put(w, false, "]", "]");
  w->follows_item = true;
}

static inline void writer_open_record(result_writer *w) {
  writer_put(w, w->follows_item, "{", "rec(");
  w->follows_item = false;
}

static inline void writer_close_record(result_writer *w) {
  writer_put(w, false, "}", ")");
  w->follows_item = true;
}

/* Begins a field, and returns the writer for its value. The key must be an identifier in GAP. */
static inline result_writer *writer_key(result_writer *w, const char *key) {
  bool is_json = w->format == FORMAT_JSON;
  if (!is_json && w->format != FORMAT_GAP) return w;
  buffer *out = w->out;
  size_t room = strlen(key) + LONGEST_PUNCTUATION;
  if (out->length + room >= out->capacity) buffer_reserve(out, room);
  char *at = out->data + out->length;
  if (w->follows_item) *at++ = ',';
  if (w->follows_item && !w->is_compact) *at++ = ' ';
  if (is_json) *at++ = '"';
  while (*key) *at++ = *key++;
  for (const char *c = !is_json ? " := " : w->is_compact ? "\":" : "\": "; *c; c++) *at++ = *c;
  *at = '\0';
  out->length = (size_t)(at - out->data);
  w->follows_item = false;
  return w;
}

/* Values. */

static inline void writer_literal(result_writer *w, const char *json, const char *gap) {
  writer_put(w, w->follows_item, json, gap);
  w->follows_item = true;
}

static inline void writer_bool(result_writer *w, bool truth) {
  const char *spelled = truth ? "true" : "false";
  writer_literal(w, spelled, spelled);
}

static inline void writer_infinity(result_writer *w) {
  writer_literal(w, "null", "infinity");
}

static inline void writer_absent(result_writer *w) {
  writer_literal(w, "null", "fail");
}

/* Below 2^53 in size, which every reader of JSON keeps exact. */
static inline void writer_integer(result_writer *w, int64_t n) {
  if (format_is_data(w->format)) buffer_put_integer(writer_item(w), n);
}

/* The list of numbers[i] + shift. A shift of 1 turns indices into the user's numbering. */
static inline void writer_integers(result_writer *w, const int *numbers, size_t count, int shift) {
  if (!format_is_data(w->format)) return;
  enum { LONGEST_ENTRY = 12 };
  char *at = buffer_reserve(w->out, LONGEST_ENTRY * count + 3);
  if (w->follows_item) *at++ = ',';
  *at++ = '[';
  for (size_t i = 0; i < count; i++) {
    int n = numbers[i] + shift;
    unsigned size = n < 0 ? 0U - (unsigned)n : (unsigned)n;
    if (i > 0) *at++ = ',';
    if (n < 0) *at++ = '-';
    char *first = at++;
    for (unsigned rest = size; rest >= 10; rest /= 10) at++;
    for (char *digit = at; --digit > first; size /= 10) *digit = (char)('0' + size % 10);
    *first = (char)('0' + size);
  }
  *at++ = ']';
  *at = '\0';
  w->out->length = (size_t)(at - w->out->data);
  w->follows_item = true;
}

/* Any text, which stays text. */
static inline void writer_string(result_writer *w, const char *text) {
  if (!format_is_data(w->format)) return;
  writer_literal(w, "\"", "\"");
  while (*text) {
    size_t plain = 0;
    while ((unsigned char)text[plain] >= ' ' && text[plain] != '"' && text[plain] != '\\') plain++;
    buffer_append(w->out, text, plain);
    text += plain;
    if (*text == '"' || *text == '\\')
      buffer_printf(w->out, "\\%c", *text++);
    else if (*text)
      buffer_printf(w->out, w->format == FORMAT_JSON ? "\\u%04x" : "\\%03o", (unsigned)*text++);
  }
  buffer_putc(w->out, '"');
}

/* Like writer_key, for any text. */
static inline result_writer *writer_quoted_key(result_writer *w, const char *key) {
  const char *space = w->follows_item && !w->is_compact ? " " : "";
  writer_put(w, w->follows_item, space, space);
  writer_put(w, false, "", "(");
  w->follows_item = false;
  writer_string(w, key);
  writer_put(w, false, w->is_compact ? ":" : ": ", ") := ");
  w->follows_item = false;
  return w;
}

/* A coefficient or a big integer is a GAP expression, which JSON holds as a string. Between these
   two the caller appends it to the buffer that the first returns. */
static inline buffer *writer_open_coefficient(result_writer *w) {
  writer_literal(w, "\"", "");
  return w->out;
}

static inline void writer_close_coefficient(result_writer *w) {
  if (w->format == FORMAT_JSON) writer_put(w, false, "\"", "");
}

static inline void writer_coefficient(result_writer *w, const char *text) {
  if (!format_is_data(w->format)) return;
  buffer_puts(writer_open_coefficient(w), text);
  writer_close_coefficient(w);
}

/* CallFuncList(function(q) return VALUE; end, [Indeterminate(Cyclotomics, "q")]) */

static inline void writer_open_scope(result_writer *w, const gap_scope *scope) {
  if (w->format != FORMAT_GAP || !scope || scope->count == 0) return;
  buffer_puts(writer_item(w), "CallFuncList(function(");
  for (size_t i = 0; i < scope->count; i++) {
    buffer_puts(w->out, scope->variables ? scope->variables[i] : scope->names[i]);
    buffer_puts(w->out, i + 1 < scope->count ? ", " : ") return ");
  }
  w->follows_item = false;
}

static inline void writer_close_scope(result_writer *w, const gap_scope *scope) {
  if (w->format != FORMAT_GAP || !scope || scope->count == 0) return;
  for (size_t i = 0; i < scope->count; i++) {
    buffer_puts(w->out, i == 0 ? "; end, [" : ", ");
    if (scope->values) {
      buffer_puts(w->out, scope->values[i]);
    } else {
      buffer_puts(w->out, "Indeterminate(");
      buffer_puts(w->out, scope->field ? scope->field : "Cyclotomics");
      buffer_puts(w->out, ", \"");
      buffer_puts(w->out, scope->names[i]);
      buffer_puts(w->out, "\")");
    }
  }
  buffer_puts(w->out, "])");
}

/* The one value that a verb prints: `result := VALUE;;` in GAP, and one line in JSON. */

static inline void writer_begin_value(result_writer *w, const gap_scope *scope) {
  writer_put(w, false, "", "result := ");
  w->follows_item = false;
  writer_open_scope(w, scope);
}

static inline void writer_end_value(result_writer *w, const gap_scope *scope) {
  writer_close_scope(w, scope);
  writer_put(w, false, "\n", ";;\n");
}

/* The usual value, a record that begins with `format`. The caller writes its other fields. */

static inline void writer_begin_result(result_writer *w, const gap_scope *scope) {
  writer_begin_value(w, scope);
  writer_open_record(w);
  writer_integer(writer_key(w, "format"), RESULT_FORMAT);
}

static inline void writer_end_result(result_writer *w, const gap_scope *scope) {
  writer_close_record(w);
  writer_end_value(w, scope);
}

/* The answers to lines of input. GAP collects them in a list, with `Add(result, VALUE);`. */

/* What precedes the first of them. */
static inline const char *lines_heading(output_format format) {
  return format == FORMAT_GAP ? "result := [];;\n" : "";
}

static inline void writer_begin_line(result_writer *w, const gap_scope *scope) {
  w->follows_item = false;
  if (w->format != FORMAT_GAP) return;
  buffer_puts(w->out, "Add(result, ");
  writer_open_scope(w, scope);
}

static inline void writer_end_line(result_writer *w, const gap_scope *scope) {
  if (w->format == FORMAT_GAP) {
    writer_close_scope(w, scope);
    buffer_puts(w->out, ");");
  }
  buffer_putc(w->out, '\n');
}
