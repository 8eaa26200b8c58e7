/* From the words of a command line to a request. */
#pragma once

#include "gen/verbs/request.h"

/* The words begin after the program's name. A request for help may have no verb, and then has the
   area as its object, if one was named. Call request_clear whether or not this succeeds. */
bool request_parse(request *req, report *out, char *const *words, size_t count, context *ctx);

/* Completes the request, and puts the options that all verbs share into the context. */
bool request_apply_options(request *req, context *ctx);
