#include "gen/verbs/merge.h"

#include <sys/resource.h>

#include "gen/io/report/shard_file.h"
#include "gen/verbs/catalog.h"

enum { MOST_NAMED = 20 };

static bool check_same_job(const shard_reader *a, const shard_reader *b, context *ctx) {
  const char *difference = NULL;
  if (strcmp(a->area, b->area) != 0 || strcmp(a->verb, b->verb) != 0) {
    difference = "verb";
  } else if (!value_equal(a->job, b->job)) {
    difference = "object";
    for (size_t i = 0; a->job->kind == VALUE_RECORD && i < a->job->count; i++)
      if (!value_equal(a->job->items[i], value_get(b->job, a->job->items[i]->key)))
        difference = a->job->items[i]->key;
  } else if (a->part.count != b->part.count) {
    difference = "number of shards";
  }
  return !difference ||
         fail(ctx, STATUS_INPUT, "%s is from another job than %s: they differ in the %s", b->path,
              a->path, difference);
}

static int by_shard_number(const void *left, const void *right) {
  const shard_reader *a = *(shard_reader *const *)left, *b = *(shard_reader *const *)right;
  return (a->part.index > b->part.index) - (a->part.index < b->part.index);
}

static bool check_complete(shard_reader *const *sorted, size_t count, context *ctx) {
  uint32_t wanted = sorted[0]->part.count;
  for (size_t i = 1; i < count; i++)
    if (sorted[i]->part.index == sorted[i - 1]->part.index)
      return fail(ctx, STATUS_INPUT, "shard %u of %u is repeated, in %s and %s",
                  sorted[i]->part.index + 1, wanted, sorted[i - 1]->path, sorted[i]->path);
  if (count == wanted) return true;
  buffer numbers = {0};
  size_t present = 0, named = 0, missing = wanted - count;
  for (uint32_t index = 0; index < wanted && named < MOST_NAMED; index++) {
    if (present < count && sorted[present]->part.index == index)
      present++;
    else
      buffer_printf(&numbers, named++ ? ", %u" : "%u", index + 1);
  }
  if (named < missing) buffer_printf(&numbers, " and %zu more", missing - named);
  fail(ctx, STATUS_INPUT, "shard%s %s of %u %s missing", missing > 1 ? "s" : "", numbers.data,
       wanted, missing > 1 ? "are" : "is");
  buffer_clear(&numbers);
  return false;
}

static bool join(const request *req, shard_reader *const *shards, size_t count, context *ctx) {
  const verb *v = verb_find(shards[0]->area, shards[0]->verb);
  if (!v || !v->merge)
    return fail(ctx, STATUS_INPUT, "%s: this weylc cannot merge '%s %s'", shards[0]->path,
                shards[0]->area, shards[0]->verb);
  /* A merge may read all its shards side by side. */
  struct rlimit files;
  if (getrlimit(RLIMIT_NOFILE, &files) == 0) {
    files.rlim_cur = files.rlim_max;
    setrlimit(RLIMIT_NOFILE, &files);
  }
  return v->merge(req, shards[0]->job, shards, count, ctx);
}

bool run_merge(const request *req, context *ctx) {
  size_t count = req->argument_count + 1;
  shard_reader *readers = allocate_zeroed(count, sizeof *readers),
               **sorted = allocate(count, sizeof *sorted);
  bool ok = true;
  for (size_t i = 0; ok && i < count; i++) {
    sorted[i] = &readers[i];
    ok = shard_reader_init(&readers[i], i == 0 ? req->object : req->arguments[i - 1], ctx) &&
         check_same_job(&readers[0], &readers[i], ctx);
  }
  if (ok) qsort(sorted, count, sizeof *sorted, by_shard_number);
  ok = ok && check_complete(sorted, count, ctx) && join(req, sorted, count, ctx);
  for (size_t i = 0; i < count; i++) shard_reader_clear(&readers[i]);
  free(sorted);
  free(readers);
  return ok;
}
