/* An object that is ready to answer lines, such as products in one algebra. It keeps its kernel and
   whatever that remembers, so a further line costs little. The command streams its input through
   one, and the library's handles hold one. */
#pragma once

#include "gen/base/sink.h"
#include "runtime/line_pump.h"

/* It has one of the two functions that answer. Up to `most_workers` threads may call that at once,
   each with its own `worker` number and its own branch of the context that opened the service. */
typedef struct {
  void *object;
  int most_workers;

  /* Appends the answer to one line, with its line end, or nothing if the line asks nothing. After
     a failure the service must still answer later lines. The line is plain text, as in read/text.h.
     Long work calls progress_advance on `ctx`, which returns false also when an earlier line has
     failed. */
  bool (*answer_line)(void *object, int worker, buffer *out, const char *line, place where,
                      context *ctx);

  /* For a kernel that reads the text itself, and so keeps up with the disk. */
  line_answerer answer_block;
  const void *settings; /* for `answer_block`; the object owns them */

  void (*clear)(void *object);

  /* Whether `answer_line` advances the progress, by 1 in all for a line. Otherwise it passes 0. */
  bool counts_progress;

  /* Optional, for a service with one worker whose answers can be huge. Until it is called again
     with NULL, `answer_line` may write `out` to this sink and empty it. */
  void (*lend_sink)(void *object, const text_sink *sink);
} line_service;

/* Accepts a zeroed service. */
void line_service_clear(line_service *service);

/* Appends the answer to one line, as worker 0. */
bool line_service_answer(const line_service *service, buffer *out, const char *line, place where,
                         context *ctx);

/* Answers the lines in order, and stops at the first that fails. With no lines, it reads them from
   the context's input. */
bool line_service_run(const line_service *service, const char *const *lines, size_t count,
                      const text_sink *sink, context *ctx);
