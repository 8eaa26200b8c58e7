/* A loop whose steps run on several threads. */
#pragma once

#include <pthread.h>
#include <stddef.h>

#include "runtime/memory.h"

/* `worker` is below the number of threads, and no two running steps share one. */
typedef void (*parallel_step)(void *closure, size_t index, int worker);

typedef struct {
  pthread_mutex_t lock;
  size_t next, count;
  int workers;
  parallel_step step;
  void *closure;
} parallel_loop;

static inline void *parallel_work(void *argument) {
  parallel_loop *loop = argument;
  pthread_mutex_lock(&loop->lock);
  int worker = loop->workers++;
  while (loop->next < loop->count) {
    size_t index = loop->next++;
    pthread_mutex_unlock(&loop->lock);
    loop->step(loop->closure, index, worker);
    pthread_mutex_lock(&loop->lock);
  }
  pthread_mutex_unlock(&loop->lock);
  return NULL;
}

/* Runs the steps 0..count-1, starting them in order. A thread that cannot be created leaves its
   share to the others. */
static inline void parallel_for(int threads, size_t count, parallel_step step, void *closure) {
  parallel_loop loop = {.count = count, .step = step, .closure = closure};
  pthread_mutex_init(&loop.lock, NULL);
  size_t wanted = (size_t)threads < count ? (size_t)threads : count, started = 0;
  pthread_t *others = allocate(wanted, sizeof *others);
  while (started + 1 < wanted && pthread_create(&others[started], NULL, parallel_work, &loop) == 0)
    started++;
  parallel_work(&loop);
  while (started > 0) pthread_join(others[--started], NULL);
  free(others);
  pthread_mutex_destroy(&loop.lock);
}
