/* Printing the coefficients of minimal roots. */
#pragma once

#include "gen/base/value.h"
#include "templates/coxeter/root_coefficient.h"

/* In GAP's syntax, or for people with sqrt(2), phi and cosines. */
value *root_coefficient_value(root_coefficient x, bool for_people);
