/* Roots of unity and inverses, for a program that has the whole field: in characteristic 0
   theta is E(ROOT_ORDER). */
#pragma once

#include "templates/cherednik/algebra/multiply.h"

#if IS_FINITE
#define UNITS (FIELD_SIZE - 1)
#else
#define UNITS (ROOT_ORDER % 2 ? 2 * ROOT_ORDER : ROOT_ORDER) /* roots of unity in the field */
#endif

/* E(UNITS)^exponent. For odd n, E(2n) = -E(n)^((n+1)/2). */
static element root_of_unity(algebra *h, uint64_t exponent) {
#if IS_FINITE
  element x = number_element(h, FIELD_GENERATOR, 1);
#else
  integer theta[DEGREE] = {0};
  theta[DEGREE > 1] = 1;
  element x = number_element(h, theta, 1);
  if (ROOT_ORDER % 2) {
    element_replace(&x, power(h, &x, (ROOT_ORDER + 1) / 2));
    element_replace(&x, element_combine(h->budget, &ZERO, &x, -1));
  }
#endif
  element_replace(&x, power(h, &x, exponent));
  return x;
}

#if IS_FINITE

static element invert_number(algebra *h, const element *a) {
  return power(h, a, UNITS - 1);
}

#else

/* The product of the other conjugates, divided by the norm. */
static element invert_number(algebra *h, const element *a) {
  element others = monomial_element(UNIT_KEY);
  for (int k = 2; k < ROOT_ORDER; k++) {
    if (common_divisor((uint64_t)k, ROOT_ORDER) > 1) continue;
    sum s = sum_start(h->budget, 1);
    for (int i = 0; i < DEGREE; i++) {
      integer coefficient[DEGREE] = {a->terms[0].number[i]};
      multiplier by = {coefficient, 1, UNIT_KEY, NULL};
      element root = root_of_unity(h, (uint64_t)i * k * (UNITS / ROOT_ORDER));
      sum_add(&s, &root, &by);
      element_clear(&root);
    }
    element conjugate = sum_finish(&s);
    element_replace(&others, product(h, &others, &conjugate));
    element_clear(&conjugate);
  }
  element norm = product(h, a, &others);
  if (h->budget->stop) return element_clear(&norm), others;
  int sign = integer_sign(norm.terms[0].number[0]);
  integer above[DEGREE] = {integer_product(norm.denominator, sign)};
  integer below = integer_product(norm.terms[0].number[0], sign);
  element_replace(&norm, number_element(h, above, below));
  element_replace(&others, product(h, &others, &norm));
  number_clear(above);
  integer_clear(&below);
  element_clear(&norm);
  return others;
}

#endif

/* Of a number times a group element. */
static void invert_in_place(algebra *h, element *a) {
  uint32_t g = GROUP_OF(a->terms[0].key);
  a->terms[0].key = UNIT_KEY;
  element_replace(a, invert_number(h, a));
  if (a->count > 0) a->terms[0].key = with_group(UNIT_KEY, INVERSE[g]);
}
