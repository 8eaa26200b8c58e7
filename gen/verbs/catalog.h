/* Looking things up in the joined table of verbs. */
#pragma once

#include "gen/verbs/verb.h"

/* The choices of `backend` and of `vector_path`, in their order. */
#define BACKEND_NAMES "auto|tcc|cc"
#define VECTOR_PATH_NAMES "native|avx2|none"

typedef struct {
  const char *name, *summary;
} area;

/* These count from 0, and return NULL past the end. An area without verbs is left out. */
const area *area_at(size_t index);
const verb *verb_at(size_t index);
const limit *limit_at(size_t index);

/* The verb's own options, and then those of its traits. */
const option *verb_option_at(const verb *v, size_t index);

/* Every verb takes this option too. */
extern const option OUTPUT_FORMAT_OPTION;

/* Only the command applies this limit, since it bounds the whole process. */
extern const limit memory_limit;

const area *area_find(const char *name);
const verb *verb_find(const char *area_name, const char *name);
const option *verb_option_find(const verb *v, const char *name, size_t length);

/* The name is the first `length` characters. Fails with a suggestion if there is no such limit. */
bool limit_find(const limit **found, const char *name, size_t length, context *ctx);

/* Where a word stands among choices written "a|b|c", or -1. */
int choice_position(const char *choices, const char *word);

/* "coxeter reduce", or "cache". */
void print_verb_name(buffer *out, const verb *v);
