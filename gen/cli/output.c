#include "gen/cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <sys/stat.h>
#include <unistd.h>

#include "gen/base/system.h"

static bool fail_to_write(const output_file *file, context *ctx) {
  return fail(ctx, STATUS_FAILED, "cannot write %s: %s", file->path.data, strerror(errno));
}

static void expand_path(buffer *path, const char *pattern, shard_part part) {
  const char *mark = part.count ? strstr(pattern, "%i") : NULL;
  if (mark)
    buffer_printf(path, "%.*s%u%s", (int)(mark - pattern), pattern, part.index + 1, mark + 2);
  else
    buffer_puts(path, pattern);
  /* Replace what a symbolic link points to, and not the link. */
  char *target = realpath(path->data, NULL);
  if (target) {
    path->length = 0;
    buffer_puts(path, target);
  }
  free(target);
}

/* Network file systems have no nameless files, and get a draft beside the destination. */
static int open_draft(output_file *file, mode_t mode) {
  buffer_printf(&file->draft, "%s.%ld.part", file->path.data, (long)getpid());
  char *copy = duplicate_string(file->path.data);
  int descriptor = open_nameless_file(dirname(copy), mode);
  free(copy);
  if (descriptor >= 0) return descriptor;
  descriptor = open(file->draft.data, O_WRONLY | O_CREAT | O_EXCL, mode);
  file->draft_exists = descriptor >= 0;
  return descriptor;
}

bool output_begin(output_file *file, const request *req, context *ctx) {
  *file = (output_file){0};
  const char *pattern = request_option(req, "output");
  if (!pattern || strcmp(pattern, "-") == 0) return true;
  if (req->shard.count > 1 && strcmp(request_option(req, "shard"), "auto") == 0 &&
      !strstr(pattern, "%i"))
    return fail(ctx, STATUS_INPUT, "every shard would write %s; put %%i in the name", pattern);
  expand_path(&file->path, pattern, req->shard);
  struct stat status;
  bool exists = stat(file->path.data, &status) == 0;
  int descriptor = exists && !S_ISREG(status.st_mode)
                       ? open(file->path.data, O_WRONLY)
                       : open_draft(file, exists ? status.st_mode & 0777 : 0666);
  if (descriptor < 0 || dup2(descriptor, STDOUT_FILENO) < 0) return fail_to_write(file, ctx);
  if (descriptor != STDOUT_FILENO) close(descriptor);
  return true;
}

bool output_finish(output_file *file, context *ctx) {
  if (file->draft.length == 0) return true;
  if (fsync(STDOUT_FILENO) != 0) return fail_to_write(file, ctx);
  if (!file->draft_exists) file->draft_exists = name_file(STDOUT_FILENO, file->draft.data);
  if (!file->draft_exists || rename(file->draft.data, file->path.data) != 0)
    return fail_to_write(file, ctx);
  file->draft_exists = false;
  return true;
}

void output_clear(output_file *file) {
  if (file->draft_exists) unlink(file->draft.data);
  buffer_clear(&file->draft);
  buffer_clear(&file->path);
}
