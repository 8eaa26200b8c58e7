/* Ordered monomials in generators x_0, x_1, ..., of which some may be nilpotent. They are numbered
   as they appear, with 0 for the empty one. Each is a shorter one times a power of a later
   generator, so a high power costs no more than a low one. */
#pragma once

#include "templates/pbw/algebra.h"

#define PBW_ZERO UINT32_MAX /* in place of a monomial with a power that vanishes */

/* Numbers a new word, and files it under the key. */
static inline pbw_monomial add_word(pbw_algebra *a, pair_table *table, uint64_t key,
                                    pbw_word word) {
  if (a->word_count == PBW_ZERO) out_of_memory();
  if (!word.stem) word.power = (pbw_monomial)a->word_count;
  a->words = grow(a->words, &a->word_capacity, a->word_count + 1, sizeof word);
  a->words[a->word_count] = word;
  a->stack.bytes += sizeof word + 3 * sizeof(pair_entry);
  pair_table_put(table, key, a->word_count);
  return (pbw_monomial)a->word_count++;
}

/* x_letter^exponent */
static inline pbw_monomial pbw_power(pbw_algebra *a, int letter, uint32_t exponent) {
  if (exponent == 0) return 0;
  const pair_entry *known = pair_table_entry(&a->powers, PAIR_KEY(exponent, letter));
  if (known->key) return (pbw_monomial)known->value;
  if (a->heights && a->heights[letter] && exponent >= a->heights[letter]) return PBW_ZERO;
  pbw_word word = {0, 0, (uint16_t)letter, (uint16_t)letter, exponent};
  return add_word(a, &a->powers, PAIR_KEY(exponent, letter), word);
}

static inline pbw_monomial pbw_generator(pbw_algebra *a, int letter) {
  return pbw_power(a, letter, 1);
}

/* m n, where no letter of m exceeds one of n. Either may be PBW_ZERO. */
static inline pbw_monomial pbw_concatenate(pbw_algebra *a, pbw_monomial m, pbw_monomial n) {
  if (!m || !n || m == PBW_ZERO || n == PBW_ZERO) return m | n;
  const pair_entry *known = pair_table_entry(&a->concatenations, PAIR_KEY(m, n));
  if (known->key) return (pbw_monomial)known->value;
  pbw_word left = a->words[m], right = a->words[n];
  if (!right.stem && left.last != right.last) {
    right.stem = m;
    right.first = left.first;
    return add_word(a, &a->concatenations, PAIR_KEY(m, n), right);
  }
  pbw_monomial joined =
      right.stem
          ? pbw_concatenate(a, pbw_concatenate(a, m, right.stem), right.power)
          : pbw_concatenate(a, left.stem, pbw_power(a, left.last, left.exponent + right.exponent));
  a->stack.bytes += 3 * sizeof *known;
  pair_table_put(&a->concatenations, PAIR_KEY(m, n), joined);
  return joined;
}

/* m x_letter, for a letter that is at least m's last. */
static inline pbw_monomial pbw_append(pbw_algebra *a, pbw_monomial m, int letter) {
  return pbw_concatenate(a, m, pbw_generator(a, letter));
}

/* All but the last letter of m, which is not empty. */
static inline pbw_monomial pbw_prefix(pbw_algebra *a, pbw_monomial m) {
  pbw_word word = a->words[m];
  return pbw_concatenate(a, word.stem, pbw_power(a, word.last, word.exponent - 1));
}

/* The monomial with these exponents. */
static inline pbw_monomial pbw_from_exponents(pbw_algebra *a, const int *exponents, int count) {
  pbw_monomial m = 0;
  for (int k = 0; k < count; k++)
    if (exponents[k]) m = pbw_concatenate(a, m, pbw_power(a, k, (uint32_t)exponents[k]));
  return m;
}

/* Adds the monomial's exponents to the array. */
static inline void pbw_add_exponents(int *exponents, const pbw_algebra *a, pbw_monomial m) {
  for (; m; m = a->words[m].stem) exponents[a->words[m].last] += (int)a->words[m].exponent;
}

static inline size_t pbw_length(const pbw_algebra *a, pbw_monomial m) {
  return m ? pbw_length(a, a->words[m].stem) + a->words[m].exponent : 0;
}

/* Writes the letters of m plus the offset, and returns their end. */
static inline int32_t *pbw_spell(int32_t *letters, const pbw_algebra *a, pbw_monomial m,
                                 int offset) {
  if (!m) return letters;
  letters = pbw_spell(letters, a, a->words[m].stem, offset);
  for (uint32_t n = 0; n < a->words[m].exponent; n++) *letters++ = a->words[m].last + offset;
  return letters;
}

/* The lexicographic order of exponents, read from the last generator. It respects products, since
   the generators in a relation's tail come before x_j. */
static inline int pbw_compare(const pbw_algebra *a, pbw_monomial m, pbw_monomial n) {
  while (m != n) {
    if (!m || !n) return m ? 1 : -1;
    const pbw_word *left = &a->words[m], *right = &a->words[n];
    if (left->last != right->last) return left->last - right->last;
    if (left->exponent != right->exponent) return left->exponent > right->exponent ? 1 : -1;
    m = left->stem;
    n = right->stem;
  }
  return 0;
}
