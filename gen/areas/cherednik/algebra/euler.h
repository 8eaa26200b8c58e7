/* The Euler element eu = sum of x_i y_i + sum over reflections s of det(s) / (det(s) - 1) c(s) s,
   and the partition of the characters by its values. Scalars are of the parameter space's field. */
#pragma once

#include "gen/areas/cherednik/algebra/parameters.h"
#include "gen/areas/reflection/characters/characters.h"

/* The coefficient in eu of each reflection of a class. */
void euler_coefficient(scalar *x, const parameter_space *space, size_t class_index);

/* It borrows the space, and owns the rest. */
typedef struct {
  const parameter_space *space;
  size_t character_count;
  scalar *values; /* by which eu acts on degree 0 of each character's Verma module */

  size_t count;      /* of families, which are numbered in the order of their first characters */
  size_t *family_of; /* each character */
  size_t *first;     /* character of each family */
} euler_families;

void euler_families_init(euler_families *families, const parameter_space *space,
                         const character_table *table);
void euler_families_clear(euler_families *families);

/* The hyperplanes of the space on which two families meet. Each is given by the left side of its
   equation, such as "2*k1_1-k1_2", which --where takes with or without "=0". Rational coefficients
   are coprime integers with the first one positive, and otherwise the first one is 1.
   They are sorted by length and then as text. The list owns them. */
typedef struct {
  size_t count;
  char **forms;
} euler_hyperplanes;

/* It fails only if the work is cancelled, and then leaves an empty list. */
bool euler_hyperplanes_find(euler_hyperplanes *hyperplanes, const euler_families *families,
                            context *ctx);
void euler_hyperplanes_clear(euler_hyperplanes *hyperplanes);
