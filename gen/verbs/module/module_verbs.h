/* The verbs of `weylc module`. */
#pragma once

#include "gen/areas/module/family.h"
#include "gen/verbs/verb.h"

/* From the object and the further arguments, with --field and --rows. */
bool read_modules(module_family *family, const request *req, context *ctx);

bool run_module_factors(const request *req, context *ctx);
bool run_module_isomorphism(const request *req, context *ctx);
bool run_module_head(const request *req, context *ctx);
