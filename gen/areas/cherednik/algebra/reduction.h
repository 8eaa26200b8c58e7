/* The group of a request for the restricted algebra. */
#pragma once

#include "gen/areas/cherednik/algebra/parameters.h"

/* Reads the group. If it has characteristic 0 and the parameters lie in a finite field, this gives
   the matrix group over that field instead. Its invariants may be more than the reductions of the
   old ones, and its bases have no denominators that the prime could divide. */
bool restricted_group_read(reflection_group *group, const char *object,
                           const parameter_choice *choice, context *ctx);
