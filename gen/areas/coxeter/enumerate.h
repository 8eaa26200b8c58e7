/* The normal forms of all elements up to a length, in constant memory. */
#pragma once

#include "gen/areas/coxeter/matrix.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/report/report.h"
#include "gen/io/report/shard.h"

extern const limit enumeration_limit;

typedef struct {
  size_t shortest, longest;
  bool counts_only, in_dictionary_order, inverse_shortlex;
  shard_part shard;
} enumeration_options;

/* Reports the elements as lines, or else their counts by length. A part of the job writes a shard
   instead. */
bool coxeter_enumerate(report *out, const coxeter_matrix *matrix, enumeration_options options,
                       context *ctx);

bool coxeter_enumeration_program(standalone_program *program, const coxeter_matrix *matrix,
                                 enumeration_options options, output_format format, context *ctx);
