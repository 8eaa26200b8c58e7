/* A word in the generators of a group, which are numbered from 0 in memory. It owns nothing. */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <string.h>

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

/* The word has room for the new letters. */
static inline void word_replace(word *w, const uint8_t *letters, size_t length) {
  if (length > 0) memcpy(w->letters, letters, length);
  w->length = length;
}

static inline size_t longest_of(word *const *words, size_t count) {
  size_t longest = 0;
  for (size_t i = 0; i < count; i++)
    longest = words[i]->length > longest ? words[i]->length : longest;
  return longest;
}
