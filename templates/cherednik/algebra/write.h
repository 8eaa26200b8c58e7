/* How weylc and its programs write elements and matrices, piece by piece. */
#pragma once

#include "runtime/result_writer.h"
#include "templates/cherednik/algebra/interface.h"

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

/* A result that may be too long to hold. */
typedef struct {
  result_writer writer;
  /* Gets the text after each piece, and may take it out of the buffer. False ends the writing. */
  bool (*pass_on)(void *closure, buffer *text);
  void *closure;
} streamed_result;

/* In JSON or GAP. */
static inline void write_term_record(result_writer *w, const written_term *t) {
  writer_open_record(w);
  writer_integers(writer_key(w, "x"), (const int *)t->exponents, t->rank, 0);
  writer_integers(writer_key(w, "y"), (const int *)t->exponents + t->rank, t->rank, 0);
  writer_integers(writer_key(w, "g"), (const int *)t->word, t->length, 1);
  writer_coefficient(writer_key(w, "c"), t->coefficient);
  writer_close_record(w);
}

static inline void write_term(result_writer *w, const written_term *t, bool is_first) {
  if (format_is_data(w->format))
    write_term_record(w, t);
  else
    write_text_term(w->out, t, is_first);
}

/* What stands before the terms of an element, and after them. */
static inline void begin_element(result_writer *w, const gap_scope *scope) {
  writer_begin_line(w, scope);
  writer_open_record(w);
  writer_open_list(writer_key(w, "terms"));
}

static inline void end_element(result_writer *w, const gap_scope *scope, bool is_zero) {
  if (is_zero && w->format == FORMAT_TEXT) buffer_putc(w->out, '0');
  writer_close_list(w);
  writer_close_record(w);
  writer_end_line(w, scope);
}

/* An entry_visitor, whose closure is a streamed_result. */
static inline bool write_entry(void *closure, size_t row, size_t column, const char *coefficient) {
  streamed_result *result = closure;
  result_writer *w = &result->writer;
  if (w->format == FORMAT_TEXT) {
    buffer_puts(w->out, "  ");
    buffer_put_integer(w->out, (int64_t)row + 1);
    buffer_putc(w->out, ' ');
    buffer_put_integer(w->out, (int64_t)column + 1);
    buffer_puts(w->out, "  ");
    buffer_puts(w->out, coefficient);
    buffer_putc(w->out, '\n');
  } else {
    writer_open_list(w);
    writer_integer(w, (int64_t)row + 1);
    writer_integer(w, (int64_t)column + 1);
    writer_coefficient(w, coefficient);
    writer_close_list(w);
  }
  return result->pass_on(result->closure, w->out);
}

typedef struct {
  char text[24];
  int degree;
} generator_name;

/* One of x1, ..., y1, ..., g1, ... */
static inline generator_name name_generator(size_t rank, size_t number) {
  static const int DEGREES[] = {1, -1, 0};
  size_t kind = number < 2 * rank ? number / rank : 2;
  generator_name name = {.degree = DEGREES[kind]};
  snprintf(name.text, sizeof name.text, "%c%zu", "xyg"[kind], number - kind * rank + 1);
  return name;
}

/* The last field of a module's record. There are `count` matrices. */
static inline bool write_matrices(streamed_result *result, const kernel_operations *operations,
                                  const verma_module *m, size_t rank, size_t count) {
  result_writer *w = &result->writer;
  writer_open_record(writer_key(w, "matrices"));
  for (size_t i = 0; i < count; i++) {
    generator_name name = name_generator(rank, i);
    if (w->format == FORMAT_TEXT) buffer_printf(w->out, "%s (row, column, entry):\n", name.text);
    writer_open_list(writer_key(w, name.text));
    if (!operations->visit_matrix(m, i, write_entry, result)) return false;
    writer_close_list(w);
  }
  writer_close_record(w);
  return true;
}
