#pragma once

#include <stddef.h>

/* Where a piece of input stands. Lines and columns count from 1, and 0 means unknown. */
typedef struct {
  const char *file; /* borrowed: a path, "<stdin>", "<argument>" or an option such as "--weight" */
  size_t line, column;
} place;
