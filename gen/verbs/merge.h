/* `weylc merge`: checks that the files are all the shards of one job, and has their verb join them.
 */
#pragma once

#include "gen/verbs/verb.h"

bool run_merge(const request *req, context *ctx);
