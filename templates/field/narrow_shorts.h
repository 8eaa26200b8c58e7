/* Echelon forms of at most 16 x 16 modulo a prime between 2^8 and 2^16, without division. An
   inverse would take longer than clearing its whole column, so each row is multiplied by the pivot
   instead, and all the pivots are inverted together at the end. */
#pragma once

#include "templates/field/loops.h"

enum { NARROW = 16 };

/* One row. A wider register would be half empty. */
typedef uint16_t shorts __attribute__((vector_size(2 * NARROW), may_alias));

static inline shorts shorts_of(uint16_t x) {
  shorts zero = {0};
  return zero + x;
}

static inline shorts shorts_subtract(shorts a, shorts b) {
  return a - b + ((shorts)(a < b) & (uint16_t)FIELD_CHARACTERISTIC);
}

static inline shorts high_halves(shorts a, shorts b) {
  __asm__("vpmulhuw %2, %1, %0" : "=v"(a) : "v"(a), "v"(b));
  return a;
}

/* x y / 2^16, by Montgomery's method. The barrier keeps y / p as one factor, which a loop over x
   then computes once. */
static inline shorts montgomery_times(shorts x, shorts y) {
  shorts y_over_p = y * (uint16_t)FIELD_PRIME_INVERSE;
  __asm__("" : "+v"(y_over_p));
  return shorts_subtract(high_halves(x, y),
                         high_halves(x * y_over_p, shorts_of((uint16_t)FIELD_CHARACTERISTIC)));
}

/* 2^16 / x in each lane, or 0, by Fermat. A power x^n comes with the factor 2^(-16 n). */
static inline shorts montgomery_invert(shorts x) {
  shorts power = shorts_of(1);
  for (int bit = 0; bit < 16; bit++) {
    if ((FIELD_ORDER - 2) >> bit & 1) power = montgomery_times(power, x);
    x = montgomery_times(x, x);
  }
  return power;
}

/* Montgomery's factor only scales the rows, so it needs no correction. */
static inline void clear_pivot(shorts *rows, size_t count, size_t i, size_t pivot) {
  shorts kept = rows[i], leader = shorts_of(row_entry(&rows[i], pivot));
  for (size_t j = 0; j < count; j++) {
    shorts scalar = shorts_of(row_entry(&rows[j], pivot));
    rows[j] = shorts_subtract(montgomery_times(rows[j], leader), montgomery_times(scalar, kept));
  }
  rows[i] = kept;
}

NEVER_INLINE size_t narrow_echelon(const field_matrix *matrix, size_t *pivots) {
  const field_matrix target = *matrix;
  shorts rows[NARROW], leaders = {0};
  uint8_t row_of_pivot[NARROW];
  uint64_t pivot_set = 0;
  if (target.columns == 0) return 0;
  for (size_t i = 0; i < target.rows; i++) rows[i] = *(shorts *)field_matrix_row(&target, i);
  for (size_t i = 0; i < target.rows; i++) {
    size_t pivot = leading_bit(&rows[i], sizeof *rows) / ENTRY_BITS;
    if (pivot == NARROW) continue;
    clear_pivot(rows, target.rows, i, pivot);
    row_of_pivot[pivot] = (uint8_t)i;
    pivot_set |= (uint64_t)1 << pivot;
  }
  size_t rank = 0;
  for (; pivot_set; pivot_set &= pivot_set - 1, rank++) {
    size_t pivot = pivots[rank] = lowest_set_bit(pivot_set);
    leaders[rank] = row_entry(&rows[row_of_pivot[pivot]], pivot);
  }
  shorts inverses = montgomery_invert(leaders);
  for (size_t i = 0; i < target.rows; i++)
    *(shorts *)field_matrix_row(&target, i) =
        i < rank ? montgomery_times(rows[row_of_pivot[pivots[i]]], shorts_of(inverses[i]))
                 : shorts_of(0);
  return rank;
}
