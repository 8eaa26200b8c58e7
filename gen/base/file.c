#include "gen/base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#include "runtime/descriptor.h"

static bool fail_on(context *ctx, const char *action, const char *path, int cause) {
  return fail(ctx, STATUS_FAILED, "cannot %s %s: %s", action, path, strerror(cause));
}

bool file_read(buffer *contents, const char *path, context *ctx) {
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) return fail_on(ctx, "read", path, errno);
  ssize_t count;
  do {
    count = descriptor_read(contents, file, 1 << 16);
  } while (count > 0);
  int cause = errno;
  close(file);
  return count == 0 || fail_on(ctx, "read", path, cause);
}

/* These return 0 or an errno. */
static int write_and_close(int file, const void *bytes, size_t size, bool durable) {
  if (file < 0) return errno;
  int cause = descriptor_write(file, bytes, size) && (!durable || fsync(file) == 0) ? 0 : errno;
  return close(file) == 0 || cause ? cause : errno;
}

static int write_and_rename(const char *path, const void *bytes, size_t size, mode_t mode) {
  buffer draft = {0};
  int file = -1;
  for (int attempt = 0; file < 0 && (attempt == 0 || errno == EEXIST); attempt++) {
    draft.length = 0;
    buffer_printf(&draft, "%s.%ld-%d.part", path, (long)getpid(), attempt);
    file = open(draft.data, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  }
  int cause = write_and_close(file, bytes, size, true);
  if (!cause && rename(draft.data, path) != 0) cause = errno;
  if (cause && file >= 0) unlink(draft.data);
  buffer_clear(&draft);
  return cause;
}

bool file_replace(const char *path, const void *bytes, size_t size, mode_t mode, context *ctx) {
  struct stat status;
  bool exists = stat(path, &status) == 0;
  int cause;
  if (exists && !S_ISREG(status.st_mode)) {
    cause = write_and_close(open(path, O_WRONLY | O_CLOEXEC), bytes, size, false);
  } else {
    /* An interrupt waits for the rename, so that it leaves no draft behind. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    char *target = exists ? realpath(path, NULL) : NULL;
    cause = write_and_rename(target ? target : path, bytes, size,
                             exists ? status.st_mode & 0777 : mode);
    free(target);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
  }
  return !cause || fail_on(ctx, "write", path, cause);
}

bool directory_create(const char *path, mode_t mode, context *ctx) {
  char *parents = duplicate_string(path);
  for (char *slash = strchr(parents, '/'); slash; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    mkdir(parents, mode);
    *slash = '/';
  }
  free(parents);
  return mkdir(path, mode) == 0 || errno == EEXIST || fail_on(ctx, "create", path, errno);
}
