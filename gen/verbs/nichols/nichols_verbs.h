#pragma once

#include "gen/verbs/verb.h"

extern const limit nichols_degree_limit;

bool run_nichols_table(const request *req, context *ctx);
bool run_nichols_relations(const request *req, context *ctx);
bool run_nichols_multiply(const request *req, context *ctx);
