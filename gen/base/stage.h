/* The stopwatch behind --bench. The emitter, the kernel loader and the reporter switch it
   themselves, so a verb does so only to go back to planning. Other threads' calls are ignored. */
#pragma once

#include "runtime/clock.h"

typedef enum { STAGE_PLAN, STAGE_EMIT, STAGE_COMPILE, STAGE_RUN, STAGE_REPORT, STAGE_COUNT } stage;

/* Starts timing the calling thread, in STAGE_PLAN. */
void stages_start(void);

void stage_enter(stage next);

/* The time spent in each stage so far. */
void stages_read(double seconds[STAGE_COUNT]);
