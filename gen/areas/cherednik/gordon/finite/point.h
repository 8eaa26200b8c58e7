/* One simple module over a finite field, at one point of the parameter space or at the generic one.
 */
#pragma once

#include "gen/areas/cherednik/gordon/finite/algebra.h"

/* Most of the time goes to the MeatAxe, so unless `splits` is true the class has a single index,
   which counts dimensions. */
typedef struct {
  const factor_table *table;
  const scalar *values; /* of the free parameters, in the table's field */
  bool splits;
} trial_point;

bool finite_find_at_point(graded_class *simple, const finite_algebra *algebra, trial_point point,
                          size_t character, context *ctx);

/* The dimensions of the generic module, from the same recursion on rational functions. */
bool finite_find_exact_series(graded_class *series, const finite_algebra *algebra, size_t character,
                              context *ctx);

/* K[x] / (x_i^p), which is the simple module of the trivial character at t = 1 and c = 0. */
bool finite_find_truncated(graded_class *simple, const finite_algebra *algebra, context *ctx);
