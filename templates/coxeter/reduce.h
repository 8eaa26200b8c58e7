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

/* Each word lies in one component. It rearranges the pointers. */
static void insert_words(word **words, size_t count, const root_index *table) {
  if (HAS_LARGE_BOND || COMPONENTS > 1) count = reduce_without_large_bonds(words, count);
  if (HAS_LARGE_BOND) shorten_words(words, count);
#if HAS_PRIMITIVES || !defined(__TINYC__)
  if (count >= ABREAST) {
    insert_many(words, count, table);
    return;
  }
#endif
  for (size_t i = 0; i < count; i++) finish_insertion(words[i], 0, 0, table);
}

#if COMPONENTS > 1
static void insert_by_components(word **words, size_t count, const root_index *table) {
  size_t total = 0;
  for (size_t i = 0; i < count; i++) total += words[i]->length;
  uint8_t *room = allocate(total, 1);
  word *parts = allocate(count * COMPONENTS, sizeof *parts);
  word **pointers = allocate(count * COMPONENTS, sizeof *pointers);
  for (size_t i = 0, used = 0; i < count; used += words[i++]->length)
    PRIMITIVE(split_into_components)
    (parts + i * COMPONENTS, COMPONENTS, *words[i], COMPONENT, room + used);
  for (size_t k = 0; k < count * COMPONENTS; k++) pointers[k] = &parts[k];
  insert_words(pointers, count * COMPONENTS, table);
  for (size_t i = 0; i < count; i++)
    PRIMITIVE(merge_components)(words[i], parts + i * COMPONENTS, COMPONENTS);
  free(pointers);
  free(parts);
  free(room);
}
#endif

/* False if it cannot have the table. */
static bool reduce_by_table(word **words, size_t count, table_source source) {
  const root_index *table = table_from(source);
  if (!table) return false;
#if COMPONENTS > 1
  insert_by_components(words, count, table);
#else
  insert_words(words, count, table);
#endif
  return true;
}
#endif

/* Puts the words in ShortLex normal form, in place. False if it needs a table and cannot have it.
 */
static bool reduce_words(word *words, size_t count, table_source source) {
  word **remaining = allocate(count, sizeof *remaining);
  for (size_t i = 0; i < count; i++) remaining[i] = &words[i];
  if (!HAS_LARGE_BOND) count = reduce_by_weights(remaining, count);
#if GROWTH_BITS > 0
  if (count > 0 && reduce_by_table(remaining, count, source)) count = 0;
#else
  (void)source;
#endif
  free(remaining);
  return count == 0;
}

/* The InverseShortLex form of w is the ShortLex form of its inverse, read backwards. */
static bool normalize_words(word *words, size_t count, bool invert, bool inverse_shortlex,
                            table_source source) {
  for (size_t i = 0; invert != inverse_shortlex && i < count; i++)
    PRIMITIVE(word_reverse)(words[i]);
  if (!reduce_words(words, count, source)) return false;
  for (size_t i = 0; inverse_shortlex && i < count; i++) PRIMITIVE(word_reverse)(words[i]);
  return true;
}
