#include "gen/io/read/string_table.h"

void string_table_clear(string_table *table) {
  free(table->strings);
  key_table_clear(&table->hashes);
  arena_clear(&table->memory);
  *table = (string_table){0};
}

/* A string whose hash belongs to another takes the next. Leaves *hash at its own, or a free one. */
static size_t search(uint64_t *hash, const string_table *table, const char *string) {
  for (*hash = hash_bytes(string, strlen(string)); table->count > 0; ++*hash) {
    size_t number = key_table_find(&table->hashes, hash);
    if (number == KEY_ABSENT || strcmp(table->strings[number], string) == 0) return number;
  }
  return KEY_ABSENT;
}

size_t string_table_find(const string_table *table, const char *string) {
  uint64_t hash;
  return search(&hash, table, string);
}

size_t string_table_insert(string_table *table, const char *string, bool *is_new) {
  uint64_t hash;
  size_t number = search(&hash, table, string), size = strlen(string) + 1;
  if (is_new) *is_new = number == KEY_ABSENT;
  if (number != KEY_ABSENT) return number;
  if (table->count == 0) key_table_init(&table->hashes, sizeof hash);
  key_table_insert(&table->hashes, &hash, NULL);
  table->strings = grow(table->strings, &table->capacity, table->count + 1, sizeof *table->strings);
  table->strings[table->count] = memcpy(arena_allocate(&table->memory, size, 1), string, size);
  return table->count++;
}
