/* The ways to find invariants. Each fills a list that has its ring and no polynomials yet, and that
   is still to be cleared after a failure. Within gen/areas/reflection only. */
#pragma once

#include "gen/areas/reflection/invariants/invariants.h"

/* A dense matrix, or large coefficients, may take this much for each term that the limit allows. */
enum { BYTES_PER_TERM = 256 };

/* In characteristic 0: sums of powers of linear forms over orbits. */
bool find_orbit_invariants(fundamental_invariants *invariants, const reflection_group *group,
                           variable_side side, context *ctx);

/* Over a finite field: the fixed vectors in each degree. */
bool find_fixed_invariants(fundamental_invariants *invariants, const reflection_group *group,
                           variable_side side, context *ctx);

/* Appends zero, and returns it. */
scalar *invariants_append(fundamental_invariants *invariants, ulong degree);

/* Sets x to a sum of terms in any order. */
void polynomial_from_terms(scalar *x, const scalar_terms *terms, const scalar_field *ring);

/* The number of monomials of one degree, which is exact while it is below 2^32. */
double monomial_count(size_t variables, ulong degree);

/* The matrices that act on the variables. */
static inline const scalar_matrix *side_generators(const reflection_group *group,
                                                   variable_side side) {
  return side == VARIABLES_X ? group->dual_generators : group->generators;
}
