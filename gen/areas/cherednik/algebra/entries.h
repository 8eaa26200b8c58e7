/* Tables of polynomials in x, y and the parameters, with group parts, as a plan holds them. */
#pragma once

#include "gen/algebra/exact/scalar.h"

typedef struct {
  uint32_t index, group;
  uint32_t *exponents; /* of x, y and the parameters */
  scalar constant;     /* not zero, and of the field's constants */
} planned_entry;

/* It borrows the field, and owns its entries. */
typedef struct {
  const scalar_field *field;
  size_t rank;
  planned_entry *entries;
  size_t count, capacity;
} entry_table;

void entry_table_init(entry_table *table, const scalar_field *field, size_t rank);
void entry_table_clear(entry_table *table);

static inline size_t entry_table_variables(const entry_table *table) {
  return 2 * table->rank + table->field->parameter_count;
}

/* Appends the terms of a polynomial in the parameters, times a group part and a monomial. That has
   2 rank exponents, or is NULL for 1. */
void entry_table_add(entry_table *table, size_t index, const scalar *coefficient, uint32_t group,
                     const uint32_t *monomial);
