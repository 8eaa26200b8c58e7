/* The numbers of elements of each length, from the growth series. */
#pragma once

#include "gen/areas/coxeter/series.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/report/report.h"

extern const limit growth_length_limit;

typedef struct {
  fmpz_poly_q_t series;
  fmpz *counts; /* of the lengths 0 to `longest` */
  size_t longest;
} growth;

bool coxeter_growth(growth *result, const coxeter_matrix *matrix, size_t longest, context *ctx);
void growth_clear(growth *result);

bool coxeter_growth_program(standalone_program *program, const coxeter_matrix *matrix,
                            size_t longest, output_format format, context *ctx);

/* Fails if counting up to this length, or depth, is past the limit. */
bool check_counted_length(size_t longest, const char *noun, context *ctx);

/* A record whose one field is the list `counts`. */
value *counts_value(const uint64_t *counts, size_t count);
