/* The kernel and the program of `nichols multiply`. */
#pragma once

#include "gen/areas/nichols/algebra/plan.h"

/* Defines a nichols_answerer `nichols_answer` and a nichols_closer `nichols_close`. It derives the
   relations that its lines need, so that a low degree never waits for a large table. */
void emit_nichols_kernel(source *code, const nichols_plan *plan);

/* Saves the program that --emit asks for, with the whole table baked in. */
bool save_nichols_program(const request *req, const nichols_plan *plan,
                          const nichols_settings *settings, context *ctx);
