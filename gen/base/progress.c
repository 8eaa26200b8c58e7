#include "gen/base/progress.h"

static const double SECONDS_BETWEEN_REPORTS = 0.1;

bool progress_is_watched(const context *ctx) {
  return ctx->shared->observer.on_progress != NULL;
}

void progress_begin(context *ctx, const char *task, double total) {
  if (++ctx->open_tasks > 1 || ctx->is_branch) return;
  context_shared *shared = ctx->shared;
  pthread_mutex_lock(&shared->lock);
  shared->progress = (progress_state){.task = task, .total = total};
  shared->task_started = seconds_now();
  shared->next_report = SECONDS_BETWEEN_REPORTS;
  pthread_mutex_unlock(&shared->lock);
}

bool progress_advance(const context *ctx, double amount) {
  context_shared *shared = ctx->shared;
  if (ctx->open_tasks == 0 || !progress_is_watched(ctx)) return !context_is_cancelled(ctx);
  pthread_mutex_lock(&shared->lock);
  progress_state *state = &shared->progress;
  /* The steps of an inner task only show that the outer one is alive. */
  if (ctx->open_tasks == 1) state->done += amount;
  double seconds = seconds_now() - shared->task_started;
  if (state->task && seconds >= shared->next_report) {
    state->seconds = seconds;
    shared->next_report = seconds + SECONDS_BETWEEN_REPORTS;
    shared->observer.on_progress(shared->observer.closure, state);
  }
  pthread_mutex_unlock(&shared->lock);
  return !context_is_cancelled(ctx);
}

/* The observer hears of the end only of a task that it has heard of. */
void progress_end(context *ctx) {
  if (--ctx->open_tasks > 0 || ctx->is_branch) return;
  context_shared *shared = ctx->shared;
  pthread_mutex_lock(&shared->lock);
  shared->progress.task = NULL;
  if (shared->progress.seconds > 0)
    shared->observer.on_progress(shared->observer.closure, &shared->progress);
  pthread_mutex_unlock(&shared->lock);
}

static bool advance_context(const void *ctx, double amount) {
  return progress_advance(ctx, amount);
}

progress_hook progress_hook_of(const context *ctx) {
  return (progress_hook){advance_context, ctx};
}
