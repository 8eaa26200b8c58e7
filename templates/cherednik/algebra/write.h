/* How weylc and its programs write elements and matrices, piece by piece. */
#pragma once

#include "runtime/result_writer.h"
#include "runtime/ring/spell_latex.h"
#include "runtime/ring/spell_sum.h"
#include "templates/cherednik/algebra/interface.h"

/* A result that may be too long to hold. */
typedef struct {
  result_writer writer;
  /* Gets the text after each piece, and may take it out of the buffer. False ends the writing. */
  bool (*pass_on)(void *closure, buffer *text);
  void *closure;
} streamed_result;

enum { WORTH_PASSING_ON = 1 << 16 };

/* The `pass_on` of a saved program, whose closure is a FILE. */
static inline bool write_when_full(void *file, buffer *text) {
  if (text->length < WORTH_PASSING_ON) return true;
  bool ok = fwrite(text->data, 1, text->length, file) == text->length;
  text->length = 0;
  return ok;
}

static inline void write_text_term(buffer *out, const written_term *t, bool is_first) {
  int position = TERM_IS_SPACED | (is_first ? TERM_IS_FIRST : 0);
  if (t->length > 0) position |= TERM_HAS_MONOMIAL;
  for (size_t v = 0; v < 2 * t->rank; v++)
    if (t->exponents[v] > 0) position |= TERM_HAS_MONOMIAL;
  spell_term(out, spelling_of(t->coefficient), position);
  size_t start = out->length;
  for (size_t v = 0; v < 2 * t->rank; v++)
    spell_power(out, start, v < t->rank ? "x" : "y", v % t->rank + 1, t->exponents[v]);
  for (size_t i = 0, end = 0; i < t->length; i = end) {
    while (end < t->length && t->word[end] == t->word[i]) end++;
    spell_power(out, start, "g", t->word[i] + 1, (int64_t)(end - i));
  }
}

static inline void write_term_record(result_writer *w, const written_term *t) {
  writer_open_record(w);
  writer_integers(writer_key(w, "x"), (const int *)t->exponents, t->rank, 0);
  writer_integers(writer_key(w, "y"), (const int *)t->exponents + t->rank, t->rank, 0);
  writer_integers(writer_key(w, "g"), (const int *)t->word, t->length, 1);
  writer_coefficient(writer_key(w, "c"), t->coefficient);
  writer_close_record(w);
}

/* Writes one element as one line. It writes nothing before it has a term or is ended. */
typedef struct {
  streamed_result result;
  const gap_scope *scope;
  size_t count; /* of terms so far */
} element_writer;

/* TeX breaks a long sum into lines only inside a paragraph, so the sum is not displayed. */
static inline void begin_element(element_writer *e) {
  result_writer *w = &e->result.writer;
  if (w->format == FORMAT_LATEX) buffer_puts(w->out, "\\(");
  writer_begin_line(w, e->scope);
  writer_open_record(w);
  writer_open_list(writer_key(w, "terms"));
}

/* A term_visitor, whose closure is an element_writer. */
static inline bool write_element_term(void *closure, const written_term *t) {
  element_writer *e = closure;
  result_writer *w = &e->result.writer;
  if (e->count == 0) begin_element(e);
  size_t start = w->out->length;
  if (format_is_data(w->format))
    write_term_record(w, t);
  else
    write_text_term(w->out, t, e->count == 0);
  if (w->format == FORMAT_LATEX) respell_as_latex(w->out, start);
  e->count++;
  return e->result.pass_on(e->result.closure, w->out);
}

static inline void end_element(element_writer *e) {
  result_writer *w = &e->result.writer;
  if (e->count == 0) begin_element(e);
  if (e->count == 0 && !format_is_data(w->format)) buffer_putc(w->out, '0');
  if (w->format == FORMAT_LATEX) buffer_puts(w->out, "\\)\\par");
  writer_close_list(w);
  writer_close_record(w);
  writer_end_line(w, e->scope);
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
