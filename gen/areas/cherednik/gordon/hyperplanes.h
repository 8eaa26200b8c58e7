/* The Euler hyperplanes of a job's own space, in any characteristic. */
#pragma once

#include "gen/areas/cherednik/gordon/setup.h"

extern const limit gordon_hyperplane_limit;

/* Fills in setup->hyperplanes, which the setup clears after a failure too. */
bool gordon_setup_find_hyperplanes(gordon_setup *setup, context *ctx);
