/* Brackets in one algebra, for lines that each hold two vectors. */
#pragma once

#include "gen/areas/lie/read/read.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/line_service.h"
#include "runtime/result_format.h"

extern const limit program_constants_limit;

/* The algebra is as lie_algebra_load takes it. Everything is borrowed for the call. */
typedef struct {
  const char *object;
  const field_choice *field;
  const char *isogeny;
  output_format format;
} bracket_options;

/* Both test the Jacobi identity first, unless the algebra is given by its type. */
bool lie_bracket_open(line_service *service, const bracket_options *options, context *ctx);
bool lie_bracket_program(standalone_program *program, const bracket_options *options, context *ctx);
