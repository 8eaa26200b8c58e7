/* Numbers the names of a standalone program in the order of their arrival, and owns copies. */
#pragma once

#include "runtime/buffer.h"
#include "runtime/key_table.h"

typedef struct {
  key_table hashes; /* a name whose hash is taken has the next that is free */
  char **names;
  size_t capacity;
} name_table;

static inline void name_table_init(name_table *table) {
  key_table_init(&table->hashes, sizeof(uint64_t));
  table->names = NULL;
  table->capacity = 0;
}

static inline void name_table_clear(name_table *table) {
  for (size_t i = 0; i < table->hashes.count; i++) free(table->names[i]);
  free(table->names);
  key_table_clear(&table->hashes);
}

/* The name's number. One that is absent is added if `adds`, and is otherwise KEY_ABSENT. */
static inline size_t name_number(name_table *table, const char *name, size_t length, bool adds) {
  uint64_t hash = hash_bytes(name, length);
  for (size_t i; (i = key_table_find(&table->hashes, &hash)) != KEY_ABSENT; hash++)
    if (strncmp(table->names[i], name, length) == 0 && !table->names[i][length]) return i;
  if (!adds) return KEY_ABSENT;
  buffer copy = {0};
  buffer_append(&copy, name, length);
  size_t i = key_table_insert(&table->hashes, &hash, NULL);
  table->names = grow(table->names, &table->capacity, i + 1, sizeof *table->names);
  table->names[i] = copy.data;
  return i;
}
