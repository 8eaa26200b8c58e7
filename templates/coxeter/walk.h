/* The walk of a root through a reduced word (Casselman, Section 4, read from the right).

   To multiply a ShortLex normal form by s, carry alpha_s leftwards through it. If it turns
   negative, that letter is deleted. Otherwise a letter is inserted, at the last place where the
   root was simple and smaller than the letter that it had just passed, or else at the end. Once the
   root is no longer minimal it can never be simple again, so the walk stops. */
#pragma once

#include <string.h>

#include "templates/coxeter/table.h"

#define NO_PLACE SIZE_MAX

typedef struct {
  uint32_t root, letter; /* the root as it left the word or stopped, and the letter to insert */
  size_t place;          /* of the deletion or insertion, or NO_PLACE if the walk found neither */
} root_walk;

/* Returns the number of letters that the root passed. */
static inline size_t walk_through(root_walk *walk, word w, uint32_t root, const root_index *table) {
  size_t position = w.length, place = NO_PLACE;
  uint32_t letter = 0;
  while (root < LOCKED && position > 0) {
    uint32_t passed = w.letters[--position];
    root = table[(size_t)root * RANK + passed];
    if (root < passed) {
      place = position;
      letter = root;
    }
  }
  walk->root = root;
  walk->letter = letter;
  walk->place = root == NEGATIVE ? position : place;
  return w.length - position;
}

/* A walk of alpha_s that found no place puts s at the end. */
static inline void settle_walk(root_walk *walk, size_t length, int s) {
  if (walk->place == NO_PLACE) {
    walk->place = length;
    walk->letter = (uint32_t)s;
  }
}

/* The word has room for one more letter. */
static inline void edit_word(word *w, const root_walk *walk) {
  uint8_t *at = w->letters + walk->place;
  if (walk->root == NEGATIVE) {
    memmove(at, at + 1, --w->length - walk->place);
  } else {
    memmove(at + 1, at, w->length++ - walk->place);
    *at = (uint8_t)walk->letter;
  }
}
