/* Why a line has no answer. */
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* The exit statuses that a line can deserve. */
enum { LINE_FAILED = 1, LINE_BAD_INPUT = 2, LINE_PAST_LIMIT = 3 };

enum { LINE_CAUSE_SIZE = 320 };

typedef struct {
  int status; /* 0 until something fails */
  int limit;  /* which one, in the kernel's own numbering */
  size_t column;
  char cause[LINE_CAUSE_SIZE];
} line_failure;

/* These keep the first failure. They return false, so that a caller can return their value. */

static inline __attribute__((format(printf, 3, 0))) bool line_vrefuse(line_failure *failure,
                                                                      size_t column,
                                                                      const char *format,
                                                                      va_list arguments) {
  if (failure->status) return false;
  failure->status = LINE_BAD_INPUT;
  failure->column = column;
  vsnprintf(failure->cause, sizeof failure->cause, format, arguments);
  return false;
}

static inline __attribute__((format(printf, 3, 4))) bool line_refuse(line_failure *failure,
                                                                     size_t column,
                                                                     const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  line_vrefuse(failure, column, format, arguments);
  va_end(arguments);
  return false;
}

/* "<cause>, past the limit of <most>; raise it with --limit <name>=N" */
static inline __attribute__((format(printf, 5, 6))) bool line_refuse_limit(
    line_failure *failure, size_t column, const char *name, uint64_t most, const char *format,
    ...) {
  if (failure->status) return false;
  va_list arguments;
  va_start(arguments, format);
  line_vrefuse(failure, column, format, arguments);
  va_end(arguments);
  size_t length = strlen(failure->cause);
  snprintf(failure->cause + length, sizeof failure->cause - length,
           ", past the limit of %llu; raise it with --limit %s=N", (unsigned long long)most, name);
  failure->status = LINE_PAST_LIMIT;
  return false;
}
