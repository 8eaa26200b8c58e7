#include "gen/jit/successor.h"

#include <dlfcn.h>
#include <stdatomic.h>
#include <time.h>

#include "gen/base/stage.h"
#include "runtime/parallel.h"

static const double PATIENCE = 0.1; /* as a part of the time that compiling takes */

struct kernel_successor {
  cc_job job;
  double cc_seconds;
  pthread_t thread;

  pthread_mutex_t lock;
  pthread_cond_t changed;
  double started; /* the compiler, or 0 */
  bool has_ended;

  atomic_bool is_on_offer;
  void *handle;
  error cause;
};

static double processor_seconds(void) {
  struct timespec used;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
  return (double)used.tv_sec + 1e-9 * (double)used.tv_nsec;
}

static void wait_until(kernel_successor *next, double moment) {
  struct timespec deadline = {(time_t)moment, (long)(1e9 * (moment - (double)(time_t)moment))};
  pthread_cond_timedwait(&next->changed, &next->lock, &deadline);
}

/* Only processor time counts, so that waiting for a user's next line starts nothing. */
static void watch_the_job(kernel_successor *next) {
  double processors = processor_count(), first = processor_seconds(), used = 0;
  pthread_mutex_lock(&next->lock);
  while (next->started == 0) {
    double before = seconds_now(), used_before = used;
    wait_until(next, before + PATIENCE / 2 * next->cc_seconds);
    double now = seconds_now();
    used = processor_seconds() - first;
    bool has_spare = used - used_before < (processors - 0.5) * (now - before);
    if (used >= (has_spare ? PATIENCE : processors) * next->cc_seconds) next->started = now;
  }
  pthread_mutex_unlock(&next->lock);
}

static void *compile_when_due(void *argument) {
  kernel_successor *next = argument;
  watch_the_job(next);
  next->handle = cc_compile(&next->job, &next->cause);
  next->is_on_offer = true;
  pthread_mutex_lock(&next->lock);
  next->has_ended = true;
  pthread_mutex_unlock(&next->lock);
  pthread_cond_broadcast(&next->changed);
  return NULL;
}

static void release(kernel_successor *next) {
  pthread_cond_destroy(&next->changed);
  pthread_mutex_destroy(&next->lock);
  free(next);
}

kernel_successor *successor_start(const cc_job *job, double cc_seconds) {
  kernel_successor *next = allocate_zeroed(1, sizeof *next);
  next->job = *job;
  next->cc_seconds = cc_seconds;
  pthread_mutex_init(&next->lock, NULL);
  pthread_condattr_t attributes;
  pthread_condattr_init(&attributes);
  pthread_condattr_setclock(&attributes, CLOCK_MONOTONIC);
  pthread_cond_init(&next->changed, &attributes);
  pthread_condattr_destroy(&attributes);
  if (pthread_create(&next->thread, NULL, compile_when_due, next) == 0) return next;
  release(next);
  return NULL;
}

void successor_hurry(kernel_successor *next) {
  pthread_mutex_lock(&next->lock);
  if (next->started == 0) next->started = seconds_now();
  pthread_mutex_unlock(&next->lock);
  pthread_cond_broadcast(&next->changed);
}

/* A compiler that is overdue is expected to need a while yet, in proportion. */
double successor_seconds_left(kernel_successor *next) {
  pthread_mutex_lock(&next->lock);
  double spent = next->started == 0 ? 0 : seconds_now() - next->started;
  pthread_mutex_unlock(&next->lock);
  return next->cc_seconds - spent > spent / 4 ? next->cc_seconds - spent : spent / 4;
}

void successor_wait(kernel_successor *next) {
  successor_hurry(next);
  pthread_mutex_lock(&next->lock);
  while (!next->has_ended) pthread_cond_wait(&next->changed, &next->lock);
  pthread_mutex_unlock(&next->lock);
}

bool successor_take(kernel_successor *next, void **handle, error *err) {
  if (!next->is_on_offer || !atomic_exchange(&next->is_on_offer, false)) return false;
  *handle = next->handle;
  *err = next->cause;
  return true;
}

void successor_free(kernel_successor *next) {
  workspace_cancel(&next->job.claim);
  successor_hurry(next);
  pthread_join(next->thread, NULL);
  if (next->is_on_offer && next->handle) dlclose(next->handle);
  cc_job_clear(&next->job);
  release(next);
}
