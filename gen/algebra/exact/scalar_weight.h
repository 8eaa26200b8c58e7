/* The size of a scalar, for those who choose pivots or ration their work. */
#pragma once

#include "gen/algebra/exact/scalar.h"

/* Terms times the words of a coefficient. A denominator of one term weighs nothing. */
typedef struct {
  double numerator, denominator;
} scalar_weight;

scalar_weight scalar_weigh(const scalar *a, const scalar_field *field);
