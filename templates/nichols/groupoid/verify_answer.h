/* Checks what a program prints beyond the roots: the Lyndon words, or the objects and arrows. */
#pragma once

#include "templates/nichols/groupoid/answer.h"
#include "templates/nichols/groupoid/verify_axioms.h"

/* One word or two in a row, as a string that strcmp orders as the words are ordered. */
static inline char *spell_words(const lyndon_word *first, const lyndon_word *second) {
  buffer text = {0};
  for (int n = 0; n < first->length; n++) buffer_putc(&text, (char)('0' + first->letters[n]));
  for (int n = 0; second && n < second->length; n++)
    buffer_putc(&text, (char)('0' + second->letters[n]));
  return buffer_string(&text);
}

static inline bool word_is_greatest(const root_walk *walk, const lyndon_word *words, int k,
                                    char *const *spelled, const key_table *roots) {
  int ways = 0;
  for (int a = 0; a < walk->length; a++) {
    if (words[a].length >= words[k].length) continue;
    int rest[RANK];
    for (int i = 0; i < RANK; i++) rest[i] = walk_root(walk, k)[i] - walk_root(walk, a)[i];
    size_t b = key_table_find(roots, rest);
    if (b == KEY_ABSENT || strcmp(spelled[a], spelled[b]) >= 0) continue;
    char *joined = spell_words(&words[a], &words[b]);
    int order = strcmp(joined, spelled[k]);
    free(joined);
    if (order > 0) return false;
    for (int n = 0; order == 0 && n < words[k].decomposition_count; n++)
      ways += words[k].decompositions[n][0] == a && words[k].decompositions[n][1] == (int)b;
  }
  return ways == words[k].decomposition_count && (ways > 0 || words[k].length == 1);
}

static inline bool verify_lyndon(const root_walk *walk, lyndon_finder find) {
  lyndon_word *words = find(walk);
  char **spelled = allocate((size_t)walk->length, sizeof *spelled);
  key_table roots;
  key_table_init(&roots, RANK * sizeof(int));
  for (int k = 0; k < walk->length; k++) {
    spelled[k] = spell_words(&words[k], NULL);
    key_table_insert(&roots, walk_root(walk, k), NULL);
  }
  bool holds = true;
  for (int k = 0; holds && k < walk->length; k++) {
    int content[RANK] = {0};
    for (int n = 0; n < words[k].length; n++) {
      content[words[k].letters[n]]++;
      holds &= n == 0 || strcmp(spelled[k], spelled[k] + n) < 0;
    }
    holds = holds && memcmp(content, walk_root(walk, k), sizeof content) == 0 &&
            word_is_greatest(walk, words, k, spelled, &roots);
  }
  for (int k = 0; k < walk->length; k++) free(spelled[k]);
  free(spelled);
  key_table_clear(&roots);
  lyndon_words_free(words, walk->length);
  if (report_check(holds, "the Lyndon words"))
    puts("proved: each word is Lyndon, has its root's degree, and is the greatest product");
  return holds;
}

static inline bool verify_objects(const groupoid_question *asked) {
  groupoid_objects found;
  bool holds = find_objects(&found, asked->start, &asked->products, asked->most_objects,
                            (progress_hook){0}) == EXPLORED_ALL;
  int64_t *image = allocate(OBJECT_SIZE, sizeof *image), m[RANK];
  for (size_t arrow = 0; holds && arrow < found.count * RANK; arrow++) {
    int to = found.arrows[arrow];
    memcpy(image, found.objects + arrow / RANK * OBJECT_SIZE, OBJECT_SIZE * sizeof *image);
    holds = plain_reflect(image, m, (int)(arrow % RANK))
                ? to != NO_ARROW &&
                      found.arrows[(size_t)to * RANK + arrow % RANK] == (int)(arrow / RANK) &&
                      objects_equal(image, found.objects + to * OBJECT_SIZE, &asked->products)
                : to == NO_ARROW;
    holds = holds && memcmp(m, found.cartan + arrow * RANK, sizeof m) == 0;
  }
  if (report_check(holds, "the objects and arrows"))
    printf("proved: the Cartan matrices and arrows of all %zu objects\n", found.count);
  free(image);
  groupoid_objects_clear(&found);
  return holds;
}

static inline bool verify_answer(const groupoid_question *asked) {
  root_walk walk;
  find_roots(&walk, asked->start);
  bool is_finite = walk.verdict == WALK_FINITE;
  bool holds = verify_word(&walk, asked->start) && (!is_finite || verify_axioms(asked->start));
  if (holds && is_finite && asked->kind == ASK_LYNDON)
    holds = verify_lyndon(&walk, asked->functions.find_lyndon_words);
  if (holds && asked->kind == ASK_GROUPOID) holds = verify_objects(asked);
  if (has_unsearched_entry)
    printf("sampled: the search for a lesser or a missing Cartan entry went to %d\n",
           LONGEST_SEARCH);
  root_walk_clear(&walk);
  return holds;
}
