#pragma once

#include "gen/verbs/verb.h"

bool run_nichols_braiding(const request *req, error *err);
bool run_nichols_classify(const request *req, error *err);
bool run_nichols_scan(const request *req, error *err);
bool merge_nichols_scan(const request *req, const value *job, shard_reader *const *shards,
                        size_t count, error *err);

extern const limit scan_size_limit, scan_trials_limit;
