/* A root would walk through all the letters of the other components, so each component is reduced
   alone. The least left descent of the product is then the least of their first letters. */
#pragma once

#include <string.h>

#include "runtime/vector/word.h"

/* `component` is that of each generator. The parts lie in `room`, which is as long as the word. */
static inline void split_into_components(word *parts, int count, word w, const uint8_t *component,
                                         uint8_t *room) {
  memset(parts, 0, (size_t)count * sizeof *parts);
  for (size_t i = 0; i < w.length; i++) parts[component[w.letters[i]]].length++;
  for (int c = 0; c < count; c++) {
    parts[c].letters = room;
    room += parts[c].length;
    parts[c].length = 0;
  }
  for (size_t i = 0; i < w.length; i++) {
    word *part = &parts[component[w.letters[i]]];
    part->letters[part->length++] = w.letters[i];
  }
}

static inline void merge_components(word *w, word *parts, int count) {
  for (w->length = 0;; w->length++) {
    word *least = NULL;
    for (int c = 0; c < count; c++)
      if (parts[c].length && (!least || *parts[c].letters < *least->letters)) least = &parts[c];
    if (!least) break;
    w->letters[w->length] = *least->letters++;
    least->length--;
  }
}
