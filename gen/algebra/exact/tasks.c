#include "gen/algebra/exact/tasks.h"

#include <flint/flint.h>
#include <stdatomic.h>

#include "gen/base/progress.h"
#include "runtime/parallel.h"

typedef struct {
  exact_task task;
  void *context;
  pthread_t caller;
  error *err;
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

static void run_task(void *context, size_t index, int worker) {
  (void)worker;
  task_loop *loop = context;
  if (!pthread_equal(pthread_self(), loop->caller)) pthread_setspecific(has_cache, &has_cache);
  error cause;
  if (!loop->failed && !loop->task(loop->context, index, &cause) &&
      !atomic_exchange(&loop->failed, true))
    *loop->err = cause;
  progress_advance(1);
}

bool run_exact_tasks(const char *title, int threads, size_t count, exact_task task, void *context,
                     error *err) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, create_key);
  task_loop loop = {task, context, pthread_self(), err, false};
  progress_begin(title, (double)count);
  parallel_for(threads, count, run_task, &loop);
  progress_end();
  return !loop.failed;
}
