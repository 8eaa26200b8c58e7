/* The shapes in which scalars are printed, evaluated at once: a power of a parameter, and a sum of
   rational multiples of roots of unity. Step by step, each of the phi(n) terms of such a sum would
   cost log(n) products. Within gen/algebra/exact only. */
#pragma once

#include "gen/algebra/exact/scalar.h"
#include "gen/io/read/expression.h"

/* False for any other tree, and for any with a mistake in it. */
bool short_form_fits(const expression *tree, const scalar_field *field);

/* Fails only if an exponent is past its limit. */
bool short_form_evaluate(scalar *x, const expression *tree, const scalar_field *field,
                         context *ctx);
