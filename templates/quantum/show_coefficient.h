/* Coefficients as text: in GAP's syntax, and in LaTeX. */
#pragma once

#include "templates/pbw/text.h"
#include "templates/quantum/specialize.h"

typedef struct {
  specialization at;
  output_format format;
  char variable[32];
  fraction pole; /* the first coefficient that had no value; its denominator is 0 until then */
} coefficient_writer;

static inline void coefficient_writer_init(coefficient_writer *writer, laurent_ring *ring,
                                           const q_value *q, output_format format) {
  specialization_init(&writer->at, ring, q);
  writer->format = format;
  writer->pole.numerator = writer->pole.denominator = 0;
  strcpy(writer->variable, "q");
  if (q->kind == Q_ROOT_OF_UNITY)
    snprintf(writer->variable, sizeof writer->variable,
             format == FORMAT_LATEX ? "\\zeta_{%d}" : "E(%d)", q->order);
}

static inline void coefficient_writer_clear(coefficient_writer *writer) {
  specialization_clear(&writer->at);
}

/* The value of a fraction in lowest terms, at a q that is not generic. A pole is noted, and gives
   zero. */
static inline fraction checked_value(coefficient_writer *writer, fraction x) {
  fraction image = fraction_value(&writer->at, x), zero = {0, LAURENT_ONE};
  if (!image.denominator && !writer->pole.denominator) writer->pole = x;
  return image.denominator ? image : zero;
}

/* What is shown for a fraction in lowest terms, times the factors that have positive exponents. At
   a root of unity its numerator is a polynomial in E(order). For generic q there are no factors. */
static inline fraction shown_value(coefficient_writer *writer, fraction x, factored factors) {
  specialization *at = &writer->at;
  if (at->q.kind == Q_GENERIC) return x;
  x = checked_value(writer, x);
  if (factors) x = value_product(at, x, factored_value(at, factors));
  if (at->q.kind == Q_ROOT_OF_UNITY)
    x.numerator = at_root_of_unity(at, x.numerator, (uint64_t)at->q.power);
  return x;
}

static inline void show_laurent(buffer *out, laurent_ring *ring, laurent a, const char *variable,
                                bool is_latex) {
  pooled_polynomial p = laurent_polynomial(ring, a);
  size_t name_length = strlen(variable);
  char *start = buffer_reserve(out, 1 + p.length * (20 * (size_t)p.width + name_length + 20));
  char *at = start;
  if (!a) *at++ = '0';
  for (size_t i = p.length; i-- > 0;) {
    int64_t power = laurent_order(a) + (int64_t)(i * p.step), c = (int64_t)p.words[i];
    if (p.width > 1) {
      laurent_coefficient(ring->rest, ring, laurent_core(a), i * p.step);
      c = mpz_cmpabs_ui(ring->rest, 1) > 0 ? 2 * mpz_sgn(ring->rest) : mpz_sgn(ring->rest);
    }
    if (!c) continue;
    bool is_negative = (c < 0) != laurent_is_negative(a);
    if (is_negative || at > start) *at++ = is_negative ? '-' : '+';
    if (power == 0 || c > 1 || c < -1) {
      if (p.width > 1)
        mpz_abs(ring->rest, ring->rest), at += strlen(mpz_get_str(at, 10, ring->rest));
      if (p.width == 1) at = put_natural(at, c < 0 ? 0 - (uint64_t)c : (uint64_t)c);
      if (power != 0 && !is_latex) *at++ = '*';
    }
    for (size_t k = 0; power != 0 && k < name_length; k++) *at++ = variable[k];
    if (power != 0) at = put_exponent(at, power, is_latex);
  }
  finish_text(out, at);
}

static inline bool has_several_terms(const laurent_ring *ring, laurent a) {
  return laurent_polynomial(ring, a).length > 1;
}

static inline void show_enclosed(buffer *out, laurent_ring *ring, laurent a, const char *variable,
                                 bool is_latex) {
  if (has_several_terms(ring, a)) buffer_putc(out, '(');
  show_laurent(out, ring, a, variable, is_latex);
  if (has_several_terms(ring, a)) buffer_putc(out, ')');
}

/* As a factor, it is enclosed if it is a sum. */
static inline void show_fraction(buffer *out, laurent_ring *ring, fraction x, const char *variable,
                                 bool is_latex, bool is_factor) {
  if (x.denominator == LAURENT_ONE) {
    (is_factor ? show_enclosed : show_laurent)(out, ring, x.numerator, variable, is_latex);
  } else if (is_latex) {
    buffer_puts(out, "\\frac{");
    show_laurent(out, ring, x.numerator, variable, true);
    buffer_puts(out, "}{");
    show_laurent(out, ring, x.denominator, variable, true);
    buffer_putc(out, '}');
  } else {
    show_enclosed(out, ring, x.numerator, variable, false);
    buffer_putc(out, '/');
    show_enclosed(out, ring, x.denominator, variable, false);
  }
}

/* A result of shown_value, as a value of its own. */
static inline void show_value(result_writer *w, coefficient_writer *writer, fraction image) {
  buffer *out = writer_open_coefficient(w);
  show_fraction(out, writer->at.ring, image, writer->variable, w->format == FORMAT_LATEX, false);
  if (writer->at.q.kind == Q_RESIDUE && format_is_data(w->format))
    buffer_printf(out, "*Z(%s)^0", writer->at.q.denominator);
  writer_close_coefficient(w);
}

/* For people: the sign and coefficient of a summand, up to where its basis element belongs. */
static inline void show_summand(buffer *out, coefficient_writer *writer, fraction image,
                                bool is_first, bool has_basis_element) {
  bool is_negative = laurent_is_negative(image.numerator),
       is_latex = writer->format == FORMAT_LATEX;
  if (is_first && !has_basis_element) {
    show_fraction(out, writer->at.ring, image, writer->variable, is_latex, false);
    return;
  }
  buffer_puts(out, is_negative ? (is_first ? "-" : " - ") : (is_first ? "" : " + "));
  image.numerator ^= is_negative;
  if (has_basis_element && image.numerator == LAURENT_ONE && image.denominator == LAURENT_ONE)
    return;
  show_fraction(out, writer->at.ring, image, writer->variable, is_latex, true);
  if (has_basis_element) buffer_puts(out, is_latex ? "\\," : "*");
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
  failure->status = 3, failure->limit = LIMIT_MEMORY;
  strcpy(failure->cause, "the terms, their coefficients or their exponents grow too large");
  return false;
}

/* Bad input, for the reason that something is zero at this q. */
static inline bool fail_at_q(line_failure *failure, const q_value *q, const char *something) {
  bool is_residue = q->kind == Q_RESIDUE;
  failure->status = 2;
  snprintf(failure->cause, sizeof failure->cause, "%.130s is zero at q = %.40s%s%.20s", something,
           q->name, is_residue ? " in characteristic " : "", is_residue ? q->denominator : "");
  return false;
}

/* False if a coefficient has had no value. */
static inline bool check_poles(coefficient_writer *writer, line_failure *failure) {
  enum { MOST_SHOWN = 115 };
  if (writer->at.ring->is_exhausted) return fail_memory(failure);
  if (!writer->pole.denominator) return true;
  buffer text = {0};
  buffer_puts(&text, "a coefficient has the denominator ");
  show_laurent(&text, writer->at.ring, writer->pole.denominator, "q", false);
  if (text.length > MOST_SHOWN) text.length = MOST_SHOWN, buffer_puts(&text, "...");
  buffer_puts(&text, ", which");
  fail_at_q(failure, &writer->at.q, text.data);
  buffer_clear(&text);
  return false;
}
