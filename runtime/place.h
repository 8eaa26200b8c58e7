#pragma once

#include <stddef.h>

#ifndef PRINTF_LIKE /* gen/base/error.h has the same type */
/* Where a piece of input stands. Lines and columns count from 1, and 0 means unknown. */
typedef struct {
  const char *file; /* borrowed: a path, "<stdin>", "<argument>" or an option such as "--weight" */
  size_t line, column;
} place;
#endif
