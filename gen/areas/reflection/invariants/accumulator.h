/* A sum of multiples of elements of one degree of a coinvariant algebra. It borrows the field. */
#pragma once

#include "gen/areas/reflection/invariants/coinvariants.h"

/* Modulo a prime below this, products are summed without reducing them. */
#define SMALL_PRIME_BOUND (UINT64_C(1) << 48)

typedef struct {
  const scalar_field *field;
  size_t first, size; /* the monomials */
  scalar *sums;       /* NULL modulo a small prime */
  __uint128_t *wide;  /* NULL otherwise */
  uint64_t *touched;  /* a bit for each monomial */
  uint32_t *taken;
  uint64_t work; /* roughly in multiplications of words */
} accumulator;

void accumulator_init(accumulator *sum, size_t first, size_t size, const scalar_field *field);
void accumulator_clear(accumulator *sum);

void accumulator_add(accumulator *sum, const scalar *factor, const coinvariant_element *a);

/* Adds a variable times an element of the degree below. */
void accumulator_add_product(accumulator *sum, const coinvariant_algebra *algebra, size_t variable,
                             const coinvariant_element *a);

/* Moves the sum into a new element, and leaves zero. Unless `relations` is NULL, it has an element
   for each monomial, which is zero or starts with -1 times that monomial, and the sum is reduced by
   those. */
void accumulator_take(coinvariant_element *x, accumulator *sum,
                      const coinvariant_element *relations);

void coinvariant_element_init_term(coinvariant_element *x, const coinvariant_algebra *algebra,
                                   size_t monomial, slong coefficient);
