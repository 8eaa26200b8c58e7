/* Users number the generators from 1, and kernels from 0. */
#pragma once

#include <stdbool.h>

#include "runtime/vector/word.h"

/* Whether every letter is from 1 to the rank. */
static inline bool are_generators(const uint8_t *letters, size_t length, int rank) {
  uint8_t largest = 0;
  for (size_t i = 0; i < length; i++) {
    uint8_t s = (uint8_t)(letters[i] - 1);
    largest = s > largest ? s : largest;
  }
  return largest < rank;
}

static inline void renumber(word w, int shift) {
  for (size_t i = 0; i < w.length; i++) w.letters[i] = (uint8_t)(w.letters[i] + shift);
}
