/* About how many roots there are, so that a hopeless job is refused before it is begun. The numbers
   come from a seeded sample in floating point, and no answer depends on them. */
#pragma once

#include "gen/areas/coxeter/matrix.h"

/* Each stops once it has passed `enough`, or has worked for a fraction of a second. So it errs low
   rather than high. */
double estimate_minimal_roots(const coxeter_matrix *matrix, double enough);
double estimate_real_roots(const cartan_matrix *matrix, size_t depth, double enough);

/* An estimate may be off, so it takes this many times a limit to refuse a job. */
#define ESTIMATE_MARGIN 1.5
