/* Looking into a value that was read from a file, and so may be of any kind, or missing (NULL). */
#pragma once

#include "gen/base/value.h"

static inline bool json_is_true(const value *v) {
  return v && v->kind == VALUE_BOOL && v->integer;
}

static inline bool json_is_integer(const value *v, int64_t least, int64_t most) {
  return v && v->kind == VALUE_INTEGER && v->integer >= least && v->integer <= most;
}

/* NULL if it is no string. */
static inline const char *json_string(const value *v) {
  return v && v->kind == VALUE_STRING ? v->text : NULL;
}
