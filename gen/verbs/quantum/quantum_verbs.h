/* The verbs of `weylc quantum`. */
#pragma once

#include "gen/verbs/verb.h"

bool run_quantum_table(const request *req, context *ctx);
bool run_quantum_multiply(const request *req, context *ctx);
bool run_quantum_convert(const request *req, context *ctx);
bool run_quantum_groebner(const request *req, context *ctx);
bool run_quantum_module(const request *req, context *ctx);
bool run_quantum_rmatrix(const request *req, context *ctx);
bool run_quantum_braid(const request *req, context *ctx);
