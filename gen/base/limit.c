#include "gen/base/limit.h"

#include <inttypes.h>

#include "runtime/buffer.h"

struct limit_setting {
  const limit *bound;
  uint64_t value;
};

static limit_setting *find_setting(const context_shared *shared, const limit *bound) {
  for (size_t i = 0; i < shared->limit_count; i++)
    if (shared->limits[i].bound == bound) return &shared->limits[i];
  return NULL;
}

uint64_t limit_value(const context *ctx, const limit *bound) {
  const limit_setting *setting = find_setting(ctx->shared, bound);
  return setting ? setting->value : bound->usual;
}

void limit_set(context *ctx, const limit *bound, uint64_t value) {
  context_shared *shared = ctx->shared;
  limit_setting *setting = find_setting(shared, bound);
  if (!setting) {
    shared->limits = grow(shared->limits, &shared->limit_capacity, shared->limit_count + 1,
                          sizeof *shared->limits);
    setting = &shared->limits[shared->limit_count++];
  }
  *setting = (limit_setting){bound, value};
}

bool fail_limit(context *ctx, const limit *bound, const char *format, ...) {
  buffer message = {0};
  va_list arguments;
  va_start(arguments, format);
  buffer_vprintf(&message, format, arguments);
  va_end(arguments);
  uint64_t value = limit_value(ctx, bound);
  buffer_printf(&message, ", past the limit of %" PRIu64 " (%s); ", value, bound->meaning);
  if (value == bound->ceiling)
    buffer_printf(&message, "--limit %s=N can raise it no further", bound->name);
  else
    buffer_printf(&message, "raise it with --limit %s=N", bound->name);
  fail(ctx, STATUS_LIMIT, "%s", message.data);
  buffer_clear(&message);
  return false;
}
