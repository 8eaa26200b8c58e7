/* The largest modules of Table 1 in Thiel's paper. */
#include "tests/areas/cherednik/algebra/algebras.h"

static void g24_has_modules_of_dimension_1008(void **state) {
  (void)state;
  for (const char *const *label = (const char *[]){"3,8", "3,10", NULL}; *label; label++) {
    const char *summary =
        output_of("weylc cherednik verma G24 %s --summary --limit memory=500M", *label);
    assert_contains(summary, "dimension: 1008\n");
    assert_contains(summary, "relations: proved\n");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(g24_has_modules_of_dimension_1008),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
