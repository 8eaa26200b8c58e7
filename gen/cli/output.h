/* --output: standard output goes to a draft, which takes the file's place once it is complete. So a
   run that fails or is killed leaves the destination as it was. */
#pragma once

#include "gen/base/file.h"
#include "gen/verbs/verb.h"

/* Does nothing without --output. Call output_clear whether or not this succeeds. */
bool output_begin(file_draft *draft, const request *req, context *ctx);
void output_clear(file_draft *draft);
