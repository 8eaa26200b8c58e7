/* Refuses arithmetic on users' expressions whose result would be past the limits, before it starts.
 */
#pragma once

#include "gen/algebra/exact/scalar.h"

bool scalar_check_product(const scalar *a, const scalar *b, const scalar_field *field,
                          context *ctx);
bool scalar_check_sum(const scalar *a, const scalar *b, const scalar_field *field, context *ctx);
bool scalar_check_inverse(const scalar *a, const scalar_field *field, context *ctx);
