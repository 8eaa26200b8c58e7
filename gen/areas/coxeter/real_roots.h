/* The positive real roots of a Kac-Moody algebra, up to a depth. Simple roots have the depth 1. */
#pragma once

#include "gen/areas/coxeter/matrix.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/report/report.h"

extern const limit real_roots_limit;

/* Sets a record of their `counts` by depth, and if `is_listed` of their coordinates as
   `roots_by_depth`. */
bool real_roots_find(value **result, const cartan_matrix *matrix, size_t depth, bool is_listed,
                     context *ctx);

/* The depth of the deepest root, or 0 unless the type is finite. */
size_t real_roots_greatest_depth(const cartan_matrix *matrix);

bool real_roots_program(standalone_program *program, const cartan_matrix *matrix, size_t depth,
                        output_format format, context *ctx);
