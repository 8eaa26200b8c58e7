/* Orbits of linear forms in characteristic 0, with one form from each line. An orbit is found on
   the reduction, and its exact forms follow from its tree. It owns its arrays. */
#pragma once

#include "gen/areas/reflection/group/reduction.h"
#include "gen/areas/reflection/invariants/invariants.h"

typedef struct {
  size_t count;      /* 0 if there are too many lines */
  ulong multiples;   /* of one form that lie in the orbit; their powers by this number agree */
  uint64_t *forms;   /* modulo a prime */
  size_t *steps;     /* form i > 0 is generator steps[i] % g applied to form steps[i] / g */
  uint64_t *factors; /* for each generator, its factor on the product of the forms */
} form_orbit;

/* Forms with small orbits, and then some that are less and less special, as the rows of a matrix.
 */
void starting_forms_init(scalar_matrix *forms, const reflection_group *group, variable_side side);

/* The reduction has the transposes of the generators. */
void form_orbit_init(form_orbit *orbit, const uint64_t *form, size_t most,
                     const reduction_mod_p *reduction, const reflection_group *group);
void form_orbit_clear(form_orbit *orbit);

/* The exact forms as rows, given the first and the transposes of the generators. */
void form_orbit_exact(scalar_matrix *forms, const form_orbit *orbit, const scalar *first,
                      const scalar_matrix *transposes, const reflection_group *group);
