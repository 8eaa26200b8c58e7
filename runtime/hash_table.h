/* Hashing with linear probing, on which every table of the project is built. A table has a power of
   two of slots, and a slot of zeros is free.

     To                                                  Use
     number keys of one size, and keep copies of them    key_table, in runtime/key_table.h
     map a word to a word                                pair_table, in runtime/pair_table.h
     number values that the caller keeps                 hash_table
     find like terms, in an inner loop                   hash_index */
#pragma once

#include "runtime/memory.h"

/* Moves `at` from the slot `start` past every slot that is in the way, which is a condition on
   `at`. It is a macro because tcc inlines nothing. */
#define PROBE(at, start, mask, is_in_the_way)         \
  do {                                                \
    (at) = (start);                                   \
    while (is_in_the_way) (at) = ((at) + 1) & (mask); \
  } while (0)

/* A slot is `width` words, of which the first has the hash in its upper half. So the table grows
   without looking at any key. */
typedef struct {
  uint64_t *slots;
  size_t count, mask;
} hash_table;

static inline void hash_table_init(hash_table *table, size_t slot_count, size_t width) {
  table->slots = allocate_zeroed(slot_count, width * sizeof *table->slots);
  table->count = 0;
  table->mask = slot_count - 1;
}

static inline void hash_table_clear(hash_table *table) {
  free(table->slots);
}

/* Multiplies the number of slots by a power of two. The width is 1 or 2. */
static inline void hash_table_grow(hash_table *table, size_t factor, size_t width) {
  size_t old_count = table->mask + 1, mask = factor * old_count - 1, at;
  if (mask > UINT32_MAX) out_of_memory();
  uint64_t *slots = allocate_zeroed(mask + 1, width * sizeof *slots);
  advise_huge_pages(slots, (mask + 1) * width * sizeof *slots);
  for (const uint64_t *old = table->slots, *end = old + old_count * width; old < end;
       old += width) {
    if (!*old) continue;
    PROBE(at, *old >> 32 & mask, mask, slots[at * width]);
    slots[at * width] = old[0];
    if (width == 2) slots[2 * at + 1] = old[1];
  }
  free(table->slots);
  table->slots = slots;
  table->mask = mask;
}

/* With the width 1, a table numbers values 1, 2, ... in the order of their arrival. This is the
   number in a slot, and 0 for a free one. */
#define NUMBER_IN(table, at) ((uint32_t)(table).slots[at])

/* Sets `at` to the slot of the value with this 32-bit hash, or to the free one where it belongs.
   `is_equal` compares it with the value NUMBER_IN(table, at). */
#define HASH_TABLE_FIND(at, table, hash, is_equal) \
  PROBE(at, (hash) & (table).mask, (table).mask,   \
        (table).slots[at] && ((table).slots[at] >> 32 != (hash) || !(is_equal)))

/* Gives the next number to a value for which HASH_TABLE_FIND has just found a free slot. */
static inline uint32_t hash_table_add(hash_table *table, size_t at, uint32_t hash) {
  table->slots[at] = (uint64_t)hash << 32 | ++table->count;
  if (2 * table->count > table->mask + 1) hash_table_grow(table, 2, 1);
  return (uint32_t)table->count;
}

/* The positions of the entries in an array that the caller keeps. The slots are half as large as a
   hash_table's, so more of them stay in the processor's cache. In return the caller makes room
   beforehand, with hash_index_reset, and then enters what the array holds. All zeros is an index
   with no room. */
typedef struct {
  uint32_t *slots; /* 1 + a position */
  size_t mask, allocated;
  int shift;
} hash_index;

/* Empties the index, and gives it at least this many slots: two to four for each entry to come. */
static inline void hash_index_reset(hash_index *index, size_t least_slots) {
  if (least_slots > (size_t)1 << 32) out_of_memory();
  size_t count = 2;
  for (index->shift = 63; count < least_slots; count *= 2) index->shift--;
  index->mask = count - 1;
  if (count <= index->allocated) {
    memset(index->slots, 0, count * sizeof *index->slots);
    return;
  }
  free(index->slots);
  index->slots = allocate_zeroed(count, sizeof *index->slots);
  index->allocated = count;
}

static inline void hash_index_clear(hash_index *index) {
  free(index->slots);
}

/* Sets `at` to the slot of the entry with this 64-bit hash, whose highest bits count, or to the
   free slot where it belongs. `is_equal` compares it with the entry at index.slots[at] - 1. An
   inner loop passes a local copy of the index. */
#define HASH_INDEX_FIND(at, index, hash, is_equal) \
  PROBE(at, (hash) >> (index).shift, (index).mask, (index).slots[at] && !(is_equal))

/* Enters an entry that is not there yet. */
static inline void hash_index_add(hash_index *index, uint64_t hash, size_t position) {
  size_t at;
  PROBE(at, hash >> index->shift, index->mask, index->slots[at]);
  index->slots[at] = (uint32_t)position + 1;
}

/* A hash of a word whose upper bits are well mixed. It is a bijection that fixes 0. */
#define HASH_WORD(word) (((word) ^ (word) >> 27) * 0x9e3779b97f4a7c15ULL)
