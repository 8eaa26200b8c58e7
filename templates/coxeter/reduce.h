/* Normal forms, each by the fastest method that the group, the processor and the word allow. */
#pragma once

#include "templates/coxeter/insertion.h"
#include "templates/coxeter/primitives.h"
#include "templates/coxeter/weights_many.h"

/* Weights that cannot grow reduce every word. */
#if GROWTH_BITS > 0
#include "templates/coxeter/shorten.h"
#if !HAS_PRIMITIVES
#include "runtime/vector/word_components.h"
#endif

/* Interleaving words hides load latency but adds instructions. tcc's code is limited by
   instructions, so without primitives it takes one word at a time. */
#if HAS_PRIMITIVES || !defined(__TINYC__)
#include "templates/coxeter/walk_states.h"
#endif

enum { LONG_WORD = 1 << 21 };

/* Each word lies in one component. It rearranges the pointers, and is false if it was stopped. */
static bool insert_words(word **words, size_t count, const root_index *table,
                         progress_hook progress) {
  if (HAS_LARGE_BOND || COMPONENTS > 1) count = reduce_without_large_bonds(words, count);
  if (HAS_LARGE_BOND) shorten_words(words, count);
  for (size_t i = count; i-- > 0;) {
    if (words[i]->length < LONG_WORD) continue;
    if (!insert_long_word(words[i], table, progress)) return false;
    words[i] = words[--count];
  }
#if HAS_PRIMITIVES || !defined(__TINYC__)
  if (count >= ABREAST) {
    insert_many(words, count, table);
    return true;
  }
#endif
  for (size_t i = 0; i < count; i++) finish_insertion(words[i], 0, 0, table);
  return true;
}

#if COMPONENTS > 1
static bool insert_by_components(word **words, size_t count, const root_index *table,
                                 progress_hook progress) {
  size_t total = 0;
  for (size_t i = 0; i < count; i++) total += words[i]->length;
  uint8_t *room = allocate(total, 1);
  word *parts = allocate(count * COMPONENTS, sizeof *parts);
  word **pointers = allocate(count * COMPONENTS, sizeof *pointers);
  for (size_t i = 0, used = 0; i < count; used += words[i++]->length)
    PRIMITIVE(split_into_components)
  (parts + i * COMPONENTS, COMPONENTS, *words[i], COMPONENT, room + used);
  for (size_t k = 0; k < count * COMPONENTS; k++) pointers[k] = &parts[k];
  bool is_done = insert_words(pointers, count * COMPONENTS, table, progress);
  for (size_t i = 0; i < count; i++)
    PRIMITIVE(merge_components)(words[i], parts + i * COMPONENTS, COMPONENTS);
  free(pointers);
  free(parts);
  free(room);
  return is_done;
}
#endif

static bool reduce_by_table(word **words, size_t count, const reduction_settings *settings) {
  const root_index *table = table_from(settings->table);
  if (!table) return false;
#if COMPONENTS > 1
  return insert_by_components(words, count, table, settings->progress);
#else
  return insert_words(words, count, table, settings->progress);
#endif
}
#endif

/* A batch stays in the cache, and ends at a multiple of 64 words so as to fill the lanes. */
enum { BATCH_WORDS = 256, BATCH_LETTERS = 1 << 14 };

static inline bool batch_has_room(size_t words, size_t letters) {
  return words < BATCH_WORDS && (letters < BATCH_LETTERS || words % 64);
}

/* Puts up to BATCH_WORDS words, or their inverses, in normal form. False if it needs a table and
   cannot have it, or was stopped; the words then stand for the right elements, but may be longer.

   The InverseShortLex form of w is the ShortLex form of its inverse, read backwards. */
static bool normalize_words(word *words, size_t count, bool invert,
                            const reduction_settings *settings) {
  word *remaining[BATCH_WORDS];
  for (size_t i = 0; i < count; i++) remaining[i] = &words[i];
  for (size_t i = 0; invert != settings->inverse_shortlex && i < count; i++)
    PRIMITIVE(word_reverse)(words[i]);
  size_t left = HAS_LARGE_BOND ? count : reduce_by_weights(remaining, count);
#if GROWTH_BITS > 0
  if (left > 0 && reduce_by_table(remaining, left, settings)) left = 0;
#endif
  for (size_t i = 0; settings->inverse_shortlex && i < count; i++)
    PRIMITIVE(word_reverse)(words[i]);
  return left == 0;
}
