/* The stopwatch behind --bench. The emitter, the kernel loader and the reporter switch it
   themselves, so a verb does so only to go back to planning. A branch's time is not counted. */
#pragma once

#include "gen/base/error.h"
#include "runtime/clock.h"

typedef enum { STAGE_PLAN, STAGE_EMIT, STAGE_COMPILE, STAGE_RUN, STAGE_REPORT, STAGE_COUNT } stage;

typedef struct {
  stage current;
  double since, spent[STAGE_COUNT];
} stopwatch;

/* Starts from zero, in STAGE_PLAN. */
void stages_start(context *ctx);

void stage_enter(context *ctx, stage next);

/* The time spent in each stage so far. */
void stages_read(double seconds[STAGE_COUNT], const context *ctx);
