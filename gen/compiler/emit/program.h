/* Generated code as a file for users. */
#pragma once

#include "gen/compiler/emit/source.h"

/* Any text is safe in the title and the notes, which go into the comment that opens the file. */
typedef struct {
  source code;
  buffer title;          /* "ShortLex normal forms in the Coxeter group B3." */
  buffer notes;          /* its parameters, its use, and what --verify checks; or empty */
  const char *libraries; /* "-lgmp", or NULL if libc is enough */
  bool is_header;        /* it only declares things, and so is not pruned */
} standalone_program;

/* With its code begun, as by source_init. */
void program_init(standalone_program *program, context *ctx);

/* Accepts a zeroed program. */
void program_clear(standalone_program *program);

/* Appends the whole file, pruned. `command` is the command line that makes it. */
void program_print(buffer *out, const standalone_program *program, const char *command);
