/* The braiding R: V (x) W -> W (x) V, scaled to send v1 (x) w1 to w1 (x) v1. Column a dim W + b is
   the image of va (x) wb, in which the monomial c dim V + d stands for wc (x) vd. The columns are
   an array to free(), and their terms are kept by the stack. */
#pragma once

#include "gen/areas/quantum/module.h"

/* Call it before the modules are built. */
bool check_rmatrix_size(const quantum_module *v, const quantum_module *w, context *ctx);

bool rmatrix_build(pbw_sum **columns, const quantum_module *v, const quantum_module *w,
                   term_stack *stack, context *ctx);

/* The inverse of the braiding of V (x) V. */
pbw_sum *rmatrix_inverse(const pbw_sum *columns, const quantum_module *v, term_stack *stack);
