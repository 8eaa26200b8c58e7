/* What the functions of weylc.h have in common. Only they are visible outside the library. */
#pragma once

#pragma GCC visibility push(default)
#include "gen/api/weylc.h"
#pragma GCC visibility pop

#include "gen/verbs/request.h"

struct weylc_context {
  context inner;
  weylc_progress_function on_progress;
  weylc_note_function on_note;
  void *progress_data, *note_data;
};

/* Ends a computation. One that was cancelled counts as such even if it went on to succeed, so the
   caller then discards its result. */
weylc_status call_finish(weylc_context *owner, bool succeeded);

/* Puts a request together from the arguments of weylc_run. `wants_values` refuses the options that
   make a verb write text or files. Call request_clear whether or not this succeeds. */
bool call_request(request *req, report *out, const char *verb_name, const char *const *operands,
                  const weylc_option *options, bool wants_values, context *ctx);

/* Reads the JSON values that a verb has printed into a list. */
bool call_read_values(value **list, const buffer *text, context *ctx);

/* Frees a list, and returns its only item, or null if it is empty. */
value *call_only_value(value *list);

/* A weylc_value is a value under another name. */
static inline weylc_value *public_value(value *v) {
  return (weylc_value *)v;
}
