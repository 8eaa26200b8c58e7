/* The files of runtime/ and templates/, which the build puts inside the program. */
#pragma once

typedef struct {
  const char *path, *text;
} embedded_file;

/* Ends with a NULL path. */
extern const embedded_file embedded_files[];
