/* A hash table that numbers strings 0, 1, 2, ... in the order of their arrival. Keep what belongs
   to them in arrays indexed by those numbers. `string_table t = {0};` is empty. It owns copies of
   the strings, which stay in place until it is cleared. */
#pragma once

#include "runtime/arena.h"
#include "runtime/key_table.h"

typedef struct {
  const char **strings;
  size_t count, capacity;
  hash_table numbers;
  arena memory;
} string_table;

void string_table_clear(string_table *table);

/* The string's number, or KEY_ABSENT. */
size_t string_table_find(const string_table *table, const char *string);

/* The string's number, which is new if it is the count before the call. `is_new` may be NULL. */
size_t string_table_insert(string_table *table, const char *string, bool *is_new);
