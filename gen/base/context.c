#include "gen/base/context.h"

#include "gen/base/system.h"
#include "gen/base/workspace.h"
#include "runtime/buffer.h"

void context_init(context *ctx) {
  *ctx = (context){.threads = usable_processors(),
                   .seed = 1,
                   .input = -1,
                   .shared = allocate_zeroed(1, sizeof *ctx->shared)};
  ctx->shared->processors = ctx->threads;
  if (ctx->threads > MOST_THREADS) ctx->threads = MOST_THREADS;
  ctx->shared->workspace = workspace_new();
  pthread_mutex_init(&ctx->shared->lock, NULL);
}

void context_clear(context *ctx) {
  pthread_mutex_destroy(&ctx->shared->lock);
  workspace_free(ctx->shared->workspace);
  free(ctx->shared->limits);
  free(ctx->shared);
}

context context_branch(const context *ctx) {
  return (context){.threads = ctx->threads,
                   .seed = ctx->seed,
                   .jit = ctx->jit,
                   .input = ctx->input,
                   .shared = ctx->shared,
                   .is_branch = true,
                   .open_tasks = ctx->open_tasks};
}

bool context_take_failure(context *ctx, const context *branch) {
  ctx->status = branch->status;
  memcpy(ctx->message, branch->message, sizeof ctx->message);
  return false;
}

bool context_is_cancelled(const context *ctx) {
  return atomic_load_explicit(&ctx->shared->is_cancelled, memory_order_relaxed);
}

bool context_goes_on(context *ctx) {
  return !context_is_cancelled(ctx) || fail(ctx, STATUS_CANCELLED, "the work was cancelled");
}

void context_note(const context *ctx, const char *format, ...) {
  context_shared *shared = ctx->shared;
  buffer text = {0};
  va_list arguments;
  va_start(arguments, format);
  buffer_vprintf(&text, format, arguments);
  va_end(arguments);
  pthread_mutex_lock(&shared->lock);
  if (shared->observer.on_note) shared->observer.on_note(shared->observer.closure, text.data);
  pthread_mutex_unlock(&shared->lock);
  buffer_clear(&text);
}
