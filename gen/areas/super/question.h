/* The roots or the Weyl groupoid of a superalgebra. */
#pragma once

#include "gen/areas/nichols/groupoid/question.h"
#include "gen/areas/super/superalgebra.h"

bool superalgebra_answer(const text_sink *sink, const superalgebra *g,
                         const groupoid_options *options, context *ctx);

/* A program that prints the same. After a failure there is nothing to clear. */
bool superalgebra_program(standalone_program *program, const superalgebra *g,
                          const groupoid_options *options, context *ctx);
