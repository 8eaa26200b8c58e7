/* Fundamental invariants of a reflection group. They are homogeneous, generate the Hilbert ideal
   minimally, and come in ascending degree. Unless the group is modular there are `rank` of them,
   and they generate all invariants. The type owns its parts, and must not be moved. */
#pragma once

#include "gen/areas/reflection/group/group.h"

typedef enum {
  VARIABLES_X, /* K[V], the polynomials in x1, x2, ..., on which the dual generators act */
  VARIABLES_Y, /* K[V*], the polynomials in y1, y2, ... */
} variable_side;

typedef struct {
  scalar_field ring; /* the group's field, with the variables as its parameters */
  size_t count;
  scalar *polynomials; /* scalar_terms_init gives their terms */
  ulong *degrees;
} fundamental_invariants;

bool fundamental_invariants_init(fundamental_invariants *invariants, const reflection_group *group,
                                 variable_side side, context *ctx);
void fundamental_invariants_clear(fundamental_invariants *invariants);

/* The field with x1, x2, ... or y1, y2, ... as its parameters. */
void variable_ring_init(scalar_field *ring, const reflection_group *group, variable_side side);
