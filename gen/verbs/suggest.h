/* Finding what a mistyped word was meant to be. */
#pragma once

#include <stddef.h>

/* Start with {.typed = word}, offer each candidate, and read `best`, which may stay NULL. */
typedef struct {
  const char *typed, *best;
  size_t distance;
} suggestion;

void suggestion_offer(suggestion *guess, const char *candidate);
