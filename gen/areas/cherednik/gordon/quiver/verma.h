/* The graded characters of the baby Verma modules in characteristic 0, from the Koszul complex:
   the coinvariants times the alternating sum of the exterior powers of V* are the product of the
   1 - q^d over the degrees d. The table owns its arrays. */
#pragma once

#include "gen/areas/cherednik/gordon/graded.h"
#include "gen/areas/reflection/characters/characters.h"

/* Character `target` occurs so often in the `power`-th exterior power of V* times `source`. */
typedef struct {
  size_t power, source, target;
  int64_t copies;
} exterior_term;

typedef struct {
  size_t count, top_degree;
  exterior_term *terms; /* sorted by power, then target, then source */
  size_t term_count;
  int64_t *numerator; /* the product of the 1 - q^d, up to the top degree */
} verma_table;

void verma_table_init(verma_table *vermas, const character_table *table);

/* Accepts a zeroed struct. */
void verma_table_clear(verma_table *vermas);

/* Fills in a zero class that has all the degrees. */
void verma_table_get(graded_class *verma, const verma_table *vermas, size_t character);
