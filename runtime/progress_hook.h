/* How a kernel tells its caller of progress, and learns that it is to stop. All zeros is a hook
   that nobody listens to. */
#pragma once

#include <stdbool.h>

typedef struct {
  bool (*advance)(const void *closure, double amount);
  const void *closure;
} progress_hook;

/* Reports so much more work as done. False means that the answer is no longer wanted. Any thread
   may call it; a few times a millisecond costs nothing. */
static inline bool report_progress(progress_hook hook, double amount) {
  return !hook.advance || hook.advance(hook.closure, amount);
}
