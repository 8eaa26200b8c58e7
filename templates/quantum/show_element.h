/* Elements as text, with their terms in descending order. */
#pragma once

#include "runtime/piece.h"
#include "templates/quantum/element.h"
#include "templates/quantum/show_coefficient.h"

typedef struct {
  fact_list *facts;
  triple monomial;
  uint64_t keys[2];
  fraction value;
} shown_term;

static inline int compare_shown_terms(const void *left, const void *right) {
  const shown_term *a = *(shown_term *const *)left, *b = *(shown_term *const *)right;
  const quantum_algebra *u = a->facts->u;
  if (a->keys[0] != b->keys[0]) return a->keys[0] < b->keys[0] ? 1 : -1;
  if (a->monomial.f != b->monomial.f) return pbw_compare(&u->half, b->monomial.f, a->monomial.f);
  if (a->keys[1] != b->keys[1]) return a->keys[1] < b->keys[1] ? 1 : -1;
  if (a->monomial.x != b->monomial.x) return pbw_compare(&u->half, b->monomial.x, a->monomial.x);
  const int *k = torus_exponents(u, a->monomial.torus), *l = torus_exponents(u, b->monomial.torus);
  for (int i = 0; i < u->roots.order.rank; i++)
    if (k[i] != l[i]) return l[i] - k[i];
  return 0;
}

static inline void show_half(buffer *out, size_t start, const pbw_algebra *half, const char *letter,
                             pbw_monomial m) {
  const pbw_word *word = &half->words[m];
  if (word->stem) show_half(out, start, half, letter, word->stem);
  spell_power(out, start, letter, word->last + 1U, 1);
  if (word->exponent == 1) return;
  buffer_puts(out, "^(");
  buffer_put_integer(out, word->exponent);
  buffer_putc(out, ')');
}

static inline void show_monomial(buffer *out, const quantum_algebra *u, triple m, bool is_latex) {
  size_t start = out->length;
  if (m.f) show_half(out, start, &u->half, "F", m.f);
  const int *exponents = torus_exponents(u, m.torus);
  for (int i = 0; m.torus && i < u->roots.order.rank; i++)
    if (exponents[i]) spell_power(out, start, "K", (size_t)i + 1, exponents[i]);
  if (m.x) show_half(out, start, &u->half, "E", m.x);
  if (is_latex) respell_as_latex(out, start);
}

/* `zeros` is the list with all exponents 0. A copy of it serves as long as each is one digit. */
static inline void show_exponents(result_writer *w, const quantum_algebra *u, pbw_monomial m,
                                  const buffer *zeros) {
  pbw_monomial rest = m;
  while (rest && u->half.words[rest].exponent < 10) rest = u->half.words[rest].stem;
  if (rest) {
    int *exponents = allocate_zeroed((size_t)u->roots.order.count, sizeof(int));
    pbw_add_exponents(exponents, &u->half, m);
    writer_integers(w, exponents, (size_t)u->roots.order.count, 0);
    free(exponents);
    return;
  }
  buffer_append(writer_item(w), zeros->data, zeros->length);
  char *list = w->out->data + w->out->length - zeros->length;
  for (; m; m = u->half.words[m].stem)
    list[2 * u->half.words[m].last + 1] = (char)('0' + u->half.words[m].exponent);
}

static inline void show_term_list(buffer *out, coefficient_writer *writer, const quantum_algebra *u,
                                  shown_term *const *terms, size_t count) {
  buffer zeros = {0};
  for (int k = 0; count > 0 && k < u->roots.order.count; k++)
    buffer_append(&zeros, k ? ",0" : "[0", 2);
  buffer_putc(&zeros, ']');
  result_writer w = answer_writer(out, writer->format);
  writer_open_list(&w);
  for (size_t t = 0; t < count; t++) {
    const triple *m = &terms[t]->monomial;
    writer_open_record(&w);
    show_exponents(writer_key(&w, "F"), u, m->f, &zeros);
    writer_integers(writer_key(&w, "K"), torus_exponents(u, m->torus), (size_t)u->roots.order.rank,
                    0);
    show_exponents(writer_key(&w, "E"), u, m->x, &zeros);
    show_value(writer_key(&w, "c"), writer, terms[t]->value);
    writer_close_record(&w);
  }
  writer_close_list(&w);
  buffer_clear(&zeros);
}

static inline void show_term_sum(buffer *out, coefficient_writer *writer, const quantum_algebra *u,
                                 shown_term *const *terms, size_t count) {
  if (count == 0) buffer_putc(out, '0');
  for (size_t t = 0; t < count; t++) {
    triple m = terms[t]->monomial;
    show_summand(out, writer, terms[t]->value, t == 0, m.f || m.torus || m.x);
    show_monomial(out, u, m, writer->format == FORMAT_LATEX);
  }
}

/* At a value of q the factors are not multiplied out, unless a denominator that the user wrote
   might cancel some. */
static inline fraction shown_coefficient(coefficient_writer *writer, fact_list *facts,
                                         const element *x, size_t t) {
  laurent_ring *ring = &facts->u->ring;
  factored factors;
  fraction c = term_coefficient(facts, &factors, x, t);
  bool may_cancel = laurent_span(ring, x->denominator) > 1;
  if (writer->at.q.kind != Q_GENERIC && !may_cancel) return shown_value(writer, c, factors);
  fraction rest = {expanded(facts->u, factors), c.denominator};
  if (may_cancel) rest = lowest_terms(ring, rest.numerator, rest.denominator);
  rest.numerator = laurent_multiply(ring, rest.numerator, c.numerator);
  return shown_value(writer, rest, 0);
}

/* A sum for people, and a list of terms for programs. Call check_poles afterwards. */
PIECE void show_element(buffer *out, coefficient_writer *writer, fact_list *facts, element x) {
  shown_term *terms = allocate(x.sum.count, sizeof *terms);
  shown_term **sorted = allocate(x.sum.count, sizeof *sorted);
  size_t count = 0;
  for (size_t t = 0; t < x.sum.count; t++) {
    shown_term *term = sorted[count] = &terms[count];
    term->facts = facts;
    term->monomial = triple_of(facts->u, x.sum.terms[t].monomial);
    term->keys[0] = facts_of(facts, term->monomial.f)->key;
    term->keys[1] = facts_of(facts, term->monomial.x)->key;
    term->value = shown_coefficient(writer, facts, &x, t);
    count += term->value.numerator != 0;
  }
  qsort(sorted, count, sizeof *sorted, compare_shown_terms);
  if (format_is_data(writer->format))
    show_term_list(out, writer, facts->u, sorted, count);
  else
    show_term_sum(out, writer, facts->u, sorted, count);
  free(sorted);
  free(terms);
}
