/* Terms in descending lexicographic order, with coefficients in ascending powers of theta. */
#pragma once

#include "templates/reflection/polynomial.h"

static int compare_terms(const void *left, const void *right) {
  const monomial *a = left, *b = right;
  for (int w = 0; w < MONOMIAL_WORDS; w++)
    if (a->word[w] != b->word[w]) return a->word[w] > b->word[w] ? -1 : 1;
  return 0;
}

static void sort_terms(polynomial *f) {
  if (f->count > 1) qsort(f->terms, f->count, sizeof *f->terms, compare_terms);
}

static void print_exponent(buffer *out, int exponent) {
  if (exponent == 1) return;
  buffer_puts(out, NOTATION.power);
  buffer_put_integer(out, exponent);
  buffer_puts(out, NOTATION.end_power);
}

/* The sign and the factors of (a / denominator) theta^k, and whether there were any factors. In a
   finite field theta^0 is written too, which tells GAP the field. */
static bool print_coefficient(buffer *out, integer a, integer denominator, int k, bool is_first) {
  if (integer_sign(a) < 0 || !is_first) buffer_putc(out, integer_sign(a) < 0 ? '-' : '+');
  bool has_fraction = integer_print_fraction(out, a, denominator, true);
  bool has_root = k || CHARACTERISTIC;
  if (has_fraction && has_root) buffer_puts(out, NOTATION.times);
  if (has_root) buffer_puts(out, NOTATION.theta), print_exponent(out, k);
  return has_fraction || has_root;
}

static bool print_number(buffer *out, const integer *a, integer denominator, bool is_first) {
  int parts = 0, last = 0;
  for (int k = 0; k < DEGREE; k++)
    if (a[k]) parts++, last = k;
  if (parts == 1) return print_coefficient(out, a[last], denominator, last, is_first);
  buffer_puts(out, is_first ? "(" : "+(");
  for (int k = 0, printed = 0; k < DEGREE; k++)
    if (a[k] && !print_coefficient(out, a[k], denominator, k, printed++ == 0))
      buffer_putc(out, '1');
  buffer_putc(out, ')');
  return true;
}

static void print_polynomial(buffer *out, polynomial *f) {
  drop_zeros(f);
  sort_terms(f);
  buffer_puts(out, NOTATION.open);
  if (f->count == 0) buffer_putc(out, '0');
  for (const term *t = f->terms; t != TERMS_END(f); t++) {
    bool has_factor = print_number(out, t->number, f->denominator, t == f->terms);
    for (int v = 0; v < VARIABLES; v++) {
      int exponent = (int)EXPONENT(t->monomial, v);
      if (exponent == 0) continue;
      if (has_factor) buffer_puts(out, NOTATION.times);
      buffer_putc(out, v < RANK ? 'x' : 'y');
      buffer_puts(out, NOTATION.variable);
      buffer_put_integer(out, v % RANK + 1);
      buffer_puts(out, NOTATION.end_variable);
      print_exponent(out, exponent);
      has_factor = true;
    }
    if (!has_factor) buffer_putc(out, '1');
  }
  buffer_puts(out, NOTATION.close);
}
