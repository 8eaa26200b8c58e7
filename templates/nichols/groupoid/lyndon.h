/* The Lyndon words of a finite root system. The word of a root is the greatest l1 l2 with l1 < l2,
   over the pairs of positive roots that add up to it (Angiono). */
#pragma once

#include "runtime/key_table.h"
#include "templates/nichols/groupoid/interface.h"
#include "templates/nichols/groupoid/sample.h"

/* Roots are found by a linear hash, so that the hash of a difference costs one subtraction. */
typedef struct {
  const root_walk *walk;
  uint64_t *hashes;
  key_table numbers;
} root_index;

static inline void root_index_init(root_index *index, const root_walk *walk) {
  index->walk = walk;
  index->hashes = allocate((size_t)walk->length, sizeof *index->hashes);
  key_table_init(&index->numbers, sizeof *index->hashes);
  for (uint64_t salt = 1; index->numbers.count < (size_t)walk->length; salt += RANK) {
    key_table_reset(&index->numbers);
    for (int k = 0; k < walk->length; k++) {
      index->hashes[k] = 0;
      for (int i = 0; i < RANK; i++)
        index->hashes[k] += (uint64_t)walk_root(walk, k)[i] * mix_bits(salt + (uint64_t)i);
      key_table_insert(&index->numbers, &index->hashes[k], NULL);
    }
  }
}

/* The position of root k minus root `part`, or -1 if that is no positive root. */
static inline int root_difference(const root_index *index, int k, int part) {
  uint64_t hash = index->hashes[k] - index->hashes[part];
  size_t rest = key_table_find(&index->numbers, &hash);
  if (rest == KEY_ABSENT) return -1;
  const root_walk *walk = index->walk;
  for (int i = 0; i < RANK; i++)
    if (walk_root(walk, part)[i] + walk_root(walk, (int)rest)[i] != walk_root(walk, k)[i])
      return -1;
  return (int)rest;
}

static inline int compare_letters(const int *a, int a_length, const int *b, int b_length) {
  for (int n = 0; n < a_length && n < b_length; n++)
    if (a[n] != b[n]) return a[n] - b[n];
  return a_length - b_length;
}

/* A Lyndon word begins with its least letter, and so does l1. `shorter` lists the roots with that
   least letter that are done, by increasing degree. */
static inline void join_words(lyndon_word *words, int k, const int *shorter, int shorter_count,
                              const root_index *index) {
  lyndon_word *word = &words[k];
  int *joined = allocate((size_t)word->length, sizeof *joined);
  word->decompositions = allocate((size_t)word->length, sizeof *word->decompositions);
  for (int n = 0; n < shorter_count; n++) {
    int rest = root_difference(index, k, shorter[n]);
    if (rest < 0) continue;
    const lyndon_word *left = &words[shorter[n]], *right = &words[rest];
    if (compare_letters(left->letters, left->length, right->letters, right->length) >= 0) continue;
    memcpy(joined, left->letters, (size_t)left->length * sizeof *joined);
    memcpy(joined + left->length, right->letters, (size_t)right->length * sizeof *joined);
    int order = compare_letters(joined, word->length, word->letters, word->length);
    if (order < 0) continue;
    if (order > 0) word->decomposition_count = 0;
    memcpy(word->letters, joined, (size_t)word->length * sizeof *joined);
    word->decompositions[word->decomposition_count][0] = shorter[n];
    word->decompositions[word->decomposition_count++][1] = rest;
  }
  free(joined);
}

lyndon_word *find_lyndon_words(const root_walk *walk);
lyndon_word *find_lyndon_words(const root_walk *walk) {
  lyndon_word *words = allocate_zeroed((size_t)walk->length, sizeof *words);
  for (int k = 0; k < walk->length; k++) {
    words[k].length = walk_root_degree(walk, k);
    words[k].letters = allocate_zeroed((size_t)words[k].length, sizeof *words[k].letters);
  }
  root_index index;
  root_index_init(&index, walk);
  int *done = allocate(RANK, (size_t)walk->length * sizeof *done), done_counts[RANK] = {0};
  for (int degree = 1, left = walk->length; left > 0; degree++)
    for (int k = 0; k < walk->length; k++) {
      if (words[k].length != degree) continue;
      int least = 0;
      while (!walk_root(walk, k)[least]) least++;
      int *shorter = done + least * walk->length;
      if (degree > 1)
        join_words(words, k, shorter, done_counts[least], &index);
      else
        words[k].letters[0] = least;
      shorter[done_counts[least]++] = k;
      left--;
    }
  free(done);
  free(index.hashes);
  key_table_clear(&index.numbers);
  return words;
}
