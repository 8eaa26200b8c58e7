/* The function f(g) = sum over h in H of chi(h g) / theta(h), for an eigenline. It is |H| times the
   matrix coefficient (v, g v) of a unit vector on that line. Since f(h g) = theta(h) f(g), it is
   kept for one element of each coset that has been asked for, modulo one prime ideal at a time.
   The function borrows the table and the line. */
#pragma once

#include "gen/algebra/exact/lift.h"
#include "gen/areas/reflection/characters/eigenline.h"

typedef struct {
  const character_table *table;
  const eigenline *line;
  size_t character;

  /* An element is member i of H times the first element of coset c. Its place is c |H| + i. */
  uint32_t *place_of;
  uint32_t *class_at; /* each place */
  size_t coset_count;

  split_prime prime;
  ulong unit;
  uint64_t *root_powers;
  uint64_t *class_values, *coset_values; /* UINT64_MAX until they are needed */
} spherical_function;

/* Starts with the table's prime and root. */
void spherical_function_init(spherical_function *f, const character_table *table, size_t character,
                             const eigenline *line);
void spherical_function_clear(spherical_function *f);

/* From now on E(n) -> prime.root^unit. */
void spherical_function_reduce(spherical_function *f, split_prime prime, ulong unit);

/* f(a^-1 b) */
uint64_t spherical_function_pair(spherical_function *f, uint32_t a, uint32_t b);
