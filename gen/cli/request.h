/* From the words of a command line to a request. */
#pragma once

#include "gen/verbs/catalog.h"

extern const limit memory_limit;

/* The words begin after the program's name. A request for help may have no verb, and then has the
   area as its object, if one was named. Call request_clear whether or not this succeeds. */
bool request_parse(request *req, report *out, char *const *words, size_t count, context *ctx);
void request_clear(request *req);

/* Turns the common options into the request's fields, and sets the limits. */
bool request_apply_options(request *req, context *ctx);
