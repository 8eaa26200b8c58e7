/* What the programs of `bracket` and `chevalley` share. */
#pragma once

#include "gen/areas/lie/algebra.h"
#include "gen/verbs/verb.h"

/* Defines DIMENSION and IS_RATIONAL, and the field for templates/lie/number.h. */
void emit_ground(source *code, const lie_algebra *algebra, bool needs_matrices);

/* Defines the name as a string. */
void emit_string(source *code, const char *name, const char *text);

bool save_lie_program(const source *code, const request *req, const lie_algebra *algebra,
                      const char *subject, const char *notes, context *ctx);
