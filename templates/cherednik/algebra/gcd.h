/* Greatest common divisors of scalars, by Euclid's algorithm in one parameter at a time. A saved
   program needs this only when it divides by a sum of parameters. weylc itself uses FLINT. */
#pragma once

#include "templates/cherednik/algebra/calculator.h"

static uint32_t degree_in(const element *a, int v) {
  uint32_t degree = 0;
  for (const term *at = a->terms; at != TERMS_END(a); at++)
    if (EXPONENT_OF(at->key, v) > degree) degree = EXPONENT_OF(at->key, v);
  return degree;
}

/* The coefficient of a power of the parameter v. */
static element coefficient_in(algebra *h, const element *a, int v, uint32_t exponent) {
  sum s = sum_start(h->budget, 0);
  for (const term *at = a->terms; at != TERMS_END(a); at++)
    if (EXPONENT_OF(at->key, v) == exponent)
      sum_add_term(&s, at->number, a->denominator, times_variable(at->key, v, -(int64_t)exponent));
  return sum_finish(&s);
}

static element monic(algebra *h, const element *a) {
  if (a->count == 0) return ZERO;
  element factor = leading_inverse(h, a);
  element_replace(&factor, times_scalar(h, &factor, a));
  return factor;
}

/* x = x - a b */
static void subtract_product(algebra *h, element *x, const element *a, const element *b) {
  element subtrahend = times_scalar(h, a, b);
  element_replace(x, element_combine(h->budget, x, &subtrahend, -1));
  element_clear(&subtrahend);
}

/* x = x / divisor, for a monic divisor of x. */
static void divide_exactly(algebra *h, element *x, const element *divisor) {
  if (!has_variables(divisor)) return;
  packed divisor_key = leading_term(divisor)->key;
  sum quotient = sum_start(h->budget, 0);
  while (x->count > 0 && !h->budget->stop) {
    term lead = *leading_term(x);
    for (int w = 0; w < KEY_WORDS; w++) lead.key.word[w] -= divisor_key.word[w];
    element step = {&lead, 1, x->denominator, x->height}; /* borrows from x */
    sum_add_signed(&quotient, &step, 1, UNIT_KEY);
    subtract_product(h, x, &step, divisor);
  }
  element_replace(x, sum_finish(&quotient));
}

/* x = the remainder of c x by the divisor in the parameter v, for some c that is free of v. */
static void take_pseudo_remainder(algebra *h, element *x, const element *divisor, int v) {
  uint32_t degree = degree_in(divisor, v);
  element lead = coefficient_in(h, divisor, v, degree);
  for (uint32_t top; !h->budget->stop && (top = degree_in(x, v)) >= degree;) {
    element step = coefficient_in(h, x, v, top);
    shift_exponents(&step, v, top - degree);
    element_replace(x, times_scalar(h, &lead, x));
    subtract_product(h, x, &step, divisor);
    element_clear(&step);
  }
  element_clear(&lead);
}

static element scalar_gcd(algebra *h, const element *a, const element *b);

/* The gcd of `start`, which is spent, and all the coefficients of a in the parameter v. */
static element gcd_with_coefficients(algebra *h, element start, const element *a, int v) {
  for (uint32_t exponent = degree_in(a, v) + 1; exponent-- > 0;) {
    element coefficient = coefficient_in(h, a, v, exponent);
    element_replace(&start, scalar_gcd(h, &coefficient, &start));
    element_clear(&coefficient);
  }
  return start;
}

/* Makes x monic and primitive in the parameter v, and returns what was its content. */
static element remove_content(algebra *h, element *x, int v) {
  element content = gcd_with_coefficients(h, ZERO, x, v);
  divide_exactly(h, x, &content);
  element_replace(x, monic(h, x));
  return content;
}

/* By Gauss's lemma, the gcd is that of the contents times that of the primitive parts. */
static element gcd_in(algebra *h, const element *a, const element *b, int v) {
  element previous = element_copy(a), last = element_copy(b);
  element common = gcd_with_coefficients(h, remove_content(h, &last, v), a, v);
  while (degree_in(&last, v) > 0 && !h->budget->stop) {
    take_pseudo_remainder(h, &previous, &last, v);
    if (previous.count == 0) break;
    element remainder = previous, content = remove_content(h, &remainder, v);
    element_clear(&content);
    previous = last;
    last = remainder;
  }
  element_replace(&common, times_scalar(h, &common, &last));
  element_clear(&previous);
  element_clear(&last);
  return common;
}

/* The monic gcd. It is quickest if b is the smaller. */
static element scalar_gcd(algebra *h, const element *a, const element *b) {
  if (a->count == 0 || b->count == 0) return monic(h, a->count > 0 ? a : b);
  if (!has_variables(a) || !has_variables(b) || h->budget->stop) return monomial_element(UNIT_KEY);
  int best = -1;
  for (int v = FIRST_PARAMETER; v < VARIABLES; v++) {
    uint32_t degree = degree_in(b, v);
    if (degree == 0 && degree_in(a, v) > 0) return gcd_with_coefficients(h, element_copy(b), a, v);
    if (degree > 0 && (best < 0 || degree < degree_in(b, best))) best = v;
  }
  return gcd_in(h, a, b, best);
}

static void cancel_by_euclid(calculator *c, fraction *x) {
  element common = scalar_gcd(c->h, &x->numerator, &x->denominator);
  divide_exactly(c->h, &x->numerator, &common);
  divide_exactly(c->h, &x->denominator, &common);
  element_clear(&common);
}
