/* The Euler hyperplanes of a study's own space, in any characteristic. */
#pragma once

#include "gen/areas/cherednik/gordon/study.h"

extern const limit gordon_hyperplane_limit;

/* Fills in run->hyperplanes, which the study clears after a failure too. */
bool study_find_hyperplanes(study *run, context *ctx);
