/* Looking things up in the joined table of verbs. */
#pragma once

#include "gen/verbs/verb.h"

#define WEYLC_VERSION "0.1.0"

typedef struct {
  const char *name, *summary;
} area;

/* These count from 0, and return NULL past the end. An area without verbs is left out. */
const area *area_at(size_t index);
const verb *verb_at(size_t index);
const limit *limit_at(size_t index);

/* The verb's own options, then those of its traits, then the common ones. With no verb, only the
   common ones. */
const option *option_at(const verb *v, size_t index);
size_t common_option_count(void);

const area *area_find(const char *name);
const verb *verb_find(const char *area_name, const char *name);
const option *option_find(const verb *v, const char *name, size_t length);

/* Where a word stands among choices written "a|b|c", or -1. */
int choice_position(const char *choices, const char *word);

/* "coxeter reduce", or "cache". */
void print_verb_name(buffer *out, const verb *v);
