/* The verbs and limits that belong to no area. */
#include "gen/algebra/exact/limits.h"
#include "gen/compiler/jit/cache.h"
#include "gen/io/read/limits.h"
#include "gen/verbs/catalog.h"
#include "gen/verbs/merge.h"

const limit memory_limit = {"memory", 0, 0, "bytes of memory; 0 leaves it to the system"};

static bool run_cache(const request *req, context *ctx) {
  int action = req->object ? choice_position("show|clear", req->object) : 0;
  if (action < 0)
    return fail(ctx, STATUS_INPUT, "the cache's actions are show and clear, and not '%s'",
                req->object);
  cache_usage usage = cache_trim(action == 1 ? 0 : UINT64_MAX);
  buffer path = {0};
  cache_directory(&path);
  value *result = value_record();
  value_set(result, "directory", value_string(buffer_string(&path)));
  value_set(result, "kernels", value_integer((int64_t)usage.entries));
  value_set(result, "bytes", value_integer((int64_t)usage.bytes));
  value_set(result, "limit", value_big_unsigned(limit_value(ctx, &cache_size_limit)));
  const char *obstacle = cache_obstacle(ctx);
  if (obstacle) value_set(result, "ignored", value_string(obstacle));
  buffer_clear(&path);
  return report_result(req->out, result, NULL, ctx) &&
         (action == 0 || usage.entries == 0 ||
          fail(ctx, STATUS_FAILED, "some kernels could not be removed"));
}

static bool run_limits(const request *req, context *ctx) {
  value *result = value_record(), *rows = value_set(result, "limits", value_list());
  const limit *bound;
  for (size_t i = 0; (bound = limit_at(i)); i++) {
    value *row = value_push(rows, value_record());
    value_set(row, "name", value_string(bound->name));
    value_set(row, "value", value_big_unsigned(limit_value(ctx, bound)));
    value_set(row, "meaning", value_string(bound->meaning));
  }
  return report_result(req->out, result, NULL, ctx);
}

static const verb VERBS[] = {
    {.area = "merge",
     .operands = "SHARD...",
     .summary = "Join the shards of a job into its result",
     .example = "for i in 1 2; do weylc coxeter enumerate A2 --shard $i/2 > part$i; done; weylc "
                "merge part1 part2",
     .traits = VERB_MORE_OBJECTS,
     .run = run_merge},
    {.area = "cache",
     .operands = "[show|clear]",
     .summary = "Show or clear the cache of compiled kernels",
     .example = "weylc cache show",
     .traits = VERB_NO_OBJECT,
     .run = run_cache},
    {.area = "limits",
     .operands = "",
     .summary = "List the limits that --limit changes",
     .example = "weylc limits",
     .traits = VERB_NO_OBJECT,
     .run = run_limits},
    {0},
};

static const limit *const LIMITS[] = {
    &memory_limit,   &file_size_limit,  &nesting_limit,   &cache_size_limit,  &expansion_limit,
    &exponent_limit, &root_order_limit, &parameter_limit, &scalar_size_limit, NULL};

const verb_table general_verbs = {VERBS, LIMITS};
