/* GF(p^k) of odd order below 256, by lookups in registers. Written in base 2p - 1, digits add
   without carries. So field_spread writes them so, in one or two bytes, and field_fold reduces a
   sum of two such bytes and writes it in base p again. */
#pragma once

#include "runtime/vector/field/layout.h"

typedef const uint8_t *multiplier;

static inline multiplier make_multiplier(field_element scalar) {
  return products_with(scalar);
}

static inline vector vector_times(vector x, multiplier factor) {
  return look_up(factor, FIELD_ORDER, x);
}

static inline vector vector_add(vector x, vector y) {
  byte_lanes sum = {0};
  const int parts = FIELD_SPREADS;
  UNROLLED for (int part = 0; part < parts; part++) {
    byte_lanes spread = (byte_lanes)look_up(field_spread[part], FIELD_ORDER, x) +
                        (byte_lanes)look_up(field_spread[part], FIELD_ORDER, y);
    sum += (byte_lanes)look_up(field_fold[part], FIELD_SPREAD_ORDER, (vector)spread);
  }
  return (vector)sum;
}

static inline vector vector_subtract(vector x, vector y) {
  return vector_add(x, vector_times(y, make_multiplier(FIELD_CHARACTERISTIC - 1)));
}
