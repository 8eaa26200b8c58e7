/* Running a kernel that reads the text of its lines itself, for verbs that must keep up with the
   disk. Verbs whose lines are expressions use gen/read/lines.h. */
#pragma once

#include "gen/cli/verb.h"
#include "runtime/line_pump.h"

typedef struct {
  const source *code;
  const char *function; /* the kernel's line_answerer */
  const void *settings;
  double tcc_seconds_per_byte;
} line_kernel;

/* Answers the request's arguments, or else standard input. A stream that outgrows tcc's code
   moves to cc's. */
bool stream_lines(const request *req, const line_kernel *job, error *err);

/* The same for a kernel whose single lines can outlast cc. `step` names another of its functions.
   While it runs, any thread may pass *handle to stream_best_step, even in the middle of a line, and
   gets that function in the best code so far. */
bool stream_long_lines(const request *req, const line_kernel *job, const char *step, void **handle,
                       error *err);
kernel_function stream_best_step(void *handle);
