/* GF(p^k) of odd order between 2^8 and 2^32, on the digits of every lane of a vector. A lane has
   room for k products of digits, but for only one if k is 2. */
#pragma once

#include "runtime/vector/field/digits.h"

#define DIGIT_BASE ((field_element)FIELD_CHARACTERISTIC)

typedef struct {
  digits rows[FIELD_DEGREE_BOUND];
} multiplier;

static inline multiplier make_multiplier(field_element scalar) {
  multiplier factor;
  set_multiples(factor.rows, scalar);
  return factor;
}

/* Removes the last digit, and returns it. */
static inline entry_lanes take_digit(entry_lanes *x) {
  entry_lanes whole = *x;
  *x = entries_over_p(whole);
  return whole - *x * DIGIT_BASE;
}

ALWAYS_INLINE vector vector_times(vector x, multiplier factor) {
  entry_lanes rest = (entry_lanes)x, parts[FIELD_DEGREE_BOUND], product = {0};
  for (int i = 0; i < FIELD_DEGREE; i++) parts[i] = take_digit(&rest);
  for (int j = FIELD_DEGREE - 1; j >= 0; j--) {
    entry_lanes sum = {0};
    OVER_DIGITS for (int i = 0; i < FIELD_DEGREE; i++) {
      if (FIELD_DEGREE == 2 && i > 0) sum = entries_mod_p(sum);
      sum += parts[i] * (field_element)factor.rows[i].of[j];
    }
    product = product * DIGIT_BASE + entries_mod_p(sum);
  }
  return (vector)product;
}

/* The sum or difference of the integers, with each carry or borrow undone. */
ALWAYS_INLINE vector combine_digits(vector x, vector y, bool subtracts) {
  entry_lanes a = (entry_lanes)x, b = (entry_lanes)y, total = subtracts ? a - b : a + b;
  field_element carry = 1;
  for (int j = 0; j < FIELD_DEGREE; j++) {
    entry_lanes first = take_digit(&a), second = take_digit(&b);
    carry *= DIGIT_BASE;
    if (subtracts) total += (entry_lanes)(first < second) & carry;
    if (!subtracts) total -= (entry_lanes)(first + second >= DIGIT_BASE) & carry;
  }
  return (vector)total;
}

static inline vector vector_add(vector x, vector y) {
  return combine_digits(x, y, false);
}

static inline vector vector_subtract(vector x, vector y) {
  return combine_digits(x, y, true);
}
