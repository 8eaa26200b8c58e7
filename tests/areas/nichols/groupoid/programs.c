#include "tests/areas/nichols/groupoid/programs.h"

#include "tests/support/support.h"

const char *assert_program_agrees(const char *arguments) {
  output_of("weylc %s --emit p.c && tcc p.c -o p $(sed -n 's/.*Link with://p' p.c)", arguments);
  assert_string_equal(output_of("./p"), output_of("weylc %s --backend tcc", arguments));
  return output_of("./p --verify");
}

void assert_damage_is_found(const char *script) {
  output_of(
      "sed '%s' p.c > damaged.c && ! cmp -s p.c damaged.c &&"
      "tcc damaged.c -o damaged $(sed -n 's/.*Link with://p' p.c)",
      script);
  shell_result result = shell("./damaged --verify 2>&1");
  assert_int_equal(result.status, 1);
  assert_contains(result.out, "FAILED");
}
