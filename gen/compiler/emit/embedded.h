/* The files of runtime/ and templates/, which the build puts inside the program. */
#pragma once

#include <stddef.h>

typedef struct {
  const char *path, *text;
} embedded_file;

/* Sorted by path. */
extern const embedded_file embedded_files[];
extern const size_t embedded_file_count;
