/* The group's action on each degree of a quotient by invariants, over a finite field. Row m of a
   generator is the image of monomial m of the degree. */
#pragma once

#include "gen/areas/module/module.h"
#include "gen/areas/reflection/invariants/quotient.h"

/* The open degree with its relations so far, from the degree below it. */
void quotient_module_init(finite_module *module, const finite_module *lower,
                          quotient_builder *builder, const scalar_matrix *generators,
                          const loaded_field *field);
