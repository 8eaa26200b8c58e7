/* roots and groupoid, which share one kernel. */
#pragma once

#include "gen/verbs/verb.h"

bool run_super(const request *req, context *ctx);
