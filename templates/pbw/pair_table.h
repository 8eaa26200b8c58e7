/* A hash table from pairs of 32-bit numbers, not both zero, to words. */
#pragma once

#include "runtime/memory.h"

#define PAIR_KEY(a, b) ((uint64_t)(a) << 32 | (uint32_t)(b))
#define PAIR_HASH(key) (((key) ^ (key) >> 27) * 0x9e3779b97f4a7c15ULL >> 32)

typedef struct {
  uint64_t key, value;
} pair_entry;

typedef struct {
  pair_entry *entries;
  size_t count, mask;
} pair_table;

static inline void pair_table_init(pair_table *table) {
  table->count = 0;
  table->mask = 255;
  table->entries = allocate_zeroed(table->mask + 1, sizeof *table->entries);
}

static inline void pair_table_clear(pair_table *table) {
  free(table->entries);
}

/* The key's entry, or the free one where it belongs, whose key is zero. */
static inline pair_entry *pair_table_entry(const pair_table *table, uint64_t key) {
  size_t at = PAIR_HASH(key);
  while (table->entries[at &= table->mask].key && table->entries[at].key != key) at++;
  return &table->entries[at];
}

/* The key is new. */
static inline void pair_table_put(pair_table *table, uint64_t key, uint64_t word) {
  if (8 * ++table->count > 5 * table->mask) {
    pair_table old = *table;
    table->mask = old.mask < 1 << 20 ? 4 * old.mask + 3 : 2 * old.mask + 1;
    table->entries = allocate_zeroed(table->mask + 1, sizeof *table->entries);
    advise_huge_pages(table->entries, (table->mask + 1) * sizeof *table->entries);
    for (size_t at = 0; at <= old.mask; at++)
      if (old.entries[at].key) *pair_table_entry(table, old.entries[at].key) = old.entries[at];
    free(old.entries);
  }
  pair_entry *entry = pair_table_entry(table, key);
  entry->key = key, entry->value = word;
}
