/* The verbs of `weylc coxeter`. */
#pragma once

#include "gen/verbs/verb.h"
#include "gen/areas/coxeter/matrix.h"

extern const limit word_length_limit, growth_length_limit, real_roots_limit;

bool run_coxeter_info(const request *req, error *err);
bool run_coxeter_diagram(const request *req, error *err);
bool run_coxeter_table(const request *req, error *err);
bool run_coxeter_roots(const request *req, error *err);
bool report_root_picture(const request *req, const coxeter_matrix *matrix, error *err);
bool run_coxeter_real_roots(const request *req, error *err);
bool run_coxeter_words(const request *req, error *err);
bool run_coxeter_growth(const request *req, error *err);
bool run_coxeter_enumerate(const request *req, error *err);
bool merge_coxeter_enumerate(const request *req, const value *job, shard_reader *const *shards,
                             size_t count, error *err);
