/* Telling a context's observer how far the work has come. Only the outermost task is reported, and
   no task that a branch begins. */
#pragma once

#include "gen/base/context.h"
#include "runtime/progress_hook.h"

/* `total` is the amount of work in any unit, or 0 if it is unknown. `task` is borrowed. */
void progress_begin(context *ctx, const char *task, double total);
void progress_end(context *ctx);

/* Any thread may call it. It returns false once the work is cancelled, and the caller then stops.
 */
bool progress_advance(const context *ctx, double amount);

/* progress_advance, for a kernel to call. It borrows the context. */
progress_hook progress_hook_of(const context *ctx);

/* Whether anybody hears of progress, so that estimating a total is worth its time. */
bool progress_is_watched(const context *ctx);
