/* Coefficients as they are shown: specialized if q has a value, and spelled by runtime/ring/. */
#pragma once

#include "runtime/ring/spell_latex.h"
#include "runtime/ring/spell_number.h"
#include "templates/quantum/specialize.h"

/* It points into itself, so it may not be moved. */
typedef struct {
  specialization at;
  output_format format;
  number_speller speller;
  fraction pole;     /* the first coefficient that had no value; its denominator is 0 until then */
  integer *integers; /* scratch, like the next */
  size_t capacity;
  buffer text;
} coefficient_writer;

static inline void coefficient_writer_init(coefficient_writer *writer, laurent_ring *ring,
                                           const q_value *q, output_format format) {
  memset(writer, 0, sizeof *writer);
  specialization_init(&writer->at, ring, q);
  writer->format = format;
  number_speller_init(&writer->speller, &writer->at.field);
  writer->speller.prints_residues = !format_is_data(format);
}

static inline void coefficient_writer_clear(coefficient_writer *writer) {
  buffer_clear(&writer->text);
  free(writer->integers);
  number_speller_clear(&writer->speller);
  specialization_clear(&writer->at);
}

/* The value of a fraction in lowest terms, at a q that is not generic. A pole is noted, and gives
   zero. */
static inline fraction checked_value(coefficient_writer *writer, fraction x) {
  fraction image = fraction_value(&writer->at, x), zero = {0, LAURENT_ONE};
  if (!image.denominator && !writer->pole.denominator) writer->pole = x;
  return image.denominator ? image : zero;
}

/* What is shown for a fraction in lowest terms, times the factors that have positive exponents. For
   generic q there are no factors. */
static inline fraction shown_value(coefficient_writer *writer, fraction x, factored factors) {
  specialization *at = &writer->at;
  if (at->q.kind == Q_GENERIC) return x;
  x = checked_value(writer, x);
  return factors ? value_product(at, x, factored_value(at, factors)) : x;
}

static inline void show_laurent(buffer *out, coefficient_writer *writer, laurent a,
                                bool is_factor) {
  laurent_ring *ring = writer->at.ring;
  const pooled_polynomial *p = &ring->pool[laurent_number(a)];
  const integer *words = (const integer *)p->words;
  bool is_enclosed = is_factor && p->length > 1, is_wide = p->bits >= 61;
  if (is_wide || laurent_is_negative(a)) {
    integer *c = writer->integers = grow(writer->integers, &writer->capacity, p->length, sizeof *c);
    for (size_t i = 0; i < p->length; i++)
      c[i] = is_wide ? laurent_stored_integer(ring, a, i) : -words[i];
    words = c;
  }
  if (is_enclosed) buffer_putc(out, '(');
  spell_polynomial(out, words, p->length, "q", laurent_order(a), p->step);
  if (is_enclosed) buffer_putc(out, ')');
  for (size_t i = 0; is_wide && i < p->length; i++) integer_clear(writer->integers + i);
}

static inline void show_fraction(buffer *out, coefficient_writer *writer, fraction x) {
  show_laurent(out, writer, x.numerator, x.denominator != LAURENT_ONE);
  if (x.denominator == LAURENT_ONE) return;
  buffer_putc(out, '/');
  show_laurent(out, writer, x.denominator, true);
}

/* The text of a result of shown_value, which is valid until the next call. */
static inline spelling spelling_of_value(coefficient_writer *writer, fraction image) {
  specialization *at = &writer->at;
  if (at->q.kind == Q_GENERIC) {
    writer->text.length = 0;
    show_fraction(&writer->text, writer, image);
    spelling text = {
        writer->text.data, writer->text.length,
        image.denominator == LAURENT_ONE && laurent_span(at->ring, image.numerator) > 1};
    return text;
  }
  integer denominator = laurent_stored_integer(at->ring, image.denominator, 0);
  load_number(at, image.numerator, at->q.power);
  spelling text = number_spelling(&writer->speller, at->number, denominator);
  number_clear(at->number, &at->field);
  integer_clear(&denominator);
  return text;
}

