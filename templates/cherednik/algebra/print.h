/* Polynomials in the parameters, as text. */
#pragma once

#include "templates/cherednik/algebra/print_number.h"
#include "templates/cherednik/algebra/write.h"

static void print_parameter_term(buffer *out, const term *at, integer denominator, buffer *number) {
  number->length = 0;
  print_number(number, at->number, denominator);
  bool is_constant = keys_equal(key_part(at->key, PARAMETER_MASK), UNIT_KEY);
  write_factor(out, buffer_string(number), !is_constant, out->length ? "+" : "", "-");
  for (int j = 0, printed = 0; j < PARAMETERS; j++) {
    uint32_t exponent = EXPONENT_OF(at->key, FIRST_PARAMETER + j);
    if (exponent == 0) continue;
    if (printed++) buffer_putc(out, '*');
    buffer_puts(out, PARAMETER_NAMES[j]);
    write_exponent(out, exponent);
  }
}

/* Monomials descend, and group parts ascend. */
static void sort_for_printing(element *a) {
  packed all;
  memset(&all, 0xff, sizeof all);
  sort_terms(a->terms, a->count, all, with_group(all, 0));
}

/* Replaces the text by the coefficient of the sorted terms from `start` on that differ only in
   their parameters, and returns where they end. `spare` is working space. */
static size_t print_coefficient(buffer *text, buffer *spare, const element *a, size_t start) {
  packed monomial = key_without(a->terms[start].key, PARAMETER_MASK);
  size_t end = start;
  text->length = 0;
  while (end < a->count && keys_equal(key_without(a->terms[end].key, PARAMETER_MASK), monomial))
    print_parameter_term(text, &a->terms[end++], a->denominator, spare);
  return end;
}
