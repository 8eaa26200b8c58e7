/* Numerals in GAP syntax or LaTeX, as sums of terms that are as few as is easily arranged. */
#pragma once

#include "templates/nichols/algebra/ring.h"
#include "templates/pbw/text.h"

/* Appends a factor to the product that begins at `start`. */
static inline void write_times(buffer *out, size_t start, notation_kind notation) {
  if (out->length == start) return;
  if (notation == NOTATION_LATEX) buffer_putc(out, '\\');
  buffer_putc(out, notation == NOTATION_LATEX ? ',' : '*');
}

static inline void write_exponent(buffer *out, int64_t n, notation_kind notation) {
  finish_text(out, put_exponent(buffer_reserve(out, 24), n, notation == NOTATION_LATEX));
}

/* In LaTeX, x1_2 is x with the subscript 1,2. */
static inline void write_name(buffer *out, const char *name, notation_kind notation) {
  if (notation != NOTATION_LATEX) {
    buffer_puts(out, name);
    return;
  }
  int letters = (int)strcspn(name, "0123456789_");
  buffer_printf(out, letters > 1 ? "\\mathit{%.*s}" : "%.*s", letters, name);
  if (!name[letters]) return;
  buffer_puts(out, "_{");
  for (name += letters + (name[letters] == '_'); *name; name++)
    buffer_putc(out, *name == '_' ? ',' : *name);
  buffer_putc(out, '}');
}

/* Whether the text has a sign between two terms, outside all brackets. */
static inline bool is_written_sum(const char *text) {
  int depth = 0;
  for (const char *c = text; *c; c++) {
    depth += (*c == '(' || *c == '{') - (*c == ')' || *c == '}');
    if (depth == 0 && c > text && (*c == '+' || *c == '-') && c[-1] != '^') return true;
  }
  return false;
}

/* Appends the product of a coefficient and a monomial, which may be empty, to the sum that begins
   at `start`. */
static inline void write_term(buffer *out, size_t start, const char *factor, const char *monomial,
                              notation_kind notation) {
  bool is_grouped = *monomial && is_written_sum(factor),
       is_negative = !is_grouped && *factor == '-';
  if (is_negative || out->length > start) buffer_putc(out, is_negative ? '-' : '+');
  start = out->length;
  if (is_grouped) buffer_putc(out, '(');
  if (!*monomial || strcmp(factor + is_negative, "1") != 0) buffer_puts(out, factor + is_negative);
  if (is_grouped) buffer_putc(out, ')');
  if (*monomial) write_times(out, start, notation);
  buffer_puts(out, monomial);
}

static inline void write_integer(buffer *out, mpz_srcptr n) {
  out->length += strlen(mpz_get_str(buffer_reserve(out, mpz_sizeinbase(n, 10) + 2), 10, n));
}

static inline void write_rational(buffer *out, mpz_srcptr above, mpz_srcptr below,
                                  notation_kind notation) {
  mpq_t r;
  mpq_init(r);
  mpz_abs(mpq_numref(r), above);
  mpq_set_den(r, below);
  mpq_canonicalize(r);
  bool is_whole = mpz_cmp_ui(mpq_denref(r), 1) == 0, is_stacked = notation == NOTATION_LATEX;
  if (mpz_sgn(above) < 0) buffer_putc(out, '-');
  if (!is_whole && is_stacked) buffer_puts(out, "\\tfrac{");
  write_integer(out, mpq_numref(r));
  if (!is_whole) {
    buffer_puts(out, is_stacked ? "}{" : "/");
    write_integer(out, mpq_denref(r));
    buffer_puts(out, is_stacked ? "}" : "");
  }
  mpq_clear(r);
}

/* The p coefficients at first, first + n/p, ... belong to roots whose sum is zero, so a value that
   most of them share can be taken from all. Returns whether there was one. */
static inline bool thin_coset(mpz_ptr c, uint64_t n, uint64_t p, uint64_t first) {
  uint64_t step = n / p, leader = first, lead = 0, votes = 0;
  for (uint64_t i = first; i < n; i += step) {
    if (lead == 0) leader = i;
    lead += mpz_cmp(c + i, c + leader) == 0 ? 1 : (uint64_t)-1;
  }
  for (uint64_t i = first; i < n; i += step) votes += mpz_cmp(c + i, c + leader) == 0;
  if (mpz_sgn(c + leader) == 0 || 2 * votes <= p) return false;
  mpz_set(c + n, c + leader);
  for (uint64_t i = first; i < n; i += step) {
    mpz_sub(c + i, c + i, c + n);
    if (n % 2 == 0) mpz_neg(c + (i + n / 2) % n, c + i);
  }
  return true;
}

/* Rewrites a sum of n-th roots of unity with fewer terms. For even n only the first half counts,
   and the second holds its negative. c has one more integer, to work in. */
static inline void thin_roots(mpz_ptr c, uint64_t n) {
  for (uint64_t i = 0; n % 2 == 0 && i < n / 2; i++) mpz_neg(c + i + n / 2, c + i);
  for (bool is_thinner = true; is_thinner;) {
    is_thinner = false;
    uint64_t rest = n / (n & (0 - n));
    for (uint64_t p = 3; p <= rest; p += 2) {
      for (uint64_t first = 0; rest % p == 0 && first < n / p; first++)
        is_thinner |= thin_coset(c, n, p, first);
      while (rest % p == 0) rest /= p;
    }
  }
}