/* A result of shown_value, as a value of its own. */
static inline void show_value(result_writer *w, coefficient_writer *writer, fraction image) {
  buffer *out = writer_open_coefficient(w);
  size_t start = out->length;
  if (writer->at.q.kind == Q_GENERIC)
    show_fraction(out, writer, image);
  else
    spell_enclosed(out, spelling_of_value(writer, image), false);
  if (w->format == FORMAT_LATEX) respell_as_latex(out, start);
  writer_close_coefficient(w);
}

/* For people: the sign and coefficient of a summand, up to where its basis element belongs. A
   polynomial in q leaves its sign outside the brackets, as in - (q^2-1)*E1. */
static inline void show_summand(buffer *out, coefficient_writer *writer, fraction image,
                                bool is_first, bool has_basis_element) {
  size_t start = out->length;
  int position =
      TERM_IS_SPACED | (is_first ? TERM_IS_FIRST : 0) | (has_basis_element ? TERM_HAS_MONOMIAL : 0);
  bool moves_sign = writer->at.q.kind == Q_GENERIC && laurent_is_negative(image.numerator) &&
                    (has_basis_element || !is_first);
  if (moves_sign) image.numerator = laurent_negate(image.numerator);
  if (moves_sign && is_first) buffer_putc(out, '-');
  spell_term(out, spelling_of_value(writer, image), position);
  if (moves_sign && !is_first) out->data[start + 1] = '-';
  if (writer->format == FORMAT_LATEX) respell_as_latex(out, start);
}

/* A writer with the spacing of the kernels' answers. */
static inline result_writer answer_writer(buffer *out, output_format format) {
  result_writer w = {out, format, format == FORMAT_JSON, false};
  return w;
}

/* The two ends of the line that answers one line of input: a record, or else a formula. */
static inline void open_answer(result_writer *w, const q_value *q) {
  writer_begin_line(w, scope_of(q));
  writer_open_record(w);
  if (w->format == FORMAT_LATEX) buffer_putc(w->out, '$');
}

static inline void close_answer(result_writer *w, const q_value *q) {
  if (w->format == FORMAT_LATEX) buffer_puts(w->out, "$\\par");
  writer_close_record(w);
  writer_end_line(w, scope_of(q));
}

static inline bool fail_memory(line_failure *failure) {
  failure->status = LINE_PAST_LIMIT;
  failure->limit = LIMIT_OF_MEMORY;
  strcpy(failure->cause, "the terms, their coefficients or their exponents grow too large");
  return false;
}

/* Bad input, for the reason that something is zero at this q. */
static inline bool fail_at_q(line_failure *failure, const q_value *q, const char *something) {
  char field[48] = "";
  if (q->characteristic)
    snprintf(field, sizeof field, " in characteristic %lld", (long long)q->characteristic);
  failure->status = LINE_BAD_INPUT;
  snprintf(failure->cause, sizeof failure->cause, "%.130s is zero at q = %.40s%s", something,
           q->name, field);
  return false;
}

/* False if a coefficient has had no value. */
static inline bool check_poles(coefficient_writer *writer, line_failure *failure) {
  enum { MOST_SHOWN = 115 };
  if (writer->at.ring->is_exhausted) return fail_memory(failure);
  if (!writer->pole.denominator) return true;
  buffer text = {0};
  buffer_puts(&text, "a coefficient has the denominator ");
  show_laurent(&text, writer, writer->pole.denominator, false);
  if (text.length > MOST_SHOWN) {
    text.length = MOST_SHOWN;
    buffer_puts(&text, "...");
  }
  buffer_puts(&text, ", which");
  fail_at_q(failure, &writer->at.q, text.data);
  buffer_clear(&text);
  return false;
}
