/* Words as arrays of generators that are numbered from 1. This is the kernel of a coxeter_group,
   and the inside of a saved library. Given any other letter, a function changes nothing. */
#pragma once

#include "runtime/piece.h"
#include "templates/coxeter/reduce.h"
#if !HAS_PRIMITIVES
#include "runtime/vector/word_numbering.h"
#endif

/* Reduces the first words, as many as make a batch. Returns their number, or 0 on failure. */
PIECE size_t reduce_first_arrays(uint8_t *const *words, size_t *lengths, size_t count,
                                 const reduction_settings *settings) {
  word batch[BATCH_WORDS];
  size_t taken = 0;
  for (size_t letters = 0; taken < count && batch_has_room(taken, letters); taken++) {
    batch[taken].letters = words[taken];
    batch[taken].length = lengths[taken];
    letters += lengths[taken];
    PRIMITIVE(renumber)(batch[taken], -1);
  }
  bool is_done = normalize_words(batch, taken, false, settings);
  for (size_t i = 0; i < taken; i++) {
    PRIMITIVE(renumber)(batch[i], 1);
    lengths[i] = batch[i].length;
  }
  return is_done ? taken : 0;
}

/* Replaces each word by its normal form. If that is left unfinished, each word still stands for its
   element. Progress counts words. */
PIECE words_outcome reduce_arrays(uint8_t *const *words, size_t *lengths, size_t count,
                                  const reduction_settings *settings) {
  for (size_t i = 0; i < count; i++)
    if (!PRIMITIVE(are_generators)(words[i], lengths[i], RANK)) return WORDS_BAD_LETTER;
  for (size_t done = 0; done < count;) {
    size_t taken = reduce_first_arrays(words + done, lengths + done, count - done, settings);
    done += taken;
    if (taken == 0 || (done < count && !report_progress(settings->progress, (double)taken)))
      return WORDS_UNFINISHED;
  }
  return WORDS_DONE;
}

/* Sets a reduced word, numbered from 0. The caller frees its letters in any case. */
static words_outcome reduced_copy(word *copy, const uint8_t *letters, size_t length,
                                  const reduction_settings *settings) {
  copy->letters = duplicate(letters, length, 1);
  copy->length = length;
  if (!PRIMITIVE(are_generators)(letters, length, RANK)) return WORDS_BAD_LETTER;
  PRIMITIVE(renumber)(*copy, -1);
  return normalize_words(copy, 1, false, settings) ? WORDS_DONE : WORDS_UNFINISHED;
}

/* Sets left[s - 1] and right[s - 1] to whether s is a descent on that side. */
PIECE words_outcome find_descents(bool *left, bool *right, const uint8_t *letters, size_t length,
                                  const reduction_settings *settings) {
  word w;
  words_outcome outcome = reduced_copy(&w, letters, length, settings);
  const root_index *table = outcome == WORDS_DONE ? table_from(settings->table) : NULL;
  for (int s = 0; table && s < RANK; s++) {
    left[s] = is_left_descent(w, s, table);
    right[s] = is_right_descent(w, s, table);
  }
  free(w.letters);
  return outcome == WORDS_DONE && !table ? WORDS_UNFINISHED : outcome;
}

/* Sets whether u <= w in Bruhat order. */
PIECE words_outcome compare_in_bruhat_order(bool *is_below, const uint8_t *u, size_t u_length,
                                            const uint8_t *w, size_t w_length,
                                            const reduction_settings *settings) {
  word lower, upper = {NULL, 0};
  words_outcome outcome = reduced_copy(&lower, u, u_length, settings);
  if (outcome == WORDS_DONE) outcome = reduced_copy(&upper, w, w_length, settings);
  const root_index *table = outcome == WORDS_DONE ? table_from(settings->table) : NULL;
  if (table) *is_below = is_bruhat_below(lower, upper, table);
  free(lower.letters);
  free(upper.letters);
  return outcome == WORDS_DONE && !table ? WORDS_UNFINISHED : outcome;
}
