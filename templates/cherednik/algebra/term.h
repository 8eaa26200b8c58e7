/* Terms, and hash tables of them. A key packs the exponents of x, those of y, a group element and
   the exponents of the parameters, in that order from the highest bit, so that adding keys
   multiplies monomials. A number is a polynomial in theta with integer coefficients. */
#pragma once

#include "runtime/integer.h"
#include "templates/cherednik/algebra/interface.h"
#include "templates/cherednik/algebra/sample.h"

enum { FIRST_PARAMETER = 2 * RANK, VARIABLES = 2 * RANK + PARAMETERS };

typedef struct {
  uint64_t word[KEY_WORDS];
} packed;

typedef struct {
  packed key;
  integer number[DEGREE];
} term;

static const packed UNIT_KEY = {{0}};
static const integer NUMBER_ONE[DEGREE] = {1};

#define EXPONENT_OF(key, v) ((uint32_t)((key).word[WORD_OF[v]] >> SHIFT_OF[v]) & EXPONENT_MASK)
#define GROUP_OF(key) ((uint32_t)((key).word[GROUP_WORD] >> GROUP_SHIFT) & GROUP_MASK)

static inline packed times_variable(packed key, int variable, int64_t exponent) {
  key.word[WORD_OF[variable]] += (uint64_t)exponent << SHIFT_OF[variable];
  return key;
}

static inline packed with_group(packed key, uint32_t g) {
  key.word[GROUP_WORD] &= ~((uint64_t)GROUP_MASK << GROUP_SHIFT);
  key.word[GROUP_WORD] |= (uint64_t)g << GROUP_SHIFT;
  return key;
}

static inline packed key_part(packed key, const uint64_t *mask) {
  for (int w = 0; w < KEY_WORDS; w++) key.word[w] &= mask[w];
  return key;
}

static inline packed key_without(packed key, const uint64_t *mask) {
  for (int w = 0; w < KEY_WORDS; w++) key.word[w] &= ~mask[w];
  return key;
}

static inline bool keys_equal(packed a, packed b) {
  return SAME_KEY(a.word, b.word);
}

static inline uint32_t key_degree(packed key, int first, int count) {
  uint32_t degree = 0;
  for (int v = first; v < first + count; v++) degree += EXPONENT_OF(key, v);
  return degree;
}

/* The last x or y that occurs, or -1. */
static inline int last_variable(packed key) {
  int v = 2 * RANK - 1;
  while (v >= 0 && !EXPONENT_OF(key, v)) v--;
  return v;
}

static inline void number_clear(integer *number) {
  for (int i = 0; i < DEGREE; i++) integer_clear(&number[i]);
}

/* The largest coefficient, which for a big one is only known to be past the small range. */
static inline int64_t number_height(const integer *number) {
  int64_t height = 0;
  for (int i = 0; i < DEGREE; i++) {
    int64_t size = number[i] < 0 ? -number[i] : number[i];
    if (size > height) height = size;
  }
  return height;
}

/* The terms in their order of arrival, with distinct keys. `term_table t = {0};` is empty. */
typedef struct {
  term *terms;
  uint32_t *slots; /* 0 if free, or else 1 + the position of a term */
  size_t count, capacity;
  int slot_bits;
} term_table;

#define FIRST_SLOT(key, slot_bits) ((size_t)(HASH_KEY((key).word) >> (64 - (slot_bits))))

/* The slot that has the key, or the free one where it belongs. The table has some capacity. */
static inline uint32_t *table_slot(const term_table *table, const packed *key) {
  size_t at = FIRST_SLOT(*key, table->slot_bits), last = ((size_t)1 << table->slot_bits) - 1;
  while (table->slots[at] && !SAME_KEY(table->terms[table->slots[at] - 1].key.word, key->word))
    at = (at + 1) & last;
  return &table->slots[at];
}

/* A collision costs a mispredicted branch, so a table that the cache can hold is kept emptier. */
static void table_reserve(term_table *table, size_t capacity) {
  enum { CACHED_TERMS = 1 << 16 };
  if (capacity <= table->capacity) return;
  int bits = 2;
  while (((size_t)1 << bits) < capacity) bits++;
  table->capacity = (size_t)1 << bits;
  table->slot_bits = bits + (table->capacity <= CACHED_TERMS ? 2 : 1);
  table->terms = reallocate(table->terms, table->capacity, sizeof *table->terms);
  free(table->slots);
  table->slots = allocate_zeroed((size_t)1 << table->slot_bits, sizeof *table->slots);
  for (size_t i = 0; i < table->count; i++)
    *table_slot(table, &table->terms[i].key) = (uint32_t)i + 1;
}

/* The position of the key, or SIZE_MAX. */
static inline size_t table_find(const term_table *table, packed key) {
  return (table->count ? (size_t)*table_slot(table, &key) : 0) - 1;
}

/* Appends a key that is not there yet, with the number 0. */
static inline void table_append(term_table *table, packed key) {
  table_reserve(table, table->count + 1);
  term fresh = {key, {0}};
  table->terms[table->count] = fresh;
  *table_slot(table, &key) = (uint32_t)++table->count;
}

static inline void table_clear(term_table *table) {
  free(table->terms);
  free(table->slots);
}

/* A stable radix sort by the bits of the mask. The bits of `flipped` count in reverse. */
static void sort_terms(term *terms, size_t count, packed mask, packed flipped) {
  if (count < 2) return;
  term *spare = allocate(count, sizeof *spare), *from = terms, *to = spare;
  for (int w = KEY_WORDS; w-- > 0;) {
    uint64_t varying = 0, flip = flipped.word[w];
    for (size_t i = 1; i < count; i++) varying |= from[i].key.word[w] ^ from[0].key.word[w];
    varying &= mask.word[w];
    for (int shift = 0; shift < 64; shift++) {
      if (!(varying >> shift & 1)) continue;
      uint64_t digit = varying >> shift & 255;
      uint32_t starts[257];
      memset(starts, 0, (digit + 2) * sizeof *starts);
      for (size_t i = 0; i < count; i++)
        starts[((from[i].key.word[w] ^ flip) >> shift & digit) + 1]++;
      for (uint64_t d = 0; d < digit; d++) starts[d + 1] += starts[d];
      for (size_t i = 0; i < count; i++)
        to[starts[(from[i].key.word[w] ^ flip) >> shift & digit]++] = from[i];
      term *sorted = to;
      to = from;
      from = sorted;
      shift += 7;
    }
  }
  if (from != terms) memcpy(terms, from, count * sizeof *terms);
  free(spare);
}
