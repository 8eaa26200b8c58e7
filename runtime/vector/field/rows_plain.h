/* Rows in portable C, an entry at a time. tcc inlines nothing, so the loops
   of the commonest fields call no function. */
#pragma once

#include "runtime/vector/field/layout.h"

static inline void row_scale(vector *row, field_element scalar, size_t count) {
  field_element *x = (field_element *)row;
  for (size_t j = 0; j < count * VECTOR_COLUMNS; j++) x[j] = field_multiply(x[j], scalar);
}

static inline void row_add_multiple(vector *target, const vector *addend, field_element scalar,
                                    size_t count) {
  field_element *y = (field_element *)target;
  const field_element *x = (const field_element *)addend, *end = x + count * VECTOR_COLUMNS;
#if FIELD_IS_PRIME && FIELD_ORDER_BOUND < 1 << 16
  for (; x < end; x++, y++)
    *y = (field_element)((*y + (uint32_t)scalar * *x) % (uint32_t)FIELD_CHARACTERISTIC);
#elif FIELD_IS_PRIME && FIELD_ORDER_BOUND < 1ULL << 32
  for (; x < end; x++, y++)
    *y = (field_element)((*y + (uint64_t)scalar * *x) % FIELD_CHARACTERISTIC);
#elif FIELD_IS_BINARY && FIELD_ORDER_BOUND <= 256
  const uint8_t *products = field_nibble_products[scalar];
  for (; x < end; x++, y++) *y ^= products[*x & 15] ^ products[16 + (*x >> 4)];
#elif FIELD_ORDER_BOUND <= 256
  const int last = FIELD_SPREADS - 1;
  for (const uint8_t *products = products_with(scalar); x < end; x++, y++) {
    uint8_t term = products[*x], sum = field_fold[0][field_spread[0][*y] + field_spread[0][term]];
    if (FIELD_SPREADS == 2)
      sum += field_fold[last][field_spread[last][*y] + field_spread[last][term]];
    *y = sum;
  }
#elif FIELD_IS_PRIME && defined(__SIZEOF_INT128__)
  /* Shoup: scalar / p to 64 binary places gives a quotient that falls short by at most 1. */
  uint64_t ratio = (uint64_t)(((__uint128_t)scalar << 64) / FIELD_CHARACTERISTIC);
  for (; x < end; x++, y++) {
    uint64_t quotient = (uint64_t)((__uint128_t)*x * ratio >> 64);
    uint64_t sum = *y + *x * scalar - quotient * FIELD_CHARACTERISTIC;
    sum = smaller(sum, sum - FIELD_CHARACTERISTIC);
    *y = smaller(sum, sum - FIELD_CHARACTERISTIC);
  }
#else
  for (; x < end; x++, y++)
    if (*x) *y = field_add(*y, field_multiply(scalar, *x));
#endif
}
