#include <flint/flint.h>
#include <inttypes.h>

#include "gen/api/calls.h"

const char *weylc_version(void) {
  return WEYLC_VERSION;
}

static void pass_on_progress(void *closure, const progress_state *state) {
  weylc_context *owner = closure;
  if (!owner->on_progress(owner->progress_data, state->task, state->done, state->total))
    weylc_cancel(owner);
}

static void pass_on_note(void *closure, const char *text) {
  weylc_context *owner = closure;
  if (owner->on_note) owner->on_note(owner->note_data, text);
}

weylc_context *weylc_context_new(void) {
  weylc_context *owner = allocate_zeroed(1, sizeof *owner);
  context_init(&owner->inner);
  owner->inner.shared->observer = (observer){.on_note = pass_on_note, .closure = owner};
  return owner;
}

void weylc_context_free(weylc_context *ctx) {
  if (ctx) context_clear(&ctx->inner);
  free(ctx);
  flint_cleanup();
}

const char *weylc_message(const weylc_context *ctx) {
  return ctx->inner.message;
}

static weylc_status status_of(context *ctx, bool succeeded) {
  if (succeeded) {
    ctx->status = STATUS_OK;
    ctx->message[0] = '\0';
  }
  return (weylc_status)ctx->status;
}

weylc_status call_finish(weylc_context *owner, bool succeeded) {
  context *ctx = &owner->inner;
  if (context_goes_on(ctx)) return status_of(ctx, succeeded);
  ctx->shared->is_cancelled = false;
  return WEYLC_CANCELLED;
}

weylc_status weylc_set_threads(weylc_context *ctx, int threads) {
  context *inner = &ctx->inner;
  bool is_valid = threads >= 1 && threads <= MOST_THREADS;
  if (is_valid) inner->threads = threads;
  return status_of(inner, is_valid || fail(inner, STATUS_INPUT,
                                           "the number of threads is from 1 to %d, and not %d",
                                           MOST_THREADS, threads));
}

weylc_status weylc_set_seed(weylc_context *ctx, int64_t seed) {
  context *inner = &ctx->inner;
  if (seed >= 0) inner->seed = (uint64_t)seed;
  return status_of(inner, seed >= 0 || fail(inner, STATUS_INPUT, "a seed is not negative"));
}

static bool find_choice(int *position, const char *choices, const char *text, context *ctx) {
  *position = choice_position(choices, text);
  return *position >= 0 ||
         fail(ctx, STATUS_INPUT, "the choices are %s, and not '%s'", choices, text);
}

weylc_status weylc_set_backend(weylc_context *ctx, const char *name) {
  int position;
  bool is_known = find_choice(&position, BACKEND_NAMES, name, &ctx->inner);
  if (is_known) ctx->inner.jit.backend = (backend)position;
  return status_of(&ctx->inner, is_known);
}

weylc_status weylc_set_vectors(weylc_context *ctx, const char *name) {
  int position;
  bool is_known = find_choice(&position, VECTOR_PATH_NAMES, name, &ctx->inner);
  if (is_known) ctx->inner.jit.vectors = (vector_path)position;
  return status_of(&ctx->inner, is_known);
}

static bool set_limit(context *ctx, const char *name, uint64_t size) {
  const limit *bound;
  if (!limit_find(&bound, name, strlen(name), ctx)) return false;
  if (bound == &memory_limit)
    return fail(ctx, STATUS_INPUT,
                "the limit 'memory' bounds a whole process, so only the command has it");
  if (bound->ceiling && size > bound->ceiling)
    return fail(ctx, STATUS_INPUT, "the limit '%s' can be at most %" PRIu64, name, bound->ceiling);
  limit_set(ctx, bound, size);
  return true;
}

weylc_status weylc_set_limit(weylc_context *ctx, const char *name, uint64_t size) {
  return status_of(&ctx->inner, set_limit(&ctx->inner, name, size));
}

void weylc_on_progress(weylc_context *ctx, weylc_progress_function function, void *data) {
  ctx->on_progress = function;
  ctx->progress_data = data;
  ctx->inner.shared->observer.on_progress = function ? pass_on_progress : NULL;
}

/* A handle's compiler may send a note between two calls. */
void weylc_on_note(weylc_context *ctx, weylc_note_function function, void *data) {
  pthread_mutex_lock(&ctx->inner.shared->lock);
  ctx->on_note = function;
  ctx->note_data = data;
  pthread_mutex_unlock(&ctx->inner.shared->lock);
}

void weylc_cancel(weylc_context *ctx) {
  ctx->inner.shared->is_cancelled = true;
}
