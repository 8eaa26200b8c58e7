/* A root would walk through all the letters of the other components, so each component is reduced
   alone. The least left descent of the product is then the least of their first letters. */
#pragma once

#include "runtime/memory.h"
#include "templates/coxeter/table.h"

/* The parts lie in `room`, which is as long as the word. */
static void split_into_components(word parts[COMPONENTS], word w, uint8_t *room) {
  memset(parts, 0, COMPONENTS * sizeof *parts);
  for (size_t i = 0; i < w.length; i++) parts[COMPONENT[w.letters[i]]].length++;
  for (int c = 0; c < COMPONENTS; c++) {
    parts[c].letters = room;
    room += parts[c].length;
    parts[c].length = 0;
  }
  for (size_t i = 0; i < w.length; i++) {
    word *part = &parts[COMPONENT[w.letters[i]]];
    part->letters[part->length++] = w.letters[i];
  }
}

static void merge_components(word *w, word parts[COMPONENTS]) {
  for (w->length = 0;; w->length++) {
    word *least = NULL;
    for (int c = 0; c < COMPONENTS; c++)
      if (parts[c].length && (!least || *parts[c].letters < *least->letters)) least = &parts[c];
    if (!least) break;
    w->letters[w->length] = *least->letters++;
    least->length--;
  }
}
