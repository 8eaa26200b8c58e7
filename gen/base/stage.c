#include "gen/base/stage.h"

#include <string.h>

static _Thread_local struct {
  stage current;
  double since, spent[STAGE_COUNT];
} stopwatch;

void stages_start(void) {
  memset(&stopwatch, 0, sizeof stopwatch);
  stopwatch.since = seconds_now();
}

void stage_enter(stage next) {
  if (next == stopwatch.current) return;
  double now = seconds_now();
  stopwatch.spent[stopwatch.current] += now - stopwatch.since;
  stopwatch.since = now;
  stopwatch.current = next;
}

void stages_read(double seconds[STAGE_COUNT]) {
  memcpy(seconds, stopwatch.spent, sizeof stopwatch.spent);
  seconds[stopwatch.current] += seconds_now() - stopwatch.since;
}
