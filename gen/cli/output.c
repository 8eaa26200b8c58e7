#include "gen/cli/output.h"

#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

#include "gen/cli/process.h"
#include "gen/io/report/shard_file.h"

static void expand_path(buffer *path, const char *pattern, shard_part part) {
  for (const char *mark; part.count && (mark = strstr(pattern, "%i")); pattern = mark + 2)
    buffer_printf(path, "%.*s%u", (int)(mark - pattern), pattern, part.index + 1);
  buffer_puts(path, pattern);
}

/* Saving a program prints nothing, so the output file would be emptied. */
static bool check_has_output(const request *req, context *ctx) {
  if (!req->emit_library && (!req->emit || strcmp(req->emit, "-") == 0)) return true;
  return fail(ctx, STATUS_INPUT,
              "--%s names its own file and prints nothing, so leave out --output",
              req->emit ? "emit" : "emit-library");
}

/* When only some tasks of an array are sent again, the launcher numbers them as if they were the
   whole job. Their files would then replace finished shards. */
static bool check_same_split(const char *path, shard_part part, context *ctx) {
  struct stat status;
  if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) return true;
  context attempt = context_branch(ctx);
  shard_reader old;
  bool is_whole = shard_reader_init(&old, path, &attempt);
  shard_part held = old.part;
  shard_reader_clear(&old);
  return !is_whole || (held.index == part.index && held.count == part.count) ||
         fail(ctx, STATUS_INPUT,
              "%s holds the finished shard %u of %u, but --shard auto makes this task %u of %u; "
              "write --shard I/%u to repeat a shard, or remove the file",
              path, held.index + 1, held.count, part.index + 1, part.count, held.count);
}

static bool check_launched_shard(const request *req, const char *pattern, const char *path,
                                 context *ctx) {
  if (!req->shard.count || strcmp(request_option(req, "shard"), "auto") != 0) return true;
  if (req->shard.count > 1 && !strstr(pattern, "%i"))
    return fail(ctx, STATUS_INPUT, "every shard would write %s; put %%i in the name", pattern);
  return check_same_split(path, req->shard, ctx);
}

bool output_begin(file_draft *draft, const request *req, context *ctx) {
  *draft = (file_draft){.descriptor = -1};
  const char *pattern = request_option(req, "output");
  if (!pattern || strcmp(pattern, "-") == 0) return true;
  buffer path = {0};
  expand_path(&path, pattern, req->shard);
  bool ok = check_has_output(req, ctx) && check_launched_shard(req, pattern, path.data, ctx) &&
            file_draft_open(draft, path.data, 0666, ctx) &&
            (dup2(draft->descriptor, STDOUT_FILENO) >= 0 ||
             fail(ctx, STATUS_FAILED, "cannot write %s: %s", path.data, strerror(errno)));
  process_watch_draft(draft);
  buffer_clear(&path);
  return ok;
}

void output_clear(file_draft *draft) {
  process_watch_draft(NULL);
  file_draft_clear(draft);
}
