/* The answers to Gordon's questions: as one result, as shards, or with the modules in a program. */
#pragma once

#include "gen/areas/cherednik/gordon/setup.h"
#include "gen/base/limit.h"
#include "gen/compiler/emit/program.h"
#include "gen/io/report/report.h"

extern const limit gordon_exact_limit, gordon_field_limit;

/* The caller frees the result, whose fields docs/gordon.md lists. */
bool gordon_solve(value **result, gordon_setup *setup, context *ctx);

/* Finds one part of the modules, and writes them to the sink as a shard. */
bool gordon_write_shard(gordon_setup *setup, shard_part part, const text_sink *sink, context *ctx);

/* The result of the whole job, from all its shards in order. `heading` is their job. */
bool gordon_merge(value **result, const value *heading, shard_reader *const *shards, size_t count,
                  context *ctx);

/* The program that rechecks the exact modules, and prints the result in this format and style. */
bool gordon_program(standalone_program *program, gordon_setup *setup, output_format format,
                    const report_style *style, context *ctx);
