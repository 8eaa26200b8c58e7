/* What weights can do in a group with a bond past 6. They belong to the group in which those bonds
   are infinite, which maps onto this one. So they give a shorter word for the same element, and the
   normal form itself if the word does not have both ends of such a bond. */
#pragma once

#include "templates/coxeter/weights_many.h"

/* A piece is too short for its weight to overflow, as a rule. */
enum { PIECE_LETTERS = 256, PIECES_IN_A_TRIAL = 16 };

static bool has_large_bond(word w) {
  bool is_seen[RANK] = {false};
  for (size_t i = 0; HAS_LARGE_BOND && i < w.length; i++) {
    int s = w.letters[i];
    for (int t = 0; !is_seen[s] && t < RANK; t++)
      if (is_seen[t] && COXETER_MATRIX[s][t] > 6) return true;
    is_seen[s] = true;
  }
  return false;
}

/* Reduces the words that weights can, moves the others to the front, and returns their number. */
static size_t reduce_without_large_bonds(word **words, size_t count) {
  size_t others = 0;
  for (size_t i = 0; i < count; i++) {
    word *w = words[i];
    if (has_large_bond(*w)) {
      words[i] = words[others];
      words[others++] = w;
    }
  }
  return others + reduce_by_weights(words + others, count - others);
}

static inline size_t count_pieces(word w) {
  return (w.length + PIECE_LETTERS - 1) / PIECE_LETTERS;
}

/* Words that are nearly reduced gain nothing, so the first pieces decide for the rest. */
static void reduce_pieces(word *pieces, size_t count) {
  word **pointers = allocate(count, sizeof *pointers);
  for (size_t k = 0; k < count; k++) pointers[k] = &pieces[k];
  size_t tried = count < PIECES_IN_A_TRIAL ? count : PIECES_IN_A_TRIAL, before = 0, after = 0;
  for (size_t k = 0; k < tried; k++) before += pieces[k].length;
  reduce_by_weights(pointers, tried);
  for (size_t k = 0; k < tried; k++) after += pieces[k].length;
  if (2 * after < before) reduce_by_weights(pointers + tried, count - tried);
  free(pointers);
}

static inline void shorten_words(word *const *words, size_t count) {
  size_t total = 0;
  for (size_t i = 0; i < count; i++) total += count_pieces(*words[i]);
  word *pieces = allocate(total, sizeof *pieces), *piece = pieces;
  for (size_t i = 0; i < count; i++)
    for (size_t left = count_pieces(*words[i]), done = 0; left > 0; left--, piece++) {
      piece->letters = words[i]->letters + done;
      done += piece->length = (words[i]->length - done) / left;
    }
  reduce_pieces(pieces, total);
  piece = pieces;
  for (size_t i = 0; i < count; i++) {
    size_t left = count_pieces(*words[i]);
    for (words[i]->length = 0; left > 0; left--, words[i]->length += piece++->length)
      memmove(words[i]->letters + words[i]->length, piece->letters, piece->length);
  }
  free(pieces);
}
