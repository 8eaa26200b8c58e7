#include "gen/algebra/exact/tasks.h"

#include <flint/flint.h>
#include <stdatomic.h>

#include "gen/base/progress.h"
#include "runtime/parallel.h"

typedef struct {
  exact_task task;
  void *closure;
  pthread_t caller;
  context *ctx;
  atomic_bool failed;
} task_loop;

static pthread_key_t has_cache;

static void release_cache(void *unused) {
  (void)unused;
  flint_cleanup();
}

static void create_key(void) {
  pthread_key_create(&has_cache, release_cache);
}

static void run_task(void *closure, size_t index, int worker) {
  (void)worker;
  task_loop *loop = closure;
  if (!pthread_equal(pthread_self(), loop->caller)) pthread_setspecific(has_cache, &has_cache);
  context cause = context_branch(loop->ctx);
  if (!loop->failed && !(context_goes_on(&cause) && loop->task(loop->closure, index, &cause)) &&
      !atomic_exchange(&loop->failed, true))
    context_take_failure(loop->ctx, &cause);
  progress_advance(loop->ctx, 1);
}

bool run_exact_tasks(const char *title, int threads, size_t count, exact_task task, void *closure,
                     context *ctx) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, create_key);
  task_loop loop = {task, closure, pthread_self(), ctx, false};
  progress_begin(ctx, title, (double)count);
  parallel_for(threads, count, run_task, &loop);
  progress_end(ctx);
  return !loop.failed;
}
