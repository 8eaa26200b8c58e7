/* What the saved programs have in common. */
#pragma once

#include "runtime/line_program.h"
#include "templates/quantum/interface.h"

/* Completes the cause of a line that has met a limit. Returns false. */
static inline bool name_the_limit(line_failure *failure) {
  static const char *const NAMES[] = {NULL, "memory", "degree", "tensor-size"};
  size_t length = strlen(failure->cause);
  if (failure->limit)
    snprintf(failure->cause + length, sizeof failure->cause - length,
             ", past the limit; raise it with --limit quantum-%s=N", NAMES[failure->limit]);
  return false;
}
