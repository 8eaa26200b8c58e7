/* The back end that runs the system's C compiler: $CC split at spaces, and never a shell. */
#pragma once

#include "gen/base/workspace.h"
#include "gen/compiler/jit/text.h"

enum { CC_MOST_WORDS = 64 };

typedef struct {
  char *path; /* of the compiler */
  char *text; /* the storage of the words */
  char *words[CC_MOST_WORDS];
  int count;
} cc_command;

/* One source and the command that would compile it. It holds a copy of the text. */
typedef struct {
  cc_command command;
  kernel_text text;
  buffer key; /* in the cache: the compiler, its flags, the processor, the entries and the text */
  bool uses_cache;
  workspace_claim claim; /* cancel it to stop cc_compile */
} cc_job;

/* Fails if no compiler is installed. */
bool cc_job_init(cc_job *job, const kernel_text *text, context *ctx);
void cc_job_clear(cc_job *job);

/* These return a dlopen handle whose primitives are bound, or NULL. */
void *cc_open_cached(const cc_job *job, const context *ctx);
void *cc_compile(cc_job *job, context *ctx);
