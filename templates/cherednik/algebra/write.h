/* How weylc and its programs write an element on one line, term by term. */
#pragma once

#include <stdbool.h>

#include "runtime/buffer.h"

/* In the order of weylc's formats. */
typedef enum { WRITE_TEXT, WRITE_JSON, WRITE_GAP } write_format;

/* Whether a coefficient has a sign between two terms, outside all brackets. */
static inline bool has_several_terms(const char *text) {
  int depth = *text == '(';
  for (const char *c = text + 1; *c; c++) {
    depth += (*c == '(') - (*c == ')');
    if (depth == 0 && (*c == '+' || *c == '-') && c[-1] != '^') return true;
  }
  return false;
}

static inline bool is_written_one(const char *text) {
  if (*text == 'Z') return strcmp(text + 2 + strspn(text + 2, "0123456789"), ")^0") == 0;
  return text[0] == '1' && !text[1];
}

/* A sign and a coefficient, ready for a monomial if one follows. */
static inline void write_factor(buffer *out, const char *text, bool has_monomial, const char *plus,
                                const char *minus) {
  bool is_grouped = has_monomial && has_several_terms(text);
  bool is_negative = !is_grouped && *text == '-';
  buffer_puts(out, is_negative ? minus : plus);
  text += is_negative;
  if (has_monomial && is_written_one(text)) return;
  if (is_grouped) buffer_putc(out, '(');
  buffer_puts(out, text);
  if (is_grouped) buffer_putc(out, ')');
  if (has_monomial) buffer_putc(out, '*');
}

static inline void write_exponent(buffer *out, uint32_t exponent) {
  if (exponent == 1) return;
  buffer_putc(out, '^');
  buffer_put_integer(out, exponent);
}

/* A term x^a y^b g. The letters of g's word count from 0. */
typedef struct {
  size_t rank, length;
  const uint32_t *exponents, *word;
  const char *coefficient;
} written_term;

static inline void write_text_term(buffer *out, const written_term *t, bool is_first) {
  bool has_monomial = t->length > 0;
  for (size_t v = 0; v < 2 * t->rank; v++) has_monomial |= t->exponents[v] > 0;
  write_factor(out, t->coefficient, has_monomial, is_first ? "" : " + ", is_first ? "-" : " - ");
  size_t start = out->length;
  for (size_t v = 0; v < 2 * t->rank; v++) {
    if (t->exponents[v] == 0) continue;
    if (out->length > start) buffer_putc(out, '*');
    buffer_putc(out, v < t->rank ? 'x' : 'y');
    buffer_put_integer(out, (int64_t)(v % t->rank) + 1);
    write_exponent(out, t->exponents[v]);
  }
  for (size_t i = 0, end = 0; i < t->length; i = end) {
    while (end < t->length && t->word[end] == t->word[i]) end++;
    buffer_puts(out, out->length > start ? "*g" : "g");
    buffer_put_integer(out, t->word[i] + 1);
    write_exponent(out, (uint32_t)(end - i));
  }
}

static inline void write_numbers(buffer *out, const uint32_t *numbers, size_t count, int shift) {
  for (size_t i = 0; i < count; i++) {
    if (i > 0) buffer_putc(out, ',');
    buffer_put_integer(out, numbers[i] + shift);
  }
}

static inline void write_term(buffer *out, write_format format, const written_term *t,
                              bool is_first) {
  if (format == WRITE_TEXT) {
    write_text_term(out, t, is_first);
    return;
  }
  bool is_json = format == WRITE_JSON;
  if (!is_first) buffer_putc(out, ',');
  buffer_puts(out, is_json ? "{\"x\": [" : "rec(x := [");
  write_numbers(out, t->exponents, t->rank, 0);
  buffer_puts(out, is_json ? "], \"y\": [" : "], y := [");
  write_numbers(out, t->exponents + t->rank, t->rank, 0);
  buffer_puts(out, is_json ? "], \"g\": [" : "], g := [");
  write_numbers(out, t->word, t->length, 1);
  buffer_puts(out, is_json ? "], \"c\": \"" : "], c := ");
  buffer_puts(out, t->coefficient);
  buffer_puts(out, is_json ? "\"}" : ")");
}

/* An entry of a sparse matrix, whose row and column count from 0. */
static inline void write_entry(buffer *out, write_format format, size_t row, size_t column,
                               const char *coefficient, bool is_first) {
  if (format != WRITE_TEXT && !is_first) buffer_putc(out, ',');
  buffer_puts(out, format == WRITE_TEXT ? "  " : "[");
  buffer_put_integer(out, (int64_t)row + 1);
  buffer_putc(out, format == WRITE_TEXT ? ' ' : ',');
  buffer_put_integer(out, (int64_t)column + 1);
  buffer_puts(out, format == WRITE_TEXT ? "  " : format == WRITE_JSON ? ",\"" : ",");
  buffer_puts(out, coefficient);
  buffer_puts(out, format == WRITE_TEXT ? "\n" : format == WRITE_JSON ? "\"]" : "]");
}

/* Writes out the text once there is enough of it. A failure stays in ferror(stdout). */
static inline void write_when_full(buffer *out) {
  enum { FULL = 1 << 16 };
  if (out->length < FULL) return;
  fwrite(out->data, 1, out->length, stdout);
  out->length = 0;
}

/* Writes the entries of one matrix after its text so far. */
typedef struct {
  write_format format;
  buffer text;
  size_t count;
} matrix_writer;

/* An entry_visitor, whose context is a matrix_writer. */
static inline void write_visited_entry(void *closure, size_t row, size_t column,
                                       const char *coefficient) {
  matrix_writer *writer = closure;
  write_entry(&writer->text, writer->format, row, column, coefficient, writer->count++ == 0);
  write_when_full(&writer->text);
}
