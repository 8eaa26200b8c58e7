#include "gen/io/read/string_table.h"

void string_table_clear(string_table *table) {
  free(table->strings);
  hash_table_clear(&table->numbers);
  arena_clear(&table->memory);
  *table = (string_table){0};
}

static size_t slot_of(const string_table *table, const char *string, uint32_t hash) {
  size_t at;
  HASH_TABLE_FIND(at, table->numbers, hash,
                  strcmp(table->strings[NUMBER_IN(table->numbers, at) - 1], string) == 0);
  return at;
}

size_t string_table_find(const string_table *table, const char *string) {
  if (table->count == 0) return KEY_ABSENT;
  size_t at = slot_of(table, string, (uint32_t)hash_bytes(string, strlen(string)));
  return (size_t)NUMBER_IN(table->numbers, at) - 1;
}

size_t string_table_insert(string_table *table, const char *string, bool *is_new) {
  if (table->count == 0) hash_table_init(&table->numbers, 16, 1);
  size_t length = strlen(string);
  uint32_t hash = (uint32_t)hash_bytes(string, length);
  size_t at = slot_of(table, string, hash), known = NUMBER_IN(table->numbers, at);
  if (is_new) *is_new = !known;
  if (known) return known - 1;
  hash_table_add(&table->numbers, at, hash);
  table->strings = grow(table->strings, &table->capacity, table->count + 1, sizeof *table->strings);
  table->strings[table->count] =
      memcpy(arena_allocate(&table->memory, length + 1, 1), string, length);
  return table->count++;
}
