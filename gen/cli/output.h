/* --output: standard output goes to a nameless file, which gets its name once it is complete.
   So a run that fails or is killed leaves the destination as it was. */
#pragma once

#include "gen/verbs/verb.h"

typedef struct {
  buffer path, draft; /* both empty if there is nothing to finish */
  bool draft_exists;
} output_file;

/* Does nothing without --output. Call output_clear whether or not this succeeds. */
bool output_begin(output_file *file, const request *req, context *ctx);
bool output_finish(output_file *file, context *ctx);
void output_clear(output_file *file);
