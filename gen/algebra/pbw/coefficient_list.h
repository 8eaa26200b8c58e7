/* Laurent polynomials as the plain data of templates/pbw/laurent_list.h. `= {0}` is empty. */
#pragma once

#include "gen/algebra/pbw/table.h"
#include "templates/pbw/laurent_pool.h"

typedef struct {
  int64_t *numbers; /* owned */
  size_t length, capacity;
  size_t count; /* of polynomials */
} coefficient_list;

void coefficient_list_add(coefficient_list *list, const laurent_ring *ring, laurent a);

/* Adds the table's coefficients, and renumbers its terms to match. The table is then complete. */
void coefficient_list_adopt(coefficient_list *list, const laurent_ring *ring,
                            pbw_table_builder *table);

/* Defines the array NAME. */
void coefficient_list_emit(source *code, const coefficient_list *list, const char *name);
void coefficient_list_clear(coefficient_list *list);
