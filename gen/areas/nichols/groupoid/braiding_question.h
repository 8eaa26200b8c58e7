/* The roots, Lyndon words or Weyl groupoid of a braiding. */
#pragma once

#include "gen/areas/nichols/groupoid/braiding.h"
#include "gen/areas/nichols/groupoid/question.h"

bool braiding_answer(const text_sink *sink, const braiding *q, const groupoid_options *options,
                     context *ctx);

/* A program that prints the same. After a failure there is nothing to clear. */
bool braiding_program(standalone_program *program, const braiding *q,
                      const groupoid_options *options, context *ctx);
