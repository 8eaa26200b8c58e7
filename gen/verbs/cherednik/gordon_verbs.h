/* The verb `cherednik gordon`. */
#pragma once

#include "gen/verbs/verb.h"

/* The result for people, with a section for each family. */
extern const report_style gordon_style;

bool run_gordon(const request *req, context *ctx);
bool merge_gordon(const request *req, const value *job, shard_reader *const *shards, size_t count,
                  context *ctx);
