/* The symmetries between parameter spaces at t = 0. For a linear character chi, tensoring with chi
   turns the simple modules at c chi into those at c; and scaling c changes nothing. So the answer
   depends only on the linear span of a space, and the spans fall into orbits under the chi.

   Complex conjugation is a symmetry too, once the grading is reversed. The dual of a simple module
   at c is one at the mirrored parameter s -> c(s^-1), and begins with the conjugate of the top.

   The table borrows the characters, and owns the rest. */
#pragma once

#include "gen/areas/cherednik/algebra/parameters.h"
#include "gen/areas/reflection/characters/characters.h"
#include "gen/io/read/string_table.h"

typedef struct {
  size_t orbit;           /* numbered in the order of their first appearance */
  const char *first_span; /* of that orbit */
  size_t *twists, count;  /* the chi that carry this span's modules to the first span's */
} twisted_span;

typedef struct {
  const character_table *table;
  size_t linear_count; /* the linear characters come first in the table */
  size_t *products;    /* [chi * table->count + mu] */
  size_t *conjugates;  /* of each character */
  string_table texts;  /* of the spans: their echelon forms */
  twisted_span *spans;
  size_t capacity, orbit_count;
} twist_table;

void twist_table_init(twist_table *twists, const character_table *table);

/* Accepts a zeroed struct. */
void twist_table_clear(twist_table *twists);

/* Valid until the next call. */
const twisted_span *twist_table_find(twist_table *twists, const parameter_space *space);

/* The span of the mirrored space, likewise; or NULL if twist_table_find has not met its orbit. */
const twisted_span *twist_table_find_mirror(const twist_table *twists,
                                            const parameter_space *space);

/* The permutation of the characters by one of the span's twists. */
static inline const size_t *twist_images(const twist_table *twists, const twisted_span *span,
                                         size_t index) {
  return twists->products + span->twists[index] * twists->table->count;
}

/* The permutation, among those of the span, that takes the character to the least one. */
const size_t *twist_to_least(const twist_table *twists, const twisted_span *span, size_t character);
