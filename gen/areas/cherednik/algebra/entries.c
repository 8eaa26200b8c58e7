#include "gen/areas/cherednik/algebra/entries.h"

void entry_table_init(entry_table *table, const scalar_field *field, size_t rank) {
  *table = (entry_table){.field = field, .rank = rank};
}

void entry_table_clear(entry_table *table) {
  for (size_t i = 0; i < table->count; i++) {
    free(table->entries[i].exponents);
    scalar_clear(&table->entries[i].constant, scalar_field_constants(table->field));
  }
  free(table->entries);
}

void entry_table_add(entry_table *table, size_t index, const scalar *coefficient, uint32_t group,
                     const uint32_t *monomial) {
  const scalar_field *field = table->field;
  if (scalar_is_zero(coefficient, field)) return;
  scalar_terms terms;
  scalar_terms_init(&terms, coefficient, SCALAR_NUMERATOR, field);
  table->entries =
      grow(table->entries, &table->capacity, table->count + terms.count, sizeof *table->entries);
  for (size_t i = 0; i < terms.count; i++) {
    planned_entry *entry = &table->entries[table->count++];
    entry->index = (uint32_t)index;
    entry->group = group;
    entry->exponents = allocate_zeroed(entry_table_variables(table), sizeof *entry->exponents);
    if (monomial) memcpy(entry->exponents, monomial, 2 * table->rank * sizeof *monomial);
    for (size_t j = 0; j < field->parameter_count; j++)
      entry->exponents[2 * table->rank + j] =
          (uint32_t)terms.exponents[i * field->parameter_count + j];
    scalar_init(&entry->constant, scalar_field_constants(field));
    scalar_swap(&entry->constant, &terms.coefficients[i]);
  }
  scalar_terms_clear(&terms, field);
}
