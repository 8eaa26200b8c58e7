#pragma once

#include "gen/verbs/verb.h"

bool run_nichols_braiding(const request *req, context *ctx);
bool run_nichols_classify(const request *req, context *ctx);
bool run_nichols_scan(const request *req, context *ctx);
bool merge_nichols_scan(const request *req, const value *job, shard_reader *const *shards,
                        size_t count, context *ctx);

extern const limit scan_size_limit, scan_trials_limit;
