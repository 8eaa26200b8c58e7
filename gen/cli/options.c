/* The options that all verbs share. */
#include <ctype.h>
#include <inttypes.h>
#include <strings.h>

#include "gen/cli/arguments.h"
#include "gen/cli/commands.h"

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
  const limit *bound;
  if (!limit_find(&bound, setting, length, ctx)) return false;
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

/* Which of several equal parts a launcher has given to this process. */
typedef struct {
  bool is_launched;
  uint64_t index, count;
} launched_part;

static launched_part part_among_ranks(void) {
  static const char *const RANK_AND_SIZE[][2] = {{"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
                                                 {"PMI_RANK", "PMI_SIZE"},
                                                 {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"}};
  launched_part part = {.is_launched = true};
  for (size_t i = 0; i < sizeof RANK_AND_SIZE / sizeof *RANK_AND_SIZE; i++)
    if (read_variable(&part.index, RANK_AND_SIZE[i][0]) &&
        read_variable(&part.count, RANK_AND_SIZE[i][1]))
      return part;
  return (launched_part){false, 0, 1};
}

/* An array with gaps, or of one late task, is part of a larger one whose size Slurm does not tell.
 */
static bool part_in_array(launched_part *part, context *ctx) {
  *part = (launched_part){false, 0, 1};
  uint64_t task, first, last, step, tasks;
  if (!read_variable(&task, "SLURM_ARRAY_TASK_ID") ||
      !read_variable(&first, "SLURM_ARRAY_TASK_MIN") ||
      !read_variable(&last, "SLURM_ARRAY_TASK_MAX"))
    return true;
  if (!read_variable(&step, "SLURM_ARRAY_TASK_STEP") || step == 0) step = 1;
  *part = (launched_part){true, (task - first) / step, (last - first) / step + 1};
  bool has_gaps = read_variable(&tasks, "SLURM_ARRAY_TASK_COUNT") && tasks != part->count;
  if (!has_gaps && (first < last || first <= 1)) return true;
  return fail(ctx, STATUS_INPUT,
              "--shard auto cannot tell the number of shards from an array %s; write "
              "--shard $SLURM_ARRAY_TASK_ID/N, where N is that number",
              has_gaps ? "with gaps" : "of one task");
}

/* Ranks inside an array task split that task's part further. */
static bool complete_with_shard(request *req, context *ctx) {
  const char *shard = request_option(req, "shard");
  if (!shard || strcmp(shard, "auto") != 0) return request_complete(req, shard, ctx);
  launched_part rank = part_among_ranks(), task;
  if (!part_in_array(&task, ctx)) return false;
  if (!rank.is_launched && !task.is_launched)
    return fail(ctx, STATUS_INPUT,
                "--shard auto works under a Slurm array job, srun or mpirun; "
                "elsewhere write --shard I/N");
  char fraction[48];
  snprintf(fraction, sizeof fraction, "%" PRIu64 "/%" PRIu64,
           task.index * rank.count + rank.index + 1, task.count * rank.count);
  return request_complete(req, fraction, ctx);
}

static bool apply_json(const request *req, context *ctx) {
  if (!request_flag(req, "json")) return true;
  if (request_flag(req, "format") && request_choice(req, "format") != FORMAT_JSON)
    return fail(ctx, STATUS_INPUT, "--json contradicts --format %s", request_option(req, "format"));
  req->out->format = FORMAT_JSON;
  return true;
}

static int common_choice(const request *req, const char *name) {
  const char *text = request_option(req, name);
  return text ? choice_position(option_find(NULL, name, strlen(name))->argument, text) : 0;
}

bool request_apply_options(request *req, context *ctx) {
  int64_t threads = ctx->threads, seed = (int64_t)ctx->seed;
  if (!apply_json(req, ctx) || !complete_with_shard(req, ctx) ||
      !request_integer(&threads, req, "threads", 1, MOST_THREADS, ctx) ||
      !request_integer(&seed, req, "seed", 0, INT64_MAX, ctx))
    return false;
  ctx->threads = (int)threads;
  ctx->seed = (uint64_t)seed;
  ctx->jit.backend = (backend)common_choice(req, "backend");
  ctx->jit.vectors = (vector_path)common_choice(req, "vectors");
  for (size_t i = 0; i < req->given_count; i++)
    if (strcmp(req->given[i].name, "limit") == 0 && !apply_limit(req->given[i].value, ctx))
      return false;
  return true;
}
