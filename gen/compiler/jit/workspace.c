#include "gen/compiler/jit/workspace.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const int ENDINGS[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM};
static const char *const NAMES[WORKSPACE_FILES] = {"kernel.c", "kernel.so", "messages"};
enum { ENDING_COUNT = sizeof ENDINGS / sizeof *ENDINGS, LONGEST_NAME = 32 };

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static const workspace_claim *holder;

/* What a signal handler reads, so none of it is ever freed. */
static char folder[PATH_MAX], paths[WORKSPACE_FILES][PATH_MAX + LONGEST_NAME];
static atomic_bool folder_exists;
static _Atomic(pid_t) running;

/* The program leads a process group, so that this reaches the assembler and the linker too. */
static void stop_program(void) {
  pid_t leader = running;
  if (leader > 0) kill(-leader, SIGTERM);
}

static void abandon(void) {
  stop_program();
  if (!folder_exists) return;
  for (int i = 0; i < WORKSPACE_FILES; i++) unlink(paths[i]);
  rmdir(folder);
  folder_exists = false;
}

/* The signal's default action is back in place by now. */
static void abandon_and_end(int number) {
  abandon();
  raise(number);
}

/* A signal that is ignored, as under nohup, stays so. Running out of memory is a quick exit. */
static void watch_for_the_end(void) {
  struct sigaction ours = {.sa_handler = abandon_and_end, .sa_flags = SA_RESETHAND}, before;
  sigfillset(&ours.sa_mask);
  for (int i = 0; i < ENDING_COUNT; i++)
    if (sigaction(ENDINGS[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
      sigaction(ENDINGS[i], &ours, NULL);
  at_quick_exit(abandon);
}

static bool create_folder(context *ctx) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, watch_for_the_end);
  const char *parent = getenv("TMPDIR");
  if (!parent || access(parent, W_OK) != 0) parent = "/tmp";
  snprintf(folder, sizeof folder, "%s/weylc-XXXXXX", parent);
  if (!mkdtemp(folder))
    return fail(ctx, STATUS_FAILED, "cannot write in %s: %s", parent, strerror(errno));
  for (int i = 0; i < WORKSPACE_FILES; i++)
    snprintf(paths[i], sizeof paths[i], "%s/%s", folder, NAMES[i]);
  folder_exists = true;
  return true;
}

bool workspace_enter(const workspace_claim *claim, context *ctx) {
  pthread_mutex_lock(&lock);
  while (holder && !claim->is_cancelled) pthread_cond_wait(&changed, &lock);
  bool entered = claim->is_cancelled ? fail(ctx, STATUS_FAILED, "the compilation was cancelled")
                                     : create_folder(ctx);
  if (entered) holder = claim;
  pthread_mutex_unlock(&lock);
  return entered;
}

void workspace_leave(void) {
  pthread_mutex_lock(&lock);
  abandon();
  holder = NULL;
  pthread_mutex_unlock(&lock);
  pthread_cond_broadcast(&changed);
}

const char *workspace_path(workspace_file file) {
  return paths[file];
}

/* Returns 0 or an errno. */
static int start_program(pid_t *child, const char *path, char *const words[]) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, paths[WORKSPACE_MESSAGES],
                                   O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
  sigset_t none, stop;
  sigemptyset(&none);
  sigemptyset(&stop);
  sigaddset(&stop, SIGTERM);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setsigdefault(&attributes, &stop);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETPGROUP);
  int cause = posix_spawn(child, path, &files, &attributes, words, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return cause;
}

bool workspace_run(bool *succeeded, const char *path, char *const words[], context *ctx) {
  pid_t child = 0;
  pthread_mutex_lock(&lock);
  int cause = holder->is_cancelled ? ECANCELED : start_program(&child, path, words);
  if (!cause) running = child;
  pthread_mutex_unlock(&lock);
  if (cause) return fail(ctx, STATUS_FAILED, "cannot run %s: %s", path, strerror(cause));

  /* The child is collected only once nobody can signal it, since that frees its number. */
  siginfo_t ending;
  while (waitid(P_PID, (id_t)child, &ending, WEXITED | WNOWAIT) < 0 && errno == EINTR) continue;
  pthread_mutex_lock(&lock);
  running = 0;
  pthread_mutex_unlock(&lock);
  int status = -1;
  *succeeded = waitpid(child, &status, 0) == child && status == 0;
  return true;
}

void workspace_cancel(workspace_claim *claim) {
  pthread_mutex_lock(&lock);
  claim->is_cancelled = true;
  if (holder == claim) stop_program();
  pthread_mutex_unlock(&lock);
  pthread_cond_broadcast(&changed);
}

bool workspace_is_cancelled(const workspace_claim *claim) {
  pthread_mutex_lock(&lock);
  bool is_cancelled = claim->is_cancelled;
  pthread_mutex_unlock(&lock);
  return is_cancelled;
}
