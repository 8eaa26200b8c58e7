/* Arithmetic in one finite field. An element is the integer whose base-p digits are its
   coefficients, and every argument and result is below FIELD_ORDER. */
#pragma once

#include "runtime/modular.h"
#include "templates/field/sample.h"

#if FIELD_DEGREE == 1
#include "templates/field/scalar_prime.h"
#else
#include "templates/field/scalar_extension.h"
#endif

/* n times 1. */
static inline field_element field_from_integer(int64_t n) {
  int64_t remainder = n % (int64_t)FIELD_CHARACTERISTIC;
  return (field_element)(remainder < 0 ? remainder + (int64_t)FIELD_CHARACTERISTIC : remainder);
}

static inline field_element field_power(field_element a, uint64_t n) {
  field_element power = 1;
  for (; n; n >>= 1, a = field_multiply(a, a))
    if (n & 1) power = field_multiply(power, a);
  return power;
}

/* Of an element that is not zero. */
static inline field_element field_invert(field_element a) {
#if FIELD_HAS_LOGARITHMS
  return field_powers[FIELD_ORDER - 1 - field_logarithms[a]];
#elif FIELD_DEGREE == 1 && FIELD_ORDER < 1 << 16
  /* Euclid's algorithm, until x a is a remainder whose inverse is in the table. */
  int32_t x = 1, previous_x = 0;
  uint32_t remainder = a, previous = (uint32_t)FIELD_CHARACTERISTIC;
  while (remainder >= sizeof field_small_inverses / sizeof *field_small_inverses) {
    uint32_t next = previous % remainder;
    int32_t next_x = previous_x - (int32_t)(previous / remainder) * x;
    previous = remainder;
    previous_x = x;
    remainder = next;
    x = next_x;
  }
  return field_multiply((field_element)(x < 0 ? x + (int32_t)FIELD_CHARACTERISTIC : x),
                        field_small_inverses[remainder]);
#elif FIELD_DEGREE == 1
  return (field_element)invert_mod(a, FIELD_CHARACTERISTIC);
#elif !FIELD_IS_BINARY
  return field_invert_polynomial(a);
#else
  return field_power(a, FIELD_ORDER - 2);
#endif
}
