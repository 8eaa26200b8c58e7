#include "gen/cli/process.h"

#include <errno.h>
#include <flint/flint.h>
#include <gmp.h>
#include <signal.h>
#include <sys/resource.h>

#include "gen/base/system.h"
#include "gen/base/workspace.h"
#include "gen/verbs/catalog.h"

static const int ENDINGS[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGPIPE, SIGTERM,
                              SIGUSR1, SIGUSR2, SIGALRM, SIGXCPU, SIGABRT};

static _Atomic(workspace *) compiler_workspace;
static _Atomic(const file_draft *) output_draft;
static uint64_t room_for_stacks;

/* The runtime's allocator gives up by aborting, with ENOMEM in errno. Any other signal goes on to
   its default action. */
static void clean_up_and_end(int number) {
  bool is_out_of_memory = number == SIGABRT && errno == ENOMEM;
  workspace *space = compiler_workspace;
  if (space) workspace_abandon(space);
  const file_draft *draft = output_draft;
  if (draft) file_draft_abandon(draft);
  if (is_out_of_memory) exit_for_want_of_memory(room_for_stacks);
  signal(number, SIG_DFL);
  raise(number);
}

/* A signal that is ignored, as under nohup, stays so. */
static void watch_for_the_end(void) {
  struct sigaction ours = {.sa_handler = clean_up_and_end}, before;
  sigfillset(&ours.sa_mask);
  for (size_t i = 0; i < sizeof ENDINGS / sizeof *ENDINGS; i++) {
    if (sigaction(ENDINGS[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
      sigaction(ENDINGS[i], &ours, NULL);
  }
}

static void *allocate_bytes(size_t size) {
  return allocate(size, 1);
}

static void *reallocate_bytes(void *block, size_t size) {
  return reallocate(block, size, 1);
}

static void *reallocate_limbs(void *block, size_t old_size, size_t size) {
  (void)old_size;
  return reallocate(block, size, 1);
}

static void free_limbs(void *block, size_t size) {
  (void)size;
  free(block);
}

void process_prepare(const context *ctx) {
  __flint_set_memory_functions(allocate_bytes, allocate_zeroed, reallocate_bytes, free);
  mp_set_memory_functions(allocate_bytes, reallocate_limbs, free_limbs);
  /* Matrices come and go, and memory that is given back to the system must be faulted in again. */
  keep_freed_memory();
  /* A closed pipe ends the run in silence, and a quota is a write error like a full disk. */
  signal(SIGPIPE, SIG_DFL);
  signal(SIGXFSZ, SIG_IGN);
  signal(SIGCHLD, SIG_DFL);
  compiler_workspace = ctx->shared->workspace;
  watch_for_the_end();
}

void process_watch_draft(const file_draft *draft) {
  output_draft = draft;
}

void process_release(void) {
  compiler_workspace = NULL;
  flint_cleanup_master();
}

/* The system counts each thread's whole stack against the limit, though little of it is ever used.
   Besides the job's own threads, one watches its kernel. */
static uint64_t size_of_stacks(int threads) {
  pthread_attr_t defaults;
  size_t size = 0;
  pthread_attr_init(&defaults);
  pthread_attr_getstacksize(&defaults, &size);
  pthread_attr_destroy(&defaults);
  return (uint64_t)size * (uint64_t)threads;
}

bool process_bound_memory(context *ctx) {
  struct rlimit bound;
  if (limit_value(ctx, &memory_limit) == 0 || getrlimit(RLIMIT_DATA, &bound) != 0) return true;
  uint64_t wanted = limit_value(ctx, &memory_limit);
  if (wanted > bound.rlim_max)
    return fail(ctx, STATUS_LIMIT,
                "the system's limit on memory is lower; raise it with ulimit -d");
  room_for_stacks = FLINT_MIN(size_of_stacks(ctx->threads), bound.rlim_max - wanted);
  bound.rlim_cur = wanted + room_for_stacks;
  return setrlimit(RLIMIT_DATA, &bound) == 0 ||
         fail(ctx, STATUS_FAILED, "cannot limit the memory: %s", strerror(errno));
}
