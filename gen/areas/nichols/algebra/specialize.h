/* A braiding moved to the field that the request asks for. */
#pragma once

#include "gen/areas/nichols/groupoid/braiding.h"

/* clang-format off */
#define NICHOLS_FIELD_OPTIONS                                                                   \
  {"field", "GF(q)", "Reduce to a finite field, extended if it lacks the roots of unity"},      \
  {"where", "VALUES", "Values for parameters, such as 'x=E(5)' or 'x=3,y=z^-1'"}, \
  {"adjoin", "SCALARS", "More roots of unity and parameters for coefficients: 'E(4),a,b'"}
/* clang-format on */

/* The request's OBJECT after those options. Its field may have any characteristic. */
bool specialized_braiding_read(braiding *q, const request *req, context *ctx);
