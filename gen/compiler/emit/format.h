/* The user's choice of format, as a constant of generated code. */
#pragma once

#include "gen/compiler/emit/source.h"
#include "runtime/result_writer.h"

/* Includes runtime/result_format.h, and writes a line such as `#define FORMAT FORMAT_GAP`. */
void source_define_format(source *code, output_format format);

/* Includes runtime/result_writer.h, and defines the scope as `static const gap_scope SCOPE`. */
void source_define_scope(source *code, const gap_scope *scope);
