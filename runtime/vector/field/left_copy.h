/* The left factor of a product, for tiles that read its entries as they are. */
#pragma once

#include "runtime/vector/field/layout.h"

typedef union {
  vector vectors[TILE_DEPTH / VECTOR_COLUMNS];
  field_element entries[TILE_DEPTH];
} left_row;

static inline void pack_left(left_row *out, const void *entries, size_t count) {
  if (count <= VECTOR_COLUMNS)
    out->vectors[0] = *(const vector *)entries;
  else
    memcpy(out, entries, count * sizeof(field_element));
}
