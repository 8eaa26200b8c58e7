/* The pruned scan against the scan of every diagram, and against the walk that bounds no degree. */
#include "tests/support/support.h"

static void pruning_loses_nothing(void **state) {
  (void)state;
  static const int SHAPES[][2] = {{2, 128}, {2, 840}, {4, 6}, {3, 18},
                                  {3, 30},  {4, 8},   {5, 4}, {7, 2}};
  for (size_t n = 0; n < sizeof SHAPES / sizeof *SHAPES; n++)
    output_of(
        "s='weylc nichols scan --rank %d --order %d --list --backend cc';"
        "cmp <($s) <($s --no-prune)",
        SHAPES[n][0], SHAPES[n][1]);
}

static void large_scans_pass_their_verifiers(void **state) {
  (void)state;
  static const int SHAPES[][2] = {{2, 120}, {3, 120}, {5, 60}, {8, 6}, {16, 3}};
  for (size_t n = 0; n < sizeof SHAPES / sizeof *SHAPES; n++)
    output_of(
        "weylc nichols scan --rank %d --order %d --emit p.c &&"
        "cc -O2 -march=native p.c -o p -lgmp -pthread && ./p --verify",
        SHAPES[n][0], SHAPES[n][1]);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(pruning_loses_nothing),
                                     cmocka_unit_test(large_scans_pass_their_verifiers)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
