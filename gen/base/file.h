/* Whole files. */
#pragma once

#include <sys/types.h>

#include "gen/base/context.h"
#include "runtime/buffer.h"

/* Appends the file's bytes to `contents`. For weylc's own files; users' go through gen/io/read. */
bool file_read(buffer *contents, const char *path, context *ctx);

/* Afterwards the path has all of the new contents or is as it was, whatever happens to the disk or
   the process. `mode` is for a new file, before the umask. A device or pipe is written directly. */
bool file_replace(const char *path, const void *bytes, size_t size, mode_t mode, context *ctx);

/* Like mkdir -p. */
bool directory_create(const char *path, mode_t mode, context *ctx);
