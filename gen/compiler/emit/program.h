/* Saving generated code as a file for users. */
#pragma once

#include "gen/compiler/emit/source.h"

/* The comment that opens the file. Any text is safe in any field. */
typedef struct {
  const char *title;     /* "ShortLex normal forms in the Coxeter group B3." */
  const char *command;   /* the command line that made it */
  const char *notes;     /* its parameters, its use, and what --verify checks; or NULL */
  const char *libraries; /* "-lgmp", or NULL if libc is enough */
} program_heading;

/* Prunes the code, and writes the file whole or not at all. The path "-" is standard output. */
bool program_save(const source *code, const program_heading *heading, const char *path, error *err);
