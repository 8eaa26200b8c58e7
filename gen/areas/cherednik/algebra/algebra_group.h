/* The reflection group of a Cherednik algebra, with its elements and with the ideals that a
   restricted algebra divides by. It owns all three, and must not be moved. */
#pragma once

#include "gen/areas/cherednik/algebra/parameters.h"
#include "gen/areas/reflection/group/elements.h"
#include "gen/areas/reflection/invariants/coinvariants.h"

/* The coinvariant algebras: none, that of the x, or those of the x and of the y. */
typedef struct {
  int sides;
  coinvariant_algebra quotients[2];
} hilbert_ideals;

typedef struct {
  reflection_group group;
  group_elements elements;
  hilbert_ideals ideals;
} algebra_group;

/* Reads the group and lists its elements. It has no ideals yet.

   `restricted_at` is NULL unless the algebra is restricted. If those parameters lie in a finite
   field and the group has characteristic 0, the result is the matrix group over that field. Its
   invariants may be more than the reductions of the old ones, and its bases have no denominators
   that the prime could divide. */
bool algebra_group_read(algebra_group *g, const char *object, const parameter_choice *restricted_at,
                        context *ctx);

/* Finds the ideals that are missing from this many sides. Clear the group after a failure too. */
bool algebra_group_find_ideals(algebra_group *g, int sides, context *ctx);
void algebra_group_clear(algebra_group *g);
