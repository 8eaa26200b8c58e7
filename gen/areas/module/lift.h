/* From the head at one specialization to the exact head. */
#pragma once

#include "gen/areas/module/forms.h"

extern const limit lift_prime_limit;

/* Interpolates in the parameters, reconstructs the coefficients from primes below the bound, and
   checks the result exactly. Clear the quotient whatever happens. */
las_vegas exact_quotient_init_lift(exact_quotient *quotient, const lift_task *task, uint64_t bound,
                                   context *ctx);
