/* The whole table of a Nichols algebra. weylc derives it with the kernels' own templates. */
#pragma once

#include "gen/areas/nichols/algebra/plan.h"
#include "templates/nichols/algebra/open.h"

/* The algebra of the plan, with every commutation relation derived and every power relation
   checked. Release it with nichols_algebra_clear. */
bool nichols_table_init(nichols_algebra *a, const nichols_plan *plan, context *ctx);

/* The terms of a relation from the greatest monomial down, in an array to free(). */
pbw_term *sorted_terms(nichols_algebra *a, pbw_sum x);

/* Appends them as text, or for LaTeX's math mode. */
void write_sum(buffer *out, nichols_algebra *a, pbw_sum x, notation_kind notation);

/* Fails if the algebra has run past its memory, or has met a contradiction. */
bool nichols_algebra_check(const nichols_algebra *a, context *ctx);
