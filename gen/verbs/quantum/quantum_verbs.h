/* The verbs of `weylc quantum`. */
#pragma once

#include "gen/areas/quantum/group.h"
#include "gen/verbs/verb.h"

/* The value of an option that is named with its dashes, such as "--weight". */
named_text request_named_text(const request *req, const char *name);

/* The type, --q and --char, and the word of this option unless that is NULL. */
bool quantum_options_read(quantum_options *options, const request *req, const char *word_option,
                          context *ctx);

bool run_quantum_table(const request *req, context *ctx);
bool run_quantum_products(const request *req, context *ctx);
bool run_quantum_groebner(const request *req, context *ctx);
bool run_quantum_module(const request *req, context *ctx);
bool run_quantum_rmatrix(const request *req, context *ctx);
bool run_quantum_braid(const request *req, context *ctx);

bool open_quantum_products(line_service *service, const request *req, context *ctx);
bool open_quantum_groebner(line_service *service, const request *req, context *ctx);
bool open_quantum_braid(line_service *service, const request *req, context *ctx);
