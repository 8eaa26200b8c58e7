/* Elements of the algebra over the field of rational functions in the parameters. A scalar is an
   element without x, y or group parts, that is, a polynomial in the parameters. */
#pragma once

#include "runtime/ring/invert.h"
#include "templates/cherednik/algebra/multiply.h"

/* It owns both parts, which may have a common factor. The denominator is a monic scalar. Nearly
   always that is 1, which is kept as an element with no terms. */
typedef struct {
  element numerator, denominator;
} fraction;

static void fraction_clear(fraction *x) {
  element_clear(&x->numerator);
  if (x->denominator.count > 0 || x->denominator.terms) element_clear(&x->denominator);
}

static fraction fraction_copy(const fraction *a) {
  fraction copy = {element_copy(&a->numerator), ZERO};
  if (a->denominator.count > 0) copy.denominator = element_copy(&a->denominator);
  return copy;
}

static element denominator_of(const fraction *a) {
  return a->denominator.count > 0 ? element_copy(&a->denominator) : monomial_element(UNIT_KEY);
}

static element times_scalar(algebra *h, const element *scalar, const element *a) {
  return product_fits(h, measure(scalar), measure(a)) ? ordered_product(h, scalar, a) : ZERO;
}

/* x = x d, where d is a denominator. */
static void multiply_by_denominator(algebra *h, element *x, const element *d) {
  if (d->count > 0) element_replace(x, times_scalar(h, d, x));
}

/* x = x / d, where d is a denominator. */
static void divide_by_denominator(algebra *h, fraction *x, const element *d) {
  if (x->denominator.count > 0)
    multiply_by_denominator(h, &x->denominator, d);
  else if (d->count > 0)
    element_replace(&x->denominator, element_copy(d));
}

/* The greatest term, in the lexicographic order, of an element that is not zero. */
static const term *leading_term(const element *a) {
  const term *lead = a->terms;
  for (const term *at = a->terms; at != TERMS_END(a); at++) {
    int w = 0;
    while (w + 1 < KEY_WORDS && at->key.word[w] == lead->key.word[w]) w++;
    if (at->key.word[w] > lead->key.word[w]) lead = at;
  }
  return lead;
}

/* The inverse of the leading coefficient. It may be DEGREE times as long. */
static element leading_inverse(algebra *h, const element *a) {
  const integer *lead = leading_term(a)->number;
  bool is_long = a->height >= SMALL_BOUND && !number_is_rational(lead, &FIELD);
  if (is_long && measure(a).bytes * DEGREE > h->budget->most_bytes) h->budget->stop = STOP_SIZE;
  if (h->budget->stop) return ZERO;
  integer number[DEGREE] = {0}, denominator = integer_copy(a->denominator);
  number_set(number, lead, &FIELD);
  number_invert(number, &denominator, &FIELD);
  return number_element(number, denominator);
}

static uint32_t least_exponent(const element *a, int v, uint32_t bound) {
  for (const term *at = a->terms; at != TERMS_END(a); at++)
    if (EXPONENT_OF(at->key, v) < bound) bound = EXPONENT_OF(at->key, v);
  return bound;
}

static void shift_exponents(element *a, int v, int64_t amount) {
  for (size_t i = 0; i < a->count; i++)
    a->terms[i].key = times_variable(a->terms[i].key, v, amount);
}

/* Cancels the common monomial, and makes the denominator monic. If either part has only one term,
   the fraction is then in lowest terms. */
static void normalize_fraction(algebra *h, fraction *x) {
  if (x->denominator.count == 0) return;
  for (int v = FIRST_PARAMETER; v < VARIABLES; v++) {
    uint32_t common = least_exponent(&x->denominator, v, MOST_DEGREE);
    common = least_exponent(&x->numerator, v, common);
    shift_exponents(&x->numerator, v, -(int64_t)common);
    shift_exponents(&x->denominator, v, -(int64_t)common);
  }
  element factor = leading_inverse(h, &x->denominator);
  element_replace(&x->numerator, times_scalar(h, &factor, &x->numerator));
  if (has_variables(&x->denominator))
    element_replace(&x->denominator, times_scalar(h, &factor, &x->denominator));
  else
    element_clear(&x->denominator);
  element_clear(&factor);
}
