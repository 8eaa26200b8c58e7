/* The verbs of `weylc reflection`. */
#pragma once

#include "gen/verbs/verb.h"

bool run_reflection_info(const request *req, context *ctx);
bool run_reflection_reflections(const request *req, context *ctx);
bool run_reflection_classes(const request *req, context *ctx);
bool run_reflection_characters(const request *req, context *ctx);
bool run_reflection_representations(const request *req, context *ctx);
bool run_reflection_invariants(const request *req, context *ctx);
bool run_reflection_act(const request *req, context *ctx);
bool open_reflection_act(line_service *service, const request *req, context *ctx);
