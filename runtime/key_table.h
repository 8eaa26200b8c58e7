/* A hash table that numbers keys of one size 0, 1, 2, ... in the order of their arrival. Keep what
   belongs to the keys in arrays indexed by those numbers. The table owns copies of its keys. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "runtime/hash_table.h"
#include "runtime/random.h"

#define KEY_ABSENT SIZE_MAX

typedef struct {
  size_t key_size, count, capacity;
  unsigned char *keys;
  hash_table numbers; /* each is 1 more than the key's */
} key_table;

static inline uint64_t hash_bytes(const void *bytes, size_t size) {
  const unsigned char *at = bytes;
  uint64_t hash = size, chunk;
  for (; size >= 8; at += 8, size -= 8) {
    memcpy(&chunk, at, 8);
    hash = (hash ^ chunk) * 0x9e3779b97f4a7c15ULL;
    hash ^= hash >> 29;
  }
  for (chunk = 0; size > 0; size--) chunk = chunk << 8 | *at++;
  return mix_bits(hash ^ chunk);
}

static inline void key_table_init(key_table *table, size_t key_size) {
  table->key_size = key_size;
  table->count = table->capacity = 0;
  table->keys = NULL;
  hash_table_init(&table->numbers, 16, 1);
}

static inline void key_table_clear(key_table *table) {
  free(table->keys);
  hash_table_clear(&table->numbers);
}

/* Forgets the keys and keeps the memory. */
static inline void key_table_reset(key_table *table) {
  table->count = table->numbers.count = 0;
  memset(table->numbers.slots, 0, (table->numbers.mask + 1) * sizeof *table->numbers.slots);
}

/* The key with this number, valid until the next insertion. */
static inline const void *key_table_key(const key_table *table, size_t number) {
  return table->keys + number * table->key_size;
}

/* The slot that holds the key, or the free one where it belongs. */
static inline size_t key_table_slot(const key_table *table, const void *key, uint32_t hash) {
  size_t size = table->key_size, at;
  HASH_TABLE_FIND(at, table->numbers, hash,
                  memcmp(table->keys + (NUMBER_IN(table->numbers, at) - 1) * size, key, size) == 0);
  return at;
}

/* The key's number, or KEY_ABSENT. */
static inline size_t key_table_find(const key_table *table, const void *key) {
  size_t at = key_table_slot(table, key, (uint32_t)hash_bytes(key, table->key_size));
  return (size_t)NUMBER_IN(table->numbers, at) - 1;
}

/* The key's number, adding the key if need be. `is_new` may be NULL. */
static inline size_t key_table_insert(key_table *table, const void *key, bool *is_new) {
  uint32_t hash = (uint32_t)hash_bytes(key, table->key_size);
  size_t at = key_table_slot(table, key, hash), known = NUMBER_IN(table->numbers, at);
  if (is_new) *is_new = !known;
  if (known) return known - 1;
  table->keys = grow(table->keys, &table->capacity, table->count + 1, table->key_size);
  memcpy(table->keys + table->count * table->key_size, key, table->key_size);
  hash_table_add(&table->numbers, at, hash);
  return table->count++;
}
