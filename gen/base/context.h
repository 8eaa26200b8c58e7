/* What a computation needs to know besides its input: its limits, seed and threads, whom to tell of
   its progress, and whether it has been cancelled. A context also holds the latest failure.

   One thread at a time may pass a context to a function that can fail or that begins a task.
   Another thread takes a branch of it, which shares the limits, the progress and the cancelling.
   Any thread may call the functions that take a `const context *`. */
#pragma once

#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>

#include "gen/base/error.h"
#include "gen/base/stage.h"

typedef enum { BACKEND_AUTO, BACKEND_TCC, BACKEND_CC } backend;

/* The widest vector path that cc's code and the primitives may take. */
typedef enum { VECTORS_NATIVE, VECTORS_AVX2, VECTORS_NONE } vector_path;

/* How kernels are compiled. All zeros is the default. */
typedef struct {
  backend backend;
  vector_path vectors;
  bool bypass_cache;
} jit_options;

typedef struct {
  const char *task;   /* NULL once it has ended */
  double done, total; /* in the task's own unit; the total is 0 if it is unknown */
  double seconds;     /* since it began */
} progress_state;

/* Who hears from a computation. Both functions may be NULL. They are called from any of its
   threads, but never two at once. */
typedef struct {
  void (*on_progress)(void *closure, const progress_state *state);
  void (*on_note)(void *closure, const char *text); /* of a trouble that did not stop the work */
  void *closure;
} observer;

typedef struct limit_setting limit_setting;
typedef struct workspace workspace;

/* What a context has in common with its branches. */
typedef struct {
  observer observer;
  atomic_bool is_cancelled;
  limit_setting *limits;
  size_t limit_count, limit_capacity;
  workspace *workspace;
  int processors; /* that this process can keep busy */

  pthread_mutex_t lock; /* guards what follows, and the calls of the observer */
  progress_state progress;
  double task_started, next_report;
} context_shared;

enum { MOST_THREADS = 1024 };

struct context {
  int threads;
  uint64_t seed;
  jit_options jit;
  int input; /* the descriptor that the object `-` names, or -1 */

  failure_kind status;
  char message[1024];

  context_shared *shared;
  bool is_branch;
  int open_tasks;
  stopwatch stopwatch;
};

/* With a thread for each processor, the seed 1, the usual limits, no observer and no input. */
void context_init(context *ctx);
void context_clear(context *ctx);

/* For another thread, or for an attempt whose failure does not matter. It needs no clearing, and is
   valid as long as the context is. */
context context_branch(const context *ctx);

/* Makes the branch's failure the context's, and returns false. */
bool context_take_failure(context *ctx, const context *branch);

/* Whether somebody has asked the computation to stop. It may then end with any failure. */
bool context_is_cancelled(const context *ctx);

/* True unless the computation is cancelled, which is a failure. */
bool context_goes_on(context *ctx);

void context_note(const context *ctx, const char *format, ...) PRINTF_LIKE(2);
