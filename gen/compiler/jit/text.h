/* The text that each back end compiles. Pruning takes time, so the cache knows a kernel by its text
   before that step. */
#pragma once

#include "gen/compiler/jit/kernel.h"

#define PRIMITIVES_VARIABLE "primitives"
#define SUCCESSORS_VARIABLE "piece_successors"

/* A source as it will run inside weylc. It owns its text. */
typedef struct {
  buffer text;
  source_entries entries;
  const char *optimization;
  const void *primitives; /* the build for this processor, or NULL */
} kernel_text;

void kernel_text_init(kernel_text *text, const source *code, vector_path vectors);
void kernel_text_init_copy(kernel_text *copy, const kernel_text *text);
void kernel_text_clear(kernel_text *text);

/* Sets a loaded kernel's PRIMITIVES_VARIABLE, unless its address is NULL. */
void bind_primitives(void *variable, const kernel_text *text);

/* Appends the pruned text for cc. */
void print_cc_text(buffer *out, const kernel_text *text);

/* The pruned text for tcc. If it hands over, piece number n begins by looking at entry n of its
   array SUCCESSORS_VARIABLE, and calls that function in its own place unless it is NULL. */
typedef struct {
  buffer text;
  buffer piece_names; /* each ends with a zero byte */
  size_t code_tokens; /* in the bodies of its functions */
} tcc_text;

void tcc_text_init(tcc_text *pruned, const kernel_text *text, bool hands_over);
void tcc_text_clear(tcc_text *pruned);
