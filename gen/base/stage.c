#include "gen/base/stage.h"

#include <string.h>

#include "gen/base/context.h"

void stages_start(context *ctx) {
  ctx->stopwatch = (stopwatch){.since = seconds_now()};
}

void stage_enter(context *ctx, stage next) {
  stopwatch *watch = &ctx->stopwatch;
  if (next == watch->current) return;
  double now = seconds_now();
  watch->spent[watch->current] += now - watch->since;
  watch->since = now;
  watch->current = next;
}

void stages_read(double seconds[STAGE_COUNT], const context *ctx) {
  const stopwatch *watch = &ctx->stopwatch;
  memcpy(seconds, watch->spent, sizeof watch->spent);
  seconds[watch->current] += seconds_now() - watch->since;
}
