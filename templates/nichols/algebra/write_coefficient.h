/* Coefficients as text: a number, a Laurent polynomial in the parameters, or a quotient of two. */
#pragma once

#include "templates/nichols/algebra/algebra.h"

/* Appends the terms of the monomial times a Laurent polynomial to the sum that begins at `start`.
 */
static inline void write_polynomial(buffer *out, size_t start, nichols_algebra *a, coefficient c,
                                    buffer *monomial) {
  coefficient_ring *ring = &a->ring;
  coefficient room[VIEW_ROOM];
  int level = level_of(ring, c);
  if (level < LEVEL_FUNCTION) {
    const integer *number = load_operand(ring, 0, view_at(ring, c, LEVEL_NUMBER, room));
    int position =
        (out->length == start ? TERM_IS_FIRST : 0) | (monomial->length ? TERM_HAS_MONOMIAL : 0);
    spell_number_term(out, &a->speller, number, number[FIELD_OF(ring)->degree], position);
    buffer_append(out, monomial->data, monomial->length);
    return;
  }
  pooled_value v = view_at(ring, c, level, room);
  const char *name = a->parameter_names[parameter_level(ring, level)];
  for (size_t i = v.length, outer = monomial->length; i-- > 0; monomial->length = outer) {
    if (!v.words[i]) continue;
    spell_power(monomial, 0, name, 0, v.shift + (int64_t)i);
    write_polynomial(out, start, a, v.words[i], monomial);
  }
}

/* Finding the denominator takes some arithmetic in the ring. */
static inline void write_coefficient(buffer *out, nichols_algebra *a, coefficient c) {
  coefficient denominator = common_denominator(&a->ring, c);
  buffer monomial = {0}, dividend = {0}, divisor = {0};
  if (denominator == COEFFICIENT_ONE) {
    write_polynomial(out, out->length, a, c, &monomial);
  } else {
    write_polynomial(&dividend, 0, a, times(a, c, denominator), &monomial);
    write_polynomial(&divisor, 0, a, denominator, &monomial);
    spell_quotient(out, spelling_of(buffer_string(&dividend)),
                   spelling_of(buffer_string(&divisor)));
  }
  buffer_clear(&monomial);
  buffer_clear(&dividend);
  buffer_clear(&divisor);
}
