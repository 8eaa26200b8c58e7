/* What the programs of `bracket` and `chevalley` share. */
#pragma once

#include "gen/areas/lie/algebra.h"
#include "gen/compiler/emit/program.h"

/* Defines DIMENSION and IS_RATIONAL, and the field for templates/lie/number.h. */
void emit_field(source *code, const lie_algebra *algebra, bool needs_matrices);

/* Defines the name as a string. */
void emit_string(source *code, const char *name, const char *text);

/* Starts a program whose title is the subject followed by a description of the algebra. */
void lie_program_init(standalone_program *program, const lie_algebra *algebra, const char *subject,
                      const char *notes, context *ctx);
