/* Whole files. */
#pragma once

#include <sys/types.h>

#include "gen/base/context.h"
#include "runtime/buffer.h"

/* Appends the file's bytes to `contents`. For weylc's own files; users' go through gen/io/read. */
bool file_read(buffer *contents, const char *path, context *ctx);

/* The new contents of a file, which take its place only once they are complete. Until then they
   have no name; or, on a file system that needs one, a hidden name beside the file. A device or a
   pipe is written directly. */
typedef struct {
  int descriptor; /* to write to */
  buffer path;    /* after any symbolic links */
  buffer name;    /* of the draft; empty if the file is written directly */
  atomic_bool has_name;
} file_draft;

/* A file that exists keeps its mode and group, and must be writable. `mode` is for a new one,
   before the umask. Call file_draft_clear whether or not this succeeds. */
bool file_draft_open(file_draft *draft, const char *path, mode_t mode, context *ctx);
bool file_draft_finish(file_draft *draft, context *ctx);
void file_draft_clear(file_draft *draft);

/* Removes an unfinished draft. It is safe in a signal handler. */
void file_draft_abandon(const file_draft *draft);

/* Afterwards the path has all of the new contents or is as it was, whatever happens to the disk or
   the process. */
bool file_replace(const char *path, const void *bytes, size_t size, mode_t mode, context *ctx);

/* Like mkdir -p. */
bool directory_create(const char *path, mode_t mode, context *ctx);
