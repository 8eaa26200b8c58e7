/* The limits of exact arithmetic on users' expressions. */
#pragma once

#include "gen/base/limit.h"

extern const limit root_order_limit;  /* the n of Q(E(n)) */
extern const limit parameter_limit;   /* free parameters of one field */
extern const limit scalar_size_limit; /* estimated bytes of a product or power */
