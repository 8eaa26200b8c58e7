#include "gen/base/workspace.h"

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

#include "runtime/memory.h"

extern char **environ; // NOLINT(readability-redundant-declaration): POSIX has it in no header

static const char *const NAMES[WORKSPACE_FILES] = {"kernel.c", "kernel.so", "messages"};
enum { LONGEST_NAME = 32 };

struct workspace {
  pthread_mutex_t lock;
  pthread_cond_t changed;
  const workspace_claim *holder;

  /* What a signal handler reads. */
  char folder[PATH_MAX], paths[WORKSPACE_FILES][PATH_MAX + LONGEST_NAME];
  atomic_bool folder_exists;
  _Atomic(pid_t) running;
};

workspace *workspace_new(void) {
  workspace *space = allocate_zeroed(1, sizeof *space);
  pthread_mutex_init(&space->lock, NULL);
  pthread_cond_init(&space->changed, NULL);
  return space;
}

void workspace_free(workspace *space) {
  pthread_cond_destroy(&space->changed);
  pthread_mutex_destroy(&space->lock);
  free(space);
}

/* The program leads a process group, so that this reaches the assembler and the linker too. */
static void stop_program(workspace *space) {
  pid_t leader = space->running;
  if (leader > 0) kill(-leader, SIGTERM);
}

void workspace_abandon(workspace *space) {
  stop_program(space);
  if (!space->folder_exists) return;
  for (int i = 0; i < WORKSPACE_FILES; i++) unlink(space->paths[i]);
  rmdir(space->folder);
  space->folder_exists = false;
}

static bool create_folder(workspace *space, context *ctx) {
  const char *parent = getenv("TMPDIR");
  if (!parent || access(parent, W_OK) != 0) parent = "/tmp";
  snprintf(space->folder, sizeof space->folder, "%s/weylc-XXXXXX", parent);
  if (!mkdtemp(space->folder))
    return fail(ctx, STATUS_FAILED, "cannot write in %s: %s", parent, strerror(errno));
  for (int i = 0; i < WORKSPACE_FILES; i++)
    snprintf(space->paths[i], sizeof space->paths[i], "%s/%s", space->folder, NAMES[i]);
  space->folder_exists = true;
  return true;
}

bool workspace_enter(workspace *space, const workspace_claim *claim, context *ctx) {
  pthread_mutex_lock(&space->lock);
  while (space->holder && !claim->is_cancelled) pthread_cond_wait(&space->changed, &space->lock);
  bool entered = claim->is_cancelled ? fail(ctx, STATUS_FAILED, "the compilation was cancelled")
                                     : create_folder(space, ctx);
  if (entered) space->holder = claim;
  pthread_mutex_unlock(&space->lock);
  return entered;
}

void workspace_leave(workspace *space) {
  pthread_mutex_lock(&space->lock);
  workspace_abandon(space);
  space->holder = NULL;
  pthread_mutex_unlock(&space->lock);
  pthread_cond_broadcast(&space->changed);
}

const char *workspace_path(const workspace *space, workspace_file file) {
  return space->paths[file];
}

/* Returns 0 or an errno. */
static int start_program(pid_t *child, const workspace *space, const char *path,
                         char *const words[]) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, space->paths[WORKSPACE_MESSAGES],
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

bool workspace_run(bool *succeeded, workspace *space, const char *path, char *const words[],
                   context *ctx) {
  pid_t child = 0;
  pthread_mutex_lock(&space->lock);
  int cause = space->holder->is_cancelled ? ECANCELED : start_program(&child, space, path, words);
  if (!cause) space->running = child;
  pthread_mutex_unlock(&space->lock);
  if (cause) return fail(ctx, STATUS_FAILED, "cannot run %s: %s", path, strerror(cause));

  /* The child is collected only once nobody can signal it, since that frees its number. */
  siginfo_t ending;
  while (waitid(P_PID, (id_t)child, &ending, WEXITED | WNOWAIT) < 0 && errno == EINTR) continue;
  pthread_mutex_lock(&space->lock);
  space->running = 0;
  pthread_mutex_unlock(&space->lock);
  int status = -1;
  /* A process that ignores SIGCHLD is not told how its children ended. */
  *succeeded = waitpid(child, &status, 0) == child
                   ? status == 0
                   : access(space->paths[WORKSPACE_LIBRARY], F_OK) == 0;
  return true;
}

void workspace_cancel(workspace *space, workspace_claim *claim) {
  pthread_mutex_lock(&space->lock);
  claim->is_cancelled = true;
  if (space->holder == claim) stop_program(space);
  pthread_mutex_unlock(&space->lock);
  pthread_cond_broadcast(&space->changed);
}

bool workspace_is_cancelled(workspace *space, const workspace_claim *claim) {
  pthread_mutex_lock(&space->lock);
  bool is_cancelled = claim->is_cancelled;
  pthread_mutex_unlock(&space->lock);
  return is_cancelled;
}
