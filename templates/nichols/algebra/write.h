/* Elements of a Nichols algebra in each notation. An algebra writes in one notation only, since it
   remembers the text of each coefficient. */
#pragma once

#include "runtime/piece.h"
#include "templates/nichols/algebra/element.h"
#include "templates/nichols/algebra/write_numeral.h"

/* A text that the algebra remembers. Its characters follow it in `texts`. */
typedef struct {
  size_t length;
  bool is_sum;
} kept_text;

/* Leaves room for a heading in `texts`, and returns its place. */
static inline size_t begin_text(nichols_algebra *a) {
  size_t at = (a->texts.length + sizeof(kept_text) - 1) / sizeof(kept_text) * sizeof(kept_text);
  buffer_reserve(&a->texts, 2 * sizeof(kept_text));
  a->texts.length = at + sizeof(kept_text);
  return at;
}

/* These are valid until the next text is kept. */
static inline kept_text *text_at(const nichols_algebra *a, size_t at) {
  return (kept_text *)(a->texts.data + at);
}

static inline const char *characters_of(const kept_text *text) {
  return (const char *)(text + 1);
}

/* With the key 0, the next text takes its place. */
static inline const kept_text *end_text(nichols_algebra *a, size_t at, uint64_t key) {
  size_t length = a->texts.length - at - sizeof(kept_text);
  buffer_putc(&a->texts, '\0');
  kept_text *text = text_at(a, at);
  text->length = length, text->is_sum = is_written_sum(characters_of(text));
  if (key) {
    pair_table_put(&a->written, key, at);
    a->ring.bytes += length + 2 * sizeof *text + 3 * sizeof(pair_entry);
  } else {
    a->texts.length = at;
  }
  return text;
}

static inline const kept_text *written_coefficient(nichols_algebra *a, numeral c,
                                                   notation_kind notation) {
  const pair_entry *known = IS_SMALL(c) ? NULL : pair_table_entry(&a->written, c);
  if (known && known->key) return text_at(a, known->value);
  size_t at = begin_text(a);
  write_numeral(&a->texts, &a->ring, c, notation);
  return end_text(a, at, known ? c : 0);
}

/* Valid until the next call. */
static inline const char *coefficient_text(nichols_algebra *a, numeral c, notation_kind notation) {
  return characters_of(written_coefficient(a, c, notation));
}

static inline void write_powers(buffer *out, size_t start, const nichols_algebra *a, pbw_monomial m,
                                notation_kind notation) {
  if (!m) return;
  pbw_word word = a->pbw.words[m];
  write_powers(out, start, a, word.stem, notation);
  write_times(out, start, notation);
  write_name(out, a->datum->hyperwords[word.last].name, notation);
  write_exponent(out, word.exponent, notation);
}

/* The exponents of the hyperwords of block s, each with a comma. */
static inline void write_exponents(buffer *out, const nichols_algebra *a, pbw_monomial m, int s) {
  int *exponents = allocate_zeroed((size_t)a->datum->count, sizeof *exponents);
  pbw_add_exponents(exponents, &a->pbw, m);
  for (int k = a->generators[s]; k < a->datum->count && a->blocks[k] == s; k++) {
    buffer_put_integer(out, exponents[k]);
    buffer_putc(out, ',');
  }
  free(exponents);
}

/* Appends block s, as its exponents in a record and otherwise as a product. */
static inline void write_block(buffer *out, nichols_algebra *a, pbw_monomial m, int s,
                               notation_kind notation) {
  uint64_t key = PAIR_KEY(m, 2 * s + 2);
  const pair_entry *known = pair_table_entry(&a->written, key);
  const kept_text *text = known->key ? text_at(a, known->value) : NULL;
  if (!text) {
    size_t at = begin_text(a);
    if (notation == NOTATION_JSON || notation == NOTATION_GAP)
      write_exponents(&a->texts, a, m, s);
    else
      write_powers(&a->texts, a->texts.length, a, m, notation);
    text = end_text(a, at, key);
  }
  buffer_append(out, characters_of(text), text->length);
}

typedef struct {
  const nichols_algebra *algebra;
  const element *sum;
} term_order;

static inline int compare_places(const void *left, const void *right, void *closure) {
  const term_order *order = closure;
  const pbw_monomial *m = blocks_of(order->algebra, order->sum, *(const uint32_t *)left);
  const pbw_monomial *n = blocks_of(order->algebra, order->sum, *(const uint32_t *)right);
  size_t s = RANK_OF(order->algebra) - 1;
  while (s > 0 && m[s] == n[s]) s--;
  return pbw_compare(&order->algebra->pbw, n[s], m[s]);
}

