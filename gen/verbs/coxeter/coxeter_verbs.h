/* The verbs of `weylc coxeter`. */
#pragma once

#include "gen/areas/coxeter/matrix.h"
#include "gen/verbs/verb.h"

extern const limit word_length_limit, growth_length_limit, real_roots_limit;

bool run_coxeter_info(const request *req, context *ctx);
bool run_coxeter_diagram(const request *req, context *ctx);
bool run_coxeter_table(const request *req, context *ctx);
bool run_coxeter_roots(const request *req, context *ctx);
bool report_root_picture(const request *req, const coxeter_matrix *matrix, context *ctx);
bool run_coxeter_real_roots(const request *req, context *ctx);
bool run_coxeter_words(const request *req, context *ctx);
bool run_coxeter_growth(const request *req, context *ctx);
bool run_coxeter_enumerate(const request *req, context *ctx);
bool merge_coxeter_enumerate(const request *req, const value *job, shard_reader *const *shards,
                             size_t count, context *ctx);