/* t^power, as the root of least order that is it or its negative. Returns whether the negative. */
static inline bool write_root(buffer *out, const number_field *field, uint64_t power,
                              notation_kind notation) {
  unsigned long long p = field->characteristic, order = field->order;
  bool is_negated = false;
  if (p && (power || notation == NOTATION_GAP)) {
    buffer_printf(out, power ? "Z(%llu,%d)" : "Z(%llu)", p, field->degree);
  } else if (power) {
    uint64_t common = common_divisor(order, power);
    order /= common, power /= common;
    if ((is_negated = order % 4 == 2)) order /= 2, power = (power + order) / 2 % order;
    buffer_printf(out, notation == NOTATION_LATEX ? "\\zeta_{%llu}" : "E(%llu)", order);
  }
  if (out->length) write_exponent(out, (int64_t)power, notation);
  return is_negated;
}

/* An element of a prime field is its least residue, except in GAP's format. */
static inline void write_number(buffer *out, numeral_ring *ring, numeral a,
                                notation_kind notation) {
  const number_field *field = FIELD_OF(ring);
  if (IS_SMALL(a) && !(notation == NOTATION_GAP && field->characteristic)) {
    buffer_put_integer(out, SMALL_VALUE(a));
    return;
  }
  numeral room[VIEW_ROOM];
  pooled_value v = view_at(ring, a, LEVEL_NUMBER, room);
  bool is_cyclotomic = !field->characteristic && v.above > 1;
  size_t count = is_cyclotomic ? field->order : v.above, start = out->length;
  mpz_ptr c = allocate_integers(count + 1);
  for (size_t i = 0; i < v.above; i++) numeral_get_integer(c + i, ring, v.words[i]);
  if (is_cyclotomic) thin_roots(c, count);
  numeral_get_integer(c + count, ring, v.words[v.above]);
  buffer factor = {0}, root = {0};
  for (size_t i = 0; i < (is_cyclotomic && count % 2 == 0 ? count / 2 : count); i++) {
    if (a && mpz_sgn(c + i) == 0) continue;
    factor.length = root.length = 0;
    if (write_root(&root, field, i, notation)) mpz_neg(c + i, c + i);
    write_rational(&factor, c + i, c + count, notation);
    write_term(out, start, buffer_string(&factor), buffer_string(&root), notation);
  }
  buffer_clear(&factor);
  buffer_clear(&root);
  free_integers(c, count + 1);
}

/* Appends the terms of the monomial times a Laurent polynomial. In GAP's format the parameters are
   the arguments p1, p2, ... of a function. */
static inline void write_polynomial(buffer *out, size_t start, numeral_ring *ring, numeral a,
                                    buffer *monomial, notation_kind notation) {
  int level = level_of(ring, a), index = parameter_level(ring, level);
  if (index < 0 || index >= FIELD_OF(ring)->parameter_count) {
    buffer factor = {0};
    write_number(&factor, ring, a, notation);
    write_term(out, start, buffer_string(&factor), buffer_string(monomial), notation);
    buffer_clear(&factor);
    return;
  }
  numeral room[VIEW_ROOM];
  pooled_value v = view_at(ring, a, level, room);
  for (size_t i = v.above, outer = monomial->length; i-- > 0; monomial->length = outer) {
    if (!v.words[i]) continue;
    if (v.shift + (int64_t)i != 0) {
      write_times(monomial, 0, notation);
      if (notation == NOTATION_GAP)
        buffer_printf(monomial, "p%d", index + 1);
      else
        write_name(monomial, FIELD_OF(ring)->parameters[index], notation);
      write_exponent(monomial, v.shift + (int64_t)i, notation);
    }
    write_polynomial(out, start, ring, v.words[i], monomial, notation);
  }
}

/* As a quotient of Laurent polynomials, which takes some arithmetic in the ring. */
static inline void write_function(buffer *out, numeral_ring *ring, numeral a,
                                  notation_kind notation) {
  numeral below = common_denominator(ring, a);
  buffer monomial = {0}, above = {0};
  write_polynomial(&above, 0, ring, numeral_multiply(ring, a, below), &monomial, notation);
  const char *text = buffer_string(&above);
  if (below == NUMERAL_ONE) {
    buffer_puts(out, text);
  } else {
    bool is_stacked = notation == NOTATION_LATEX, is_sum = is_written_sum(text);
    if (!is_sum && *text == '-') buffer_putc(out, *text++);
    buffer_printf(out, is_stacked ? "\\frac{%s}{" : is_sum ? "(%s)/(" : "%s/(", text);
    write_polynomial(out, out->length, ring, below, &monomial, notation);
    buffer_putc(out, is_stacked ? '}' : ')');
  }
  buffer_clear(&monomial);
  buffer_clear(&above);
}

static inline void write_numeral(buffer *out, numeral_ring *ring, numeral a,
                                 notation_kind notation) {
  (level_of(ring, a) < LEVEL_FUNCTION ? write_number : write_function)(out, ring, a, notation);
}
