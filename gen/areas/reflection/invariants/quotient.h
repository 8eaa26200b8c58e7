/* A graded quotient of a polynomial ring, built one degree at a time without a Gröbner basis.

   Opening a degree gives it a provisional basis: the monomials all of whose divisors are standard.
   The products from the degree below are written in those. Relations are then added, from
   commutativity and from generators of the ideal, and closing the degree eliminates their leading
   monomials. The builder borrows the algebra, which is whole whenever no degree is open. */
#pragma once

#include "gen/areas/reflection/invariants/accumulator.h"

typedef struct {
  coinvariant_algebra *algebra;
  size_t degree; /* the one that is open, or else the last */
  size_t size, rank;
  uint32_t *exponents;            /* of the provisional basis */
  coinvariant_element *relations; /* by leading monomial */
  accumulator sum;
  uint64_t work;
} quotient_builder;

/* Starts the algebra with degree 0. */
void quotient_start(quotient_builder *builder, coinvariant_algebra *algebra, size_t variables,
                    const scalar_field *field);

void quotient_open(quotient_builder *builder);

/* Adds relations from commutativity until all hold or only `dimension` monomials are left, or it is
 * cancelled. */
void quotient_commute(quotient_builder *builder, size_t dimension, const context *ctx);

/* Adds a polynomial of the open degree to the ideal, and says whether it was new. The terms are in
   descending lexicographic order. */
bool quotient_relate(quotient_builder *builder, const scalar_terms *terms);

/* Fails past the limits on the dimension and the work, and if it is cancelled; the algebra is still
 * to be cleared. */
bool quotient_close(quotient_builder *builder, context *ctx);

/* Whether the last degree is zero, and so all that follow are. */
static inline bool quotient_is_complete(const quotient_builder *builder) {
  return builder->algebra->top_degree < builder->degree;
}
