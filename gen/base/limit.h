/* Stated limits, which a user raises with `--limit NAME=VALUE`. Each is a constant beside the code
   that it guards, and is listed in its area's verb table so that `weylc limits` shows it. */
#pragma once

#include <stdint.h>

#include "gen/base/context.h"

typedef struct {
  const char *name;    /* "minimal-roots" */
  uint64_t usual;      /* the value unless the user sets one */
  uint64_t ceiling;    /* the most that the code can handle; 0 if only the machine bounds it */
  const char *meaning; /* "minimal roots of a Coxeter group" */
} limit;

uint64_t limit_value(const context *ctx, const limit *bound);

/* Not while a computation runs in this context. */
void limit_set(context *ctx, const limit *bound, uint64_t value);

/* Fails with "<the formatted cause>, past the limit of N ...; raise it with --limit ...". */
bool fail_limit(context *ctx, const limit *bound, const char *format, ...) PRINTF_LIKE(3);