/* The places of the terms from the greatest monomial down, in an array to free(). */
static inline uint32_t *sorted_places(const nichols_algebra *a, const element *x) {
  term_order order = {a, x};
  uint32_t *places = allocate(x->count, sizeof *places);
  for (size_t n = 0; n < x->count; n++) places[n] = (uint32_t)n;
  qsort_r(places, x->count, sizeof *places, compare_places, &order);
  return places;
}

/* A summand up to its monomial. Returns where the product begins, which is after the sign. */
static inline size_t write_coefficient(buffer *out, const kept_text *c, bool is_first,
                                       bool has_monomial) {
  const char *text = characters_of(c);
  bool is_grouped = c->is_sum && (has_monomial || !is_first),
       is_negative = !is_grouped && *text == '-';
  size_t length = c->length - is_negative;
  if (has_monomial && length == 1 && text[is_negative] == '1') length = 0;
  char *at = buffer_reserve(out, length + 5);
  if (!is_first) *at++ = ' ', *at++ = is_negative ? '-' : '+', *at++ = ' ';
  if (is_first && is_negative) *at++ = '-';
  size_t start = (size_t)(at - out->data);
  if (is_grouped) *at++ = '(';
  at = (char *)memcpy(at, text + is_negative, length) + length;
  if (is_grouped) *at++ = ')';
  finish_text(out, at);
  return start;
}

/* As text, which reads back as the same element, or for LaTeX's math mode. */
static inline void write_element(buffer *out, nichols_algebra *a, const element *x,
                                 notation_kind notation) {
  uint32_t *places = sorted_places(a, x);
  for (size_t n = 0; n < x->count; n++) {
    const pbw_monomial *blocks = blocks_of(a, x, places[n]);
    int s = 0, rank = (int)RANK_OF(a);
    while (s < rank && !blocks[s]) s++;
    size_t start =
        write_coefficient(out, written_coefficient(a, x->c[places[n]], notation), n == 0, s < rank);
    for (; s < rank; s++) {
      if (!blocks[s]) continue;
      write_times(out, start, notation);
      write_block(out, a, blocks[s], s, notation);
    }
  }
  if (x->count == 0) buffer_putc(out, '0');
  free(places);
}

static inline void write_record(buffer *out, nichols_algebra *a, const element *x,
                                notation_kind notation) {
  bool is_json = notation == NOTATION_JSON;
  uint32_t *places = sorted_places(a, x);
  buffer_puts(out, is_json ? "{\"terms\": [" : "rec(terms := [");
  for (size_t n = 0; n < x->count; n++) {
    if (n > 0) buffer_putc(out, ',');
    buffer_puts(out, is_json ? "{\"exponents\": [" : "rec(exponents := [");
    for (int s = 0; s < (int)RANK_OF(a); s++)
      write_block(out, a, blocks_of(a, x, places[n])[s], s, notation);
    out->length--;
    buffer_puts(out, is_json ? "], \"c\": \"" : "], c := ");
    buffer_puts(out, coefficient_text(a, x->c[places[n]], notation));
    buffer_puts(out, is_json ? "\"}" : ")");
  }
  buffer_puts(out, is_json ? "]}" : "])");
  free(places);
}

/* The parameters are the arguments of a function, so that they bind no global variable. */
static inline void write_gap_line(buffer *out, nichols_algebra *a, const element *x) {
  const number_field *field = a->datum->field;
  int count = field->parameter_count;
  buffer_puts(out, count ? "Add(result, CallFuncList(function(" : "Add(result, ");
  for (int p = 1; p <= count; p++) buffer_printf(out, "p%d%s", p, p < count ? ", " : ") return ");
  write_record(out, a, x, NOTATION_GAP);
  for (int p = 0; p < count; p++) {
    buffer_puts(out, p ? ", Indeterminate(" : "; end, [Indeterminate(");
    if (field->characteristic)
      buffer_printf(out, "GF(%llu)", (unsigned long long)field->characteristic);
    else
      buffer_puts(out, "Cyclotomics");
    buffer_printf(out, ", \"%s\")", field->parameters[p]);
  }
  buffer_puts(out, count ? "]));" : ");");
}

PIECE void write_answer(buffer *out, nichols_algebra *a, const element *x, notation_kind notation) {
  if (notation == NOTATION_JSON) {
    write_record(out, a, x, notation);
  } else if (notation == NOTATION_GAP) {
    write_gap_line(out, a, x);
  } else {
    if (notation == NOTATION_LATEX) buffer_puts(out, "\\[");
    write_element(out, a, x, notation);
    if (notation == NOTATION_LATEX) buffer_puts(out, "\\]");
  }
  buffer_putc(out, '\n');
}
