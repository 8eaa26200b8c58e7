/* A word in the generators of a group, which are numbered from 0 in memory. It owns nothing. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
  uint8_t *letters;
  size_t length;
} word;

static inline void word_reverse(word w) {
  for (size_t i = 0; i < w.length / 2; i++) {
    uint8_t letter = w.letters[i];
    w.letters[i] = w.letters[w.length - 1 - i];
    w.letters[w.length - 1 - i] = letter;
  }
}
