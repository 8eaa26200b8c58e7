/* The Euler values of a space in a smaller field. Scaling c gives an isomorphic algebra, so where
   they are linear forms the last parameter may be set to 1, and a multiple of a point of the
   group's own field may be taken there. */
#pragma once

#include "gen/areas/cherednik/algebra/euler.h"

/* It owns both, and must not be moved. The field contains the group's. */
typedef struct {
  scalar_field field;
  scalar *values;
  size_t count;
} scaled_values;

void scaled_values_init(scaled_values *scaled, const euler_families *euler);
void scaled_values_clear(scaled_values *scaled);
