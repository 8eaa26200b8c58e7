/* The verbs on Cherednik algebras, and what their reports share. */
#pragma once

#include "gen/verbs/cherednik/parameter_options.h"

bool run_cherednik_multiply(const request *req, context *ctx);
bool run_cherednik_poisson(const request *req, context *ctx);
bool run_cherednik_euler(const request *req, context *ctx);
bool run_cherednik_verma(const request *req, context *ctx);

/* Sets `field`, `parameters` and `where` in a record. */
void describe_parameters(value *record, const parameter_space *space);

/* What stands before and after a GAP expression, so that the parameters are indeterminates in it.
 */
void print_gap_opening(buffer *out, const scalar_field *field);
void print_gap_closing(buffer *out, const scalar_field *field);
