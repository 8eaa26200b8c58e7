#include "gen/algebra/exact/tasks.h"

#include <flint/flint.h>
#include <stdatomic.h>

#include "gen/base/progress.h"
#include "runtime/parallel.h"

typedef struct {
  exact_task task;
  void *closure;
  size_t count;
  pthread_t caller;
  context *ctx;
  atomic_size_t next;
  atomic_bool failed;
} task_loop;

/* Takes tasks until none is left, so that a thread releases FLINT's cache only once. */
static void run_worker(void *closure, size_t index, int worker) {
  (void)index;
  (void)worker;
  task_loop *loop = closure;
  for (size_t next; !loop->failed && (next = loop->next++) < loop->count;) {
    context cause = context_branch(loop->ctx);
    bool ok = context_goes_on(&cause) && loop->task(loop->closure, next, &cause);
    if (!ok && !atomic_exchange(&loop->failed, true)) context_take_failure(loop->ctx, &cause);
    progress_advance(loop->ctx, 1);
  }
  if (!pthread_equal(pthread_self(), loop->caller)) flint_cleanup();
}

bool run_exact_tasks(const char *title, int threads, size_t count, exact_task task, void *closure,
                     context *ctx) {
  task_loop loop = {task, closure, count, pthread_self(), ctx, 0, false};
  progress_begin(ctx, title, (double)count);
  parallel_for(threads, FLINT_MIN((size_t)threads, count), run_worker, &loop);
  progress_end(ctx);
  return !loop.failed;
}
