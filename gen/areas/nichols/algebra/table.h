/* The whole table of a Nichols algebra. weylc derives it with the kernels' own templates. */
#pragma once

#include "gen/areas/nichols/algebra/plan.h"
#include "templates/nichols/algebra/open.h"

/* The algebra of the plan, with every commutation relation derived and every power relation
   checked. It reports progress to the context. Release it with nichols_algebra_clear. */
bool nichols_table_init(nichols_algebra *a, const nichols_plan *plan, context *ctx);

/* The terms of a relation from the greatest monomial down, in an array to free(). */
pbw_term *sorted_terms(nichols_algebra *a, pbw_sum x);

/* Frees the algebra from its memory limit and its context, so that writing it out cannot fail. */
void nichols_table_finish(nichols_algebra *a);

/* Fails if the work is cancelled, or the algebra has run past its memory or met a contradiction. */
bool nichols_algebra_check(const nichols_algebra *a, context *ctx);
