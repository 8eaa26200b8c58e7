/* Normal forms, descents and Bruhat order for one word at a time, from the minimal root table. */
#pragma once

#include "templates/coxeter/word_tree.h"

/* A reduced word that is edited in place. It moves into a tree once its long walks have cost more
   than they would have there. */
typedef struct {
  word plain;
  size_t longest; /* that it can become */
  word_tree tree; /* with no top until then */
  size_t excess;  /* of the steps in long walks, over what a tree would have taken */
} edited_word;

static inline void edited_word_walk(root_walk *walk, edited_word *w, int s,
                                    const root_index *table) {
  if (w->tree.top) {
    walk_through_tree(walk, &w->tree, (uint32_t)s);
  } else {
    size_t steps = walk_through(walk, w->plain, (uint32_t)s, table);
    if (steps > LONG_WALK && (w->excess += steps - LONG_WALK) > 16 * w->plain.length)
      word_tree_init(&w->tree, w->plain, w->longest, table);
  }
  settle_walk(walk, w->plain.length, s);
}

static inline void edited_word_edit(edited_word *w, root_walk *walk) {
  if (w->tree.top)
    w->plain.length = (w->tree.top = edit_block(w->tree.top, walk))->length;
  else
    edit_word(&w->plain, walk);
}

static inline size_t edited_word_close(edited_word *w) {
  if (w->tree.top) word_tree_dissolve(&w->tree, w->plain.letters);
  return w->plain.length;
}

/* The word begins with `length` letters that are the normal form of its first `used`. */
static inline void finish_insertion(word *target, size_t length, size_t used,
                                    const root_index *table) {
  edited_word w = {.plain = {target->letters, length}, .longest = target->length};
  for (root_walk walk; used < target->length; edited_word_edit(&w, &walk))
    edited_word_walk(&walk, &w, target->letters[used++], table);
  target->length = edited_word_close(&w);
}

enum { LETTERS_BETWEEN_REPORTS = 1 << 16 };

/* Reduces a word that takes long enough to be cancelled. It then returns false, and leaves another
   word for the same element. */
static inline bool insert_long_word(word *target, const root_index *table, progress_hook progress) {
  edited_word w = {.plain = {target->letters, 0}, .longest = target->length};
  size_t used = 0;
  for (root_walk walk; used < target->length; edited_word_edit(&w, &walk)) {
    if (used % LETTERS_BETWEEN_REPORTS == 0 &&
        !report_progress(progress, used ? LETTERS_BETWEEN_REPORTS : 0))
      break;
    edited_word_walk(&walk, &w, target->letters[used++], table);
  }
  size_t length = edited_word_close(&w), rest = target->length - used;
  memmove(target->letters + length, target->letters + used, rest);
  target->length = length + rest;
  return rest == 0;
}

static bool is_right_descent(word w, int s, const root_index *table) {
  root_walk walk;
  walk_through(&walk, w, (uint32_t)s, table);
  return walk.root == NEGATIVE;
}

static bool is_left_descent(word w, int s, const root_index *table) {
  uint32_t root = (uint32_t)s;
  for (size_t i = 0; i < w.length && root < LOCKED; i++)
    root = table[(size_t)root * RANK + w.letters[i]];
  return root == NEGATIVE;
}

/* Whether u <= w in Bruhat order, for reduced words; it overwrites u. By the lifting property, if
   s is a right descent of w, then u <= w exactly when the shorter of u and us is at most ws. */
static bool is_bruhat_below(word u, word w, const root_index *table) {
  edited_word lower = {.plain = u, .longest = u.length};
  for (root_walk walk; lower.plain.length > 0 && lower.plain.length <= w.length;) {
    edited_word_walk(&walk, &lower, w.letters[--w.length], table);
    if (walk.root == NEGATIVE) edited_word_edit(&lower, &walk);
  }
  return edited_word_close(&lower) == 0;
}
