/* Sums and differences of vectors, an entry at a time. */
#pragma once

#include "runtime/vector/field/layout.h"

typedef union {
  vector word;
  field_element entries[VECTOR_COLUMNS];
} entry_word;

static inline vector vector_add(vector x, vector y) {
  if (FIELD_IS_BINARY) return x ^ y;
  entry_word a = {x}, b = {y};
  for (int j = 0; j < VECTOR_COLUMNS; j++) a.entries[j] = field_add(a.entries[j], b.entries[j]);
  return a.word;
}

static inline vector vector_subtract(vector x, vector y) {
  if (FIELD_IS_BINARY) return x ^ y;
  entry_word a = {x}, b = {y};
  for (int j = 0; j < VECTOR_COLUMNS; j++)
    a.entries[j] = field_subtract(a.entries[j], b.entries[j]);
  return a.word;
}
