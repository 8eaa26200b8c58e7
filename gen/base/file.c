#include "gen/base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#include "gen/base/system.h"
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

/* Where the last part of the path begins. */
static size_t folder_length(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? (size_t)(slash - path) + 1 : 0;
}

/* What a symbolic link points to is replaced, even if that does not exist yet. */
static void follow_links(buffer *path) {
  enum { MOST_LINKS = 40 };
  char target[PATH_MAX];
  ssize_t length;
  for (int n = 0; n < MOST_LINKS && (length = readlink(path->data, target, sizeof target)) > 0;
       n++) {
    path->length = target[0] == '/' ? 0 : folder_length(path->data);
    buffer_append(path, target, (size_t)length);
  }
}

/* The name begins with a dot, so that a pattern such as scan* does not match what a killed run has
   left. The clock tells apart the runs on machines that share a folder. */
static int create_draft(file_draft *draft, mode_t mode) {
  size_t folder = folder_length(draft->path.data);
  buffer_printf(&draft->name, "%.*s.", (int)folder, draft->path.data);
  int descriptor = open_nameless_file(draft->name.data, mode);
  buffer_printf(&draft->name, "%.200s.%ld-%.0f.part", draft->path.data + folder, (long)getpid(),
                1e9 * seconds_now());
  if (descriptor >= 0) return descriptor;
  descriptor = open(draft->name.data, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  draft->has_name = descriptor >= 0;
  return descriptor;
}

/* Only root may keep the owner, and only a member the group. */
static void copy_permissions(int descriptor, const struct stat *old) {
  bool has_group = fchown(descriptor, old->st_uid, old->st_gid) == 0 ||
                   fchown(descriptor, (uid_t)-1, old->st_gid) == 0;
  fchmod(descriptor, old->st_mode & (has_group ? 0777 : 0707));
}

bool file_draft_open(file_draft *draft, const char *path, mode_t mode, context *ctx) {
  *draft = (file_draft){.descriptor = -1};
  buffer_puts(&draft->path, path);
  struct stat old;
  bool exists = stat(path, &old) == 0;
  if (!exists && errno != ENOENT) return fail_on(ctx, "write", path, errno);
  if (exists && !S_ISREG(old.st_mode)) {
    draft->descriptor = open(path, O_WRONLY | O_CLOEXEC);
  } else if (exists && (!(old.st_mode & 0222) || access(path, W_OK) != 0)) {
    return fail(ctx, STATUS_FAILED, "cannot write %s: the file is read-only", path);
  } else {
    follow_links(&draft->path);
    draft->descriptor = create_draft(draft, exists ? 0600 : mode);
    if (exists && draft->descriptor >= 0) copy_permissions(draft->descriptor, &old);
  }
  return draft->descriptor >= 0 || fail_on(ctx, "write", path, errno);
}

bool file_draft_finish(file_draft *draft, context *ctx) {
  if (draft->name.length == 0) return true;
  if (fsync(draft->descriptor) != 0) return fail_on(ctx, "write", draft->path.data, errno);
  if (!draft->has_name) draft->has_name = name_file(draft->descriptor, draft->name.data);
  if (!draft->has_name || rename(draft->name.data, draft->path.data) != 0)
    return fail_on(ctx, "write", draft->path.data, errno);
  draft->has_name = false;
  return true;
}

void file_draft_abandon(const file_draft *draft) {
  if (draft->has_name) unlink(draft->name.data);
}

void file_draft_clear(file_draft *draft) {
  file_draft_abandon(draft);
  draft->has_name = false;
  if (draft->descriptor >= 0) close(draft->descriptor);
  buffer_clear(&draft->name);
  buffer_clear(&draft->path);
}

bool file_replace(const char *path, const void *bytes, size_t size, mode_t mode, context *ctx) {
  file_draft draft;
  bool ok = file_draft_open(&draft, path, mode, ctx);
  /* An interrupt waits for the draft to be finished, so that it leaves none behind. */
  sigset_t held, before;
  sigemptyset(&held);
  if (draft.name.length > 0) sigfillset(&held);
  pthread_sigmask(SIG_BLOCK, &held, &before);
  ok = ok &&
       (descriptor_write(draft.descriptor, bytes, size) || fail_on(ctx, "write", path, errno)) &&
       file_draft_finish(&draft, ctx);
  file_draft_clear(&draft);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  return ok;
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
