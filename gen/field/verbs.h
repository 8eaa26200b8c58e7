/* The verbs of `weylc field`. */
#pragma once

#include "gen/cli/verb.h"

bool run_field_matrices(const request *req, error *err);
