/* A function that can fail takes a `context *` last, and returns false after recording the cause
   there. It then leaves nothing for its caller to release. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "runtime/place.h"

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

typedef enum {
  STATUS_OK = 0,
  STATUS_FAILED = 1, /* a check failed, or the machine did */
  STATUS_INPUT = 2,  /* bad input or usage */
  STATUS_LIMIT = 3,  /* past a stated limit */
  STATUS_CANCELLED = 4,
} failure_kind;

typedef struct context context;

/* All of these return false, so that a caller can write `return fail(...)`. */
bool fail(context *ctx, failure_kind status, const char *format, ...) PRINTF_LIKE(3);

/* Bad input, as "file:line:column: cause". */
bool fail_at(context *ctx, place where, const char *format, ...) PRINTF_LIKE(3);

/* Puts the place before the message of a function that did not know it. */
bool fail_locate(context *ctx, place where);
