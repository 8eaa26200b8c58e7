/* Polynomials in the parameters, as text. */
#pragma once

#include "runtime/ring/spell_number.h"
#include "templates/cherednik/algebra/element.h"

/* Monomials descend, and group parts ascend. */
static void sort_for_printing(element *a) {
  packed all;
  memset(&all, 0xff, sizeof all);
  sort_terms(a->terms, a->count, all, with_group(all, 0));
}

/* The sorted terms from `start` on that differ only in their parameters. It borrows them from a. */
static element coefficient_at(const element *a, size_t start) {
  const term *first = a->terms + start, *end = first + 1;
  packed monomial = key_without(first->key, PARAMETER_MASK);
  while (end != TERMS_END(a) && keys_equal(key_without(end->key, PARAMETER_MASK), monomial)) end++;
  element coefficient = {a->terms + start, (size_t)(end - first), a->denominator, a->height};
  return coefficient;
}

/* Appends the terms, each divided by a monomial, without their x, y and group parts. */
static void print_scalar(buffer *out, number_speller *speller, const element *a, packed divisor) {
  for (const term *at = a->terms, *end = TERMS_END(a); at != end; at++) {
    int position = at == a->terms ? TERM_IS_FIRST : 0;
    if (!keys_equal(key_part(at->key, PARAMETER_MASK), divisor)) position |= TERM_HAS_MONOMIAL;
    spell_number_term(out, speller, at->number, a->denominator, position);
    size_t start = out->length;
    for (int v = FIRST_PARAMETER; v < VARIABLES; v++) {
      int64_t exponent = (int64_t)EXPONENT_OF(at->key, v) - (int64_t)EXPONENT_OF(divisor, v);
      if (exponent) spell_power(out, start, PARAMETER_NAMES[v - FIRST_PARAMETER], 0, exponent);
    }
  }
}
