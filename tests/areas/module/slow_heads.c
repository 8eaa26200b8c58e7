/* The heads of Table 1 in Thiel's paper on CHAMP, and whole groups against the recursion. */
#include "tests/areas/module/results.h"
#include "tests/support/support.h"

static void table_1(void **state) {
  (void)state;
  const char *rows[][3] = {{"G7", "2,15", "[72]"},
                           {"G23", "4,4", "[60]"},
                           {"G9", "3,4", "[192]"},
                           {"G24", "3,8", "[156]"},
                           {"G24", "3,10", "[6]"}};
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
    const char *found = output_of(
        "weylc cherednik verma %s --character 'phi_{%s}' --json | weylc module head - --json",
        rows[i][0], rows[i][1]);
    assert_string_equal(json_at(found, "heads.*.dimension"), rows[i][2]);
    assert_string_equal(json_at(found, "heads.*.status"), "[proved]");
  }
}

static void whole_groups_by_the_meataxe(void **state) {
  (void)state;
  assert_heads_match_gordon("G5", "--ungraded");
  assert_heads_match_gordon("G6", "--ungraded");
  assert_heads_match_gordon("G12", "--ungraded");
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(table_1),
                                     cmocka_unit_test(whole_groups_by_the_meataxe)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
