/* The hyperplanes of a group that is not modular, modulo a prime. A parabolic subgroup is the list
   of its hyperplanes. The arrangement borrows the group, and owns the rest. */
#pragma once

#include "gen/areas/reflection/group/group.h"
#include "gen/areas/reflection/group/reduction.h"
#include "runtime/key_table.h"

typedef struct {
  const reflection_group *group;
  reduction_mod_p reduction; /* each root and its coroot, and then the determinants */
  key_table lines;           /* the roots, scaled to start with 1 */
} arrangement;

void arrangement_init(arrangement *planes, const reflection_group *group);
void arrangement_clear(arrangement *planes);

/* Gives each hyperplane the least hyperplane of its irreducible component, and each of those least
   ones the rank of the component. */
void arrangement_components(size_t *leaders, size_t *ranks, const arrangement *planes);

/* The order of a parabolic subgroup. Overwrites its list. */
void arrangement_order(fmpz_t order, const arrangement *planes, size_t *members, size_t count);

/* Writes the first hyperplanes whose roots are independent, and returns how many there are. */
size_t arrangement_basis(size_t *basis, const arrangement *planes);
