/* Running a kernel that reads the text of its lines itself, for verbs that must keep up with the
   disk. Verbs whose lines are expressions use gen/io/read/lines.h. */
#pragma once

#include "gen/verbs/verb.h"
#include "runtime/line_pump.h"

typedef struct {
  source *code;
  const char *function; /* the kernel's line_answerer */
  const void *settings;
} line_kernel;

/* Answers the request's arguments, or else standard input. */
bool stream_lines(const request *req, const line_kernel *job, context *ctx);
