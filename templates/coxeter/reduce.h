/* Normal forms, each by the fastest method that the group, the processor and the word allow. */
#pragma once

#include "templates/coxeter/components.h"
#include "templates/coxeter/insertion.h"
#include "templates/coxeter/shorten.h"

/* Turns save waiting at the price of more instructions, which are what binds tcc's code. */
#ifndef __TINYC__
#include "templates/coxeter/insertion_turns.h"
#endif

/* Each word lies in one component. It rearranges the pointers. */
static void insert_words(word **words, size_t count, const root_index *table) {
  if (HAS_LARGE_BOND || COMPONENTS > 1) count = reduce_without_large_bonds(words, count);
  if (HAS_LARGE_BOND) shorten_words(words, count);
#ifndef __TINYC__
  if (count >= ABREAST) {
    insert_in_turns(words, count, table);
    return;
  }
#endif
  for (size_t i = 0; i < count; i++) finish_insertion(words[i], 0, 0, table);
}

static void insert_by_components(word **words, size_t count, const root_index *table) {
  size_t total = 0;
  for (size_t i = 0; i < count; i++) total += words[i]->length;
  uint8_t *room = allocate(total, 1);
  word *parts = allocate(count * COMPONENTS, sizeof *parts);
  word **pointers = allocate(count * COMPONENTS, sizeof *pointers);
  for (size_t i = 0, used = 0; i < count; used += words[i++]->length)
    split_into_components(parts + i * COMPONENTS, *words[i], room + used);
  for (size_t k = 0; k < count * COMPONENTS; k++) pointers[k] = &parts[k];
  insert_words(pointers, count * COMPONENTS, table);
  for (size_t i = 0; i < count; i++) merge_components(words[i], parts + i * COMPONENTS);
  free(pointers);
  free(parts);
  free(room);
}

/* Puts the words in ShortLex normal form, in place. False if it needs a table and cannot have it.
 */
static bool reduce_words(word *words, size_t count, table_source source) {
  word **remaining = allocate(count, sizeof *remaining);
  for (size_t i = 0; i < count; i++) remaining[i] = &words[i];
  if (!HAS_LARGE_BOND) count = reduce_by_weights(remaining, count);
  const root_index *table = count > 0 ? table_from(source) : NULL;
  if (table) (COMPONENTS > 1 ? insert_by_components : insert_words)(remaining, count, table);
  free(remaining);
  return table || count == 0;
}

/* The InverseShortLex form of w is the ShortLex form of its inverse, read backwards. */
static bool normalize_words(word *words, size_t count, bool invert, bool inverse_shortlex,
                            table_source source) {
  for (size_t i = 0; invert != inverse_shortlex && i < count; i++) word_reverse(words[i]);
  if (!reduce_words(words, count, source)) return false;
  for (size_t i = 0; inverse_shortlex && i < count; i++) word_reverse(words[i]);
  return true;
}
