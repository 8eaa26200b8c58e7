/* The verbs of `weylc module`. */
#pragma once

#include "gen/verbs/verb.h"

bool run_module_factors(const request *req, context *ctx);
bool run_module_isomorphism(const request *req, context *ctx);
bool run_module_head(const request *req, context *ctx);
