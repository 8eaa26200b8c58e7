/* Terms, and hash tables of them. A key packs the exponents of x, those of y, a group element and
   the exponents of the parameters, in that order from the highest bit, so that adding keys
   multiplies monomials. A number is a polynomial in theta with integer coefficients. */
#pragma once

#include "runtime/hash_table.h"
#include "runtime/ring/number.h"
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
  size_t count, capacity;
  hash_index index;
} term_table;

/* Sets `at` to the slot that has the key, or to the free one where it belongs. */
#define FIND_TERM(at, index, terms, wanted)           \
  HASH_INDEX_FIND(at, index, HASH_KEY((wanted).word), \
                  SAME_KEY((terms)[(index).slots[at] - 1].key.word, (wanted).word))

/* A collision costs a mispredicted branch, so a table that the cache can hold is kept emptier. */
static void table_reserve(term_table *table, size_t capacity) {
  enum { CACHED_TERMS = 1 << 16 };
  if (capacity <= table->capacity) return;
  size_t room = 4;
  while (room < capacity) room *= 2;
  table->capacity = room;
  table->terms = reallocate(table->terms, room, sizeof *table->terms);
  hash_index_reset(&table->index, room <= CACHED_TERMS ? 4 * room : 2 * room);
  for (size_t i = 0; i < table->count; i++)
    hash_index_add(&table->index, HASH_KEY(table->terms[i].key.word), i);
}

/* The position of the key, or SIZE_MAX. */
static inline size_t table_find(const term_table *table, packed key) {
  if (table->count == 0) return SIZE_MAX;
  size_t at;
  FIND_TERM(at, table->index, table->terms, key);
  return (size_t)table->index.slots[at] - 1;
}

/* Appends a key that is not there yet, with the number 0. */
static inline void table_append(term_table *table, packed key) {
  table_reserve(table, table->count + 1);
  term fresh = {key, {0}};
  table->terms[table->count] = fresh;
  hash_index_add(&table->index, HASH_KEY(key.word), table->count++);
}

static inline void table_clear(term_table *table) {
  free(table->terms);
  hash_index_clear(&table->index);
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
