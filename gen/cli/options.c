/* The options that all verbs share. */
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>

#include "gen/cli/request.h"
#include "gen/cli/suggest.h"
#include "runtime/parallel.h"

enum { MOST_THREADS = 1024, MOST_SHARDS = 1000000 };

const limit memory_limit = {"memory", 0, 0, "bytes of memory; 0 leaves it to the system"};

/* Reads digits, and moves the text past them. */
static bool take_count(uint64_t *count, const char **text) {
  if (!*text || !isdigit((unsigned char)**text)) return false;
  char *end;
  errno = 0;
  *count = strtoull(*text, &end, 10);
  *text = end;
  return errno == 0;
}

/* 4G is 4 times 2^30. */
static bool read_size(uint64_t *size, const char *text) {
  static const char UNITS[] = "KMGT";
  if (!take_count(size, &text)) return false;
  const char *unit = *text ? strchr(UNITS, toupper((unsigned char)*text)) : NULL;
  if (!unit) return !*text;
  int shift = 10 * (int)(unit - UNITS + 1);
  if (*size > UINT64_MAX >> shift) return false;
  *size <<= shift;
  return !text[1] || strcasecmp(text + 1, "B") == 0;
}

static bool apply_limit(const char *setting, context *ctx) {
  size_t length = strcspn(setting, "=");
  suggestion guess = {.typed = setting};
  const limit *bound;
  for (size_t i = 0; (bound = limit_at(i)); i++) {
    if (strlen(bound->name) == length && memcmp(bound->name, setting, length) == 0) break;
    suggestion_offer(&guess, bound->name);
  }
  if (!bound && guess.best)
    return fail(ctx, STATUS_INPUT, "--limit %s: did you mean '%s'?", setting, guess.best);
  if (!bound) return fail(ctx, STATUS_INPUT, "--limit %s: 'weylc limits' lists the names", setting);
  uint64_t size;
  if (!setting[length] || !read_size(&size, setting + length + 1))
    return fail(ctx, STATUS_INPUT, "--limit %s: write %s=N, where N may end in K, M, G or T",
                setting, bound->name);
  if (bound->ceiling && size > bound->ceiling)
    return fail(ctx, STATUS_INPUT, "--limit %s: it can be at most %" PRIu64, setting,
                bound->ceiling);
  limit_set(ctx, bound, size);
  return true;
}

static bool read_variable(uint64_t *count, const char *name) {
  const char *text = getenv(name);
  return take_count(count, &text) && !*text;
}

/* The innermost launcher decides: mpirun or srun inside an array task splits that task's job. */
static bool shard_from_launcher(uint64_t *number, uint64_t *count) {
  static const char *const RANK_AND_SIZE[][2] = {{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
                                                 {"PMI_RANK", "PMI_SIZE"},
                                                 {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}};
  uint64_t rank = 0, ranks = 1, task = 0, first_task = 0, last_task = 0, step = 1;
  bool has_ranks = false;
  for (size_t i = 0; i < sizeof RANK_AND_SIZE / sizeof *RANK_AND_SIZE && !has_ranks; i++)
    has_ranks =
        read_variable(&rank, RANK_AND_SIZE[i][0]) && read_variable(&ranks, RANK_AND_SIZE[i][1]);
  if (!has_ranks) rank = 0, ranks = 1;
  bool has_array = read_variable(&task, "SLURM_ARRAY_TASK_ID") &&
                   read_variable(&first_task, "SLURM_ARRAY_TASK_MIN") &&
                   read_variable(&last_task, "SLURM_ARRAY_TASK_MAX");
  if (!has_array) task = first_task = last_task = 0;
  if (!read_variable(&step, "SLURM_ARRAY_TASK_STEP") || step == 0) step = 1;
  *number = (task - first_task) / step * ranks + rank + 1;
  *count = ((last_task - first_task) / step + 1) * ranks;
  return has_ranks || has_array;
}

static bool apply_shard(request *req, context *ctx) {
  const char *given = request_option(req, "shard"), *text = given;
  uint64_t number = 0, count = 0;
  if (!given) return true;
  if (strcmp(given, "auto") == 0) {
    if (!shard_from_launcher(&number, &count))
      return fail(ctx, STATUS_INPUT,
                  "--shard auto works under a Slurm array job, srun or mpirun; "
                  "elsewhere write --shard I/N");
  } else if (!take_count(&number, &text) || *text++ != '/' || !take_count(&count, &text) || *text) {
    number = 0;
  }
  if (number < 1 || number > count || count > MOST_SHARDS)
    return fail(ctx, STATUS_INPUT, "--shard is I/N with 1 <= I <= N <= %d, or auto, and not '%s'",
                MOST_SHARDS, given);
  req->shard = (shard_part){(uint32_t)number - 1, (uint32_t)count};
  return true;
}

static bool apply_format(const request *req, context *ctx) {
  output_format format = (output_format)request_choice(req, "format");
  if (request_flag(req, "json") && request_flag(req, "format") && format != FORMAT_JSON)
    return fail(ctx, STATUS_INPUT, "--json contradicts --format %s", request_option(req, "format"));
  if ((format == FORMAT_DOT && !(req->verb->traits & VERB_DOT)) ||
      (format == FORMAT_SVG && !(req->verb->traits & VERB_SVG)))
    return fail(ctx, STATUS_INPUT, "this verb draws no picture in --format %s",
                request_option(req, "format"));
  req->out->format = request_flag(req, "json") ? FORMAT_JSON : format;
  return true;
}

bool request_apply_options(request *req, context *ctx) {
  int64_t threads = processor_count(), seed = 1;
  if (!request_integer(&threads, req, "threads", 1, MOST_THREADS, ctx) ||
      !request_integer(&seed, req, "seed", 0, INT64_MAX, ctx) || !apply_format(req, ctx) ||
      !apply_shard(req, ctx))
    return false;
  ctx->threads = (int)threads;
  ctx->seed = (uint64_t)seed;
  ctx->jit.backend = (backend)request_choice(req, "backend");
  ctx->jit.vectors = (vector_path)request_choice(req, "vectors");
  req->emit = request_option(req, "emit");
  req->emit_library = request_option(req, "emit-library");
  if (!!req->emit + !!req->emit_library + request_flag(req, "bench") + !!req->shard.count > 1)
    return fail(ctx, STATUS_INPUT, "give only one of --emit, --emit-library, --bench and --shard");
  for (size_t i = 0; i < req->given_count; i++)
    if (strcmp(req->given[i].name, "limit") == 0 && !apply_limit(req->given[i].value, ctx))
      return false;
  return true;
}
