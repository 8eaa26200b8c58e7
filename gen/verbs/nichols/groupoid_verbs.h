#pragma once

#include "gen/verbs/verb.h"

/* A verb that reads a braiding lists this among its options. */
#define BRAIDING_Q_OPTION \
  { "q", "VALUE", "With a Cartan type, the label of the short roots; by default a parameter q" }

bool run_nichols_roots(const request *req, context *ctx);
bool run_nichols_lyndon(const request *req, context *ctx);
bool run_nichols_groupoid(const request *req, context *ctx);
bool open_nichols_classify(line_service *service, const request *req, context *ctx);
bool run_nichols_classify(const request *req, context *ctx);
bool run_nichols_scan(const request *req, context *ctx);
bool merge_nichols_scan(const request *req, const value *job, shard_reader *const *shards,
                        size_t count, context *ctx);
