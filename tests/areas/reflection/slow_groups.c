#include "tests/areas/reflection/checks.h"

static void test_large_groups(void **state) {
  (void)state;
  const char *names[] = {"G18", "G19", "G29",      "G30",      "G31",       "G32",       "G33",
                         "G35", "A7",  "G(3,3,6)", "G(4,2,5)", "G(12,6,4)", "G(18,6,3)", "H3xH3"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    check_character_table(names[i]);
    check_irreducible_representations(names[i]);
  }
}

static void test_large_coinvariant_algebras(void **state) {
  (void)state;
  assert_contains(output_of("weylc reflection invariants G32 --json"), "\"dimension\": 155520");
  assert_contains(output_of("weylc reflection invariants G35 --json"), "\"dimension\": 51840");
}

/* On this side the invariants are no polynomial ring, so the Hilbert ideal has more than four. */
static void test_modular_invariants(void **state) {
  (void)state;
  write_file("s5", S5_MOD_5);
  output_of(
      "weylc reflection invariants s5 --variables y --no-basis | sed -n 's/^  f.: //p' > f && "
      "test $(wc -l < f) -gt 4 && for g in g1 g2; do "
      "cmp <(sed 's/^/1:/' f | weylc reflection act s5) "
      "<(sed \"s/^/$g:/\" f | weylc reflection act s5) || exit; done");
}

/* The quotient reaches degree 44, but has no fixed vector past degree 28. */
static void test_f4_modulo_3(void **state) {
  (void)state;
  write_file(
      "modular",
      "[[[-1,1,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1]], [[1,0,0,0],[1,-1,1,0],[0,0,1,0],[0,0,0,1]],"
      "[[1,0,0,0],[0,1,0,0],[0,2,-1,1],[0,0,0,1]], "
      "[[1,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,1,-1]]]*Z(3)^0");
  assert_contains(output_of("weylc reflection invariants modular | tee all"),
                  "degrees: [2, 4, 18, 24]");
  output_of(
      "sed -n 's/^  f.: //p' all > f && for g in g1 g2 g3 g4; do "
      "cmp <(sed 's/^/1:/' f | weylc reflection act modular) "
      "<(sed \"s/^/$g:/\" f | weylc reflection act modular) || exit; done");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(test_large_groups), cmocka_unit_test(test_large_coinvariant_algebras),
      cmocka_unit_test(test_modular_invariants), cmocka_unit_test(test_f4_modulo_3)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
