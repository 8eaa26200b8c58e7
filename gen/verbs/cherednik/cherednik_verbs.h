/* The verbs on Cherednik algebras. */
#pragma once

#include "gen/verbs/cherednik/parameter_options.h"

bool run_cherednik_multiply(const request *req, context *ctx);
bool run_cherednik_poisson(const request *req, context *ctx);
bool open_cherednik_multiply(line_service *service, const request *req, context *ctx);
bool open_cherednik_poisson(line_service *service, const request *req, context *ctx);
bool run_cherednik_euler(const request *req, context *ctx);
bool run_cherednik_verma(const request *req, context *ctx);
