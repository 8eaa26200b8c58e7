/* A hash table from words other than zero, such as pairs of 32-bit numbers, to words. The values
   lie in the slots, so a look-up waits for memory only once. */
#pragma once

#include "runtime/hash_table.h"

#define PAIR_KEY(a, b) ((uint64_t)(a) << 32 | (uint32_t)(b))

typedef struct {
  uint64_t key; /* as HASH_WORD scrambles it, so 0 in a free slot */
  uint64_t value;
} pair_entry;

typedef hash_table pair_table;

static inline void pair_table_init(pair_table *table) {
  hash_table_init(table, 256, 2);
}

static inline void pair_table_clear(pair_table *table) {
  hash_table_clear(table);
}

/* The key's entry, or the free one where it belongs, which is all zeros. */
static inline pair_entry *pair_table_entry(const pair_table *table, uint64_t key) {
  pair_entry *entries = (pair_entry *)table->slots;
  size_t at;
  key = HASH_WORD(key);
  PROBE(at, key >> 32 & table->mask, table->mask, entries[at].key != key && entries[at].key);
  return entries + at;
}

/* The key is new. A small table grows fourfold, so that its entries move less often. */
static inline void pair_table_put(pair_table *table, uint64_t key, uint64_t word) {
  if (8 * ++table->count > 5 * table->mask)
    hash_table_grow(table, table->mask < 1 << 20 ? 4 : 2, 2);
  pair_entry *entry = pair_table_entry(table, key);
  entry->key = HASH_WORD(key);
  entry->value = word;
}
