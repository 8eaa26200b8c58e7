/* The verbs of `weylc field`. */
#pragma once

#include "gen/verbs/verb.h"

bool run_field_matrices(const request *req, context *ctx);
bool open_field_matrices(line_service *service, const request *req, context *ctx);
