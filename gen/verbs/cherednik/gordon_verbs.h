/* The verb `cherednik gordon`. */
#pragma once

#include "gen/verbs/verb.h"

extern const limit gordon_exact_limit, gordon_field_limit;

bool run_gordon(const request *req, context *ctx);
bool merge_gordon(const request *req, const value *job, shard_reader *const *shards, size_t count,
                  context *ctx);
