/* The coinvariant algebra: the polynomials modulo the invariants of positive degree. Its basis is
   the standard monomials of the degree reverse lexicographic order, sorted by degree, so monomial 0
   is 1 and each divisor of a basis monomial is one. The algebra borrows the group's field, owns the
   rest, and is not changed by use. */
#pragma once

#include "gen/areas/reflection/invariants/invariants.h"
#include "runtime/key_table.h"

/* A combination of basis monomials of one degree, in ascending order and without zeros. */
typedef struct {
  size_t count;
  uint32_t *monomials;
  scalar *coefficients;
} coinvariant_element;

typedef struct {
  const scalar_field *field;
  size_t variables, dimension, top_degree;
  size_t *starts;      /* degree d has the monomials from starts[d] to below starts[d + 1] */
  key_table monomials; /* the keys are `variables` exponents of type uint32_t */
  coinvariant_element *products; /* [monomial * variables + i]: variable i times the monomial */
} coinvariant_algebra;

/* For a group that is not modular, and without building anything: the dimensions of the degrees
   from 0 to one past the top, to free(). */
size_t *coinvariant_dimensions_new(const reflection_group *group);

/* Fails past the limit on the dimension. */
bool coinvariant_algebra_init(coinvariant_algebra *algebra, const reflection_group *group,
                              variable_side side, context *ctx);
void coinvariant_algebra_clear(coinvariant_algebra *algebra);

static inline const uint32_t *coinvariant_exponents(const coinvariant_algebra *algebra,
                                                    size_t monomial) {
  return key_table_key(&algebra->monomials, monomial);
}

static inline const coinvariant_element *coinvariant_product(const coinvariant_algebra *algebra,
                                                             size_t variable, size_t monomial) {
  return &algebra->products[monomial * algebra->variables + variable];
}

void coinvariant_element_clear(coinvariant_element *x, const coinvariant_algebra *algebra);

/* Only the basis, which is much quicker: in characteristic 0 it is found modulo a prime. Monomials
   that span there span in characteristic 0 too. Sets `variables` exponents for each, to free(). */
bool coinvariant_basis(uint32_t **exponents, size_t *count, const reflection_group *group,
                       const fundamental_invariants *invariants, context *ctx);
