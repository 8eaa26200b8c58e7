/* Arithmetic in a small GF(p^k) by the tables field_logarithms and field_powers. The powers run
   from the exponent 0 to FIELD_ORDER - 1. */
#pragma once

#include <stddef.h>

/* For an exponent up to twice the order of the group of units. */
static inline field_element field_exponential(size_t exponent) {
  return field_powers[exponent >= FIELD_ORDER ? exponent - (FIELD_ORDER - 1) : exponent];
}

static inline field_element field_multiply(field_element a, field_element b) {
  return a && b ? field_exponential((size_t)field_logarithms[a] + field_logarithms[b]) : 0;
}

#if !FIELD_IS_BINARY

/* a + b = a (1 + b/a), and adding 1 changes only the last digit. */
static inline field_element field_add(field_element a, field_element b) {
  if (!a || !b) return a | b;
  size_t ratio = field_exponential(FIELD_ORDER - 1 + field_logarithms[b] - field_logarithms[a]) + 1;
  if (ratio % FIELD_CHARACTERISTIC == 0) ratio -= FIELD_CHARACTERISTIC;
  return field_multiply(a, (field_element)ratio);
}

static inline field_element field_negate(field_element a) {
  return field_multiply(a, (field_element)(FIELD_CHARACTERISTIC - 1));
}

#endif
