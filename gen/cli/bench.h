/* --bench: runs a request once on each back end, without the cache, and reports each stage's time.
 */
#pragma once

#include "gen/verbs/verb.h"

bool bench_request(const request *req, context *ctx);
