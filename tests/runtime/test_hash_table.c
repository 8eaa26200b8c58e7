/* The hash tables, with enough entries that they grow many times, and with hashes that collide. */
#include "runtime/key_table.h"
#include "runtime/pair_table.h"
#include "tests/support/support.h"

enum { ENTRIES = 20000, COLLIDING_ENTRIES = 300 };

static void keys_keep_their_numbers(void **state) {
  (void)state;
  key_table table;
  key_table_init(&table, sizeof(size_t));
  for (int turn = 0; turn < 2; turn++) {
    for (size_t n = 0; n < 2 * ENTRIES; n++) {
      size_t key = n % ENTRIES << 32;
      bool is_new;
      assert_int_equal(key_table_find(&table, &key), n < ENTRIES ? KEY_ABSENT : n - ENTRIES);
      assert_int_equal(key_table_insert(&table, &key, &is_new), n % ENTRIES);
      assert_int_equal(is_new, n < ENTRIES);
    }
    key_table_reset(&table);
  }
  key_table_clear(&table);
}

static void pairs_keep_their_values(void **state) {
  (void)state;
  pair_table table;
  pair_table_init(&table);
  for (uint64_t n = 1; n < ENTRIES; n++) {
    assert_false(pair_table_entry(&table, PAIR_KEY(n / 100, n % 100))->key);
    pair_table_put(&table, PAIR_KEY(n / 100, n % 100), n);
  }
  for (uint64_t n = 1; n < ENTRIES; n++)
    assert_int_equal(pair_table_entry(&table, PAIR_KEY(n / 100, n % 100))->value, n);
  pair_table_clear(&table);
}

/* Every probe starts at the last slot, and so wraps around. The value n is its own number. */
static void equal_hashes_are_told_apart(void **state) {
  (void)state;
  hash_table table;
  hash_index index = {0};
  hash_table_init(&table, 2, 1);
  hash_index_reset(&index, 2 * (size_t)COLLIDING_ENTRIES);
  size_t at;
  for (uint32_t n = 1; n <= COLLIDING_ENTRIES; n++) {
    HASH_TABLE_FIND(at, table, UINT32_MAX, NUMBER_IN(table, at) == n);
    assert_int_equal(hash_table_add(&table, at, UINT32_MAX), n);
    hash_index_add(&index, UINT64_MAX, n - 1);
  }
  for (uint32_t n = 1; n <= COLLIDING_ENTRIES + 1; n++) {
    uint32_t expected = n <= COLLIDING_ENTRIES ? n : 0;
    HASH_TABLE_FIND(at, table, UINT32_MAX, NUMBER_IN(table, at) == n);
    assert_int_equal(NUMBER_IN(table, at), expected);
    HASH_INDEX_FIND(at, index, UINT64_MAX, index.slots[at] == n);
    assert_int_equal(index.slots[at], expected);
  }
  hash_index_reset(&index, 4);
  HASH_INDEX_FIND(at, index, UINT64_C(0), true);
  assert_int_equal(index.slots[at], 0);
  hash_index_clear(&index);
  hash_table_clear(&table);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(keys_keep_their_numbers),
      cmocka_unit_test(pairs_keep_their_values),
      cmocka_unit_test(equal_hashes_are_told_apart),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
