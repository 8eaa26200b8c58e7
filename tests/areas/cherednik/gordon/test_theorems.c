/* The results of Thiel's paper "CHAMP: a Cherednik algebra Magma package". */
#include <string.h>

#include "tests/areas/cherednik/gordon/results.h"

/* Theorem 7.1 (iii) and (iv), and Theorem 7.3. */
static void generic_families_are_euler_families(void **state) {
  (void)state;
  static const int GROUPS[] = {4, 5, 6, 7, 8, 9, 10, 12, 13, 14, 15, 16, 20, 22, 23, 24};
  for (size_t g = 0; g < sizeof GROUPS / sizeof *GROUPS; g++) {
    value *result = gordon_result("G%d --brief", GROUPS[g]);
    assert_true(value_equal(value_get(result, "families"), value_get(result, "euler_families")));
    const value *simples = value_get(result, "simples");
    for (size_t i = 0; i < simples->count; i++) {
      const value *series = value_get(simples->items[i], "poincare");
      for (size_t d = 0; d < series->count; d++)
        assert_int_equal(series->items[d]->integer, series->items[series->count - 1 - d]->integer);
    }
    assert_decomposition_is_regular(result);
    value_free(result);
  }
}

/* Section 8.4. The characters run phi_{1,0}, {1,4}, {1,8}, {2,1}, {2,3}, {2,5}, {3,2}. */
static void one_family_of_g4(void **state) {
  (void)state;
  value *result = gordon_result("G4 --where k1_1=k1_2 --family 'phi_{1,4}'");
  assert_value_is(value_get(result, "status"), "'probable'");
  assert_value_is(value_get(result, "families"), "[['phi_{1,4}', 'phi_{1,8}', 'phi_{2,5}']]");
  assert_value_is(value_get(result, "decomposition"), "[[1,1,2], [1,1,2], [2,2,4]]");
  assert_value_is(gordon_field(result, "phi_{1,4}", "poincare"), "[1,2,3,2,1]");
  assert_value_is(gordon_field(result, "phi_{1,4}", "graded_character"),
                  "['q^4', '1', '0', 'q+q^3', '0', '0', 'q^2']");
  assert_value_is(gordon_field(result, "phi_{1,8}", "dimension"), "1");
  assert_value_is(gordon_field(result, "phi_{2,5}", "graded_character"),
                  "['0', '0', '0', '0', 'q^2', '1', 'q']");
  value_free(result);
}

/* Remark 12. */
static void a_series_need_not_be_palindromic(void **state) {
  (void)state;
  value *result = gordon_result("G4 --where 'k1_1-2*k1_2=0'");
  assert_value_is(gordon_field(result, "phi_{1,4}", "poincare"), "[1,2]");
  assert_decomposition_is_regular(result);
  value_free(result);
}

static value *exceptional_equations(const value *result) {
  const value *hyperplanes = value_get(result, "hyperplanes");
  value *equations = value_list();
  for (size_t i = 0; i < hyperplanes->count; i++)
    if (value_get(hyperplanes->items[i], "exceptional")->integer)
      value_push(equations, value_copy(value_get(hyperplanes->items[i], "equation")));
  return equations;
}

/* Section 8.5, and Theorem 7.3 on each of them. */
static void g4_has_six_exceptional_hyperplanes(void **state) {
  (void)state;
  value *result = gordon_result("G4 --hyperplanes"), *equations = exceptional_equations(result);
  assert_value_is(equations,
                  "['k1_1=0', 'k1_2=0', 'k1_1+k1_2=0', 'k1_1-k1_2=0', '2*k1_1-k1_2=0', "
                  "'k1_1-2*k1_2=0']");
  for (size_t i = 0; i < equations->count; i++) {
    value *special = gordon_result("G4 --where '%s'", equations->items[i]->text);
    assert_decomposition_is_regular(special);
    value_free(special);
  }
  value_free(equations);
  value_free(result);
}

/* Theorem 7.4. Some Euler hyperplanes of G8 are not exceptional. */
static void g8_has_an_extra_hyperplane(void **state) {
  (void)state;
  value *result = gordon_result("G8 --hyperplanes"), *equations = exceptional_equations(result);
  size_t found = 0;
  for (size_t i = 0; i < equations->count; i++)
    found += strcmp(equations->items[i]->text, "k1_1-k1_2+k1_3=0") == 0;
  assert_int_equal(found, 1);
  assert_true(equations->count < value_get(result, "hyperplanes")->count);
  value_free(equations);
  value_free(result);
}

/* The Rouquier families of Section 8.5, and Martino's conjecture for them. */
static void rouquier_families_of_g4(void **state) {
  (void)state;
  write_file("rouquier",
             "{ {\\phi_{1,0}}, {\\phi_{1,4}, \\phi_{1,8}, \\phi_{2,5}},\n"
             "  {\\phi_{3,2}}, {\\phi_{2,3}, \\phi_{2,1}} }\n");
  static const char *const CASES[][2] = {
      {"--where k1_1=k1_2",
       "{'refines': true, 'equal': true, 'only_in_one_part': [], "
       "'only_in_one_family': []}"},
      {"--where k1_1=0,k1_2=0",
       "{'refines': true, 'equal': false, 'only_in_one_part': [], "
       "'only_in_one_family': ['phi_{1,0}', 'phi_{1,4}']}"},
      {"",
       "{'refines': false, 'equal': false, 'only_in_one_part': ['phi_{1,4}', 'phi_{1,8}'], "
       "'only_in_one_family': []}"}};
  for (size_t k = 0; k < sizeof CASES / sizeof *CASES; k++) {
    value *result = gordon_result("G4 %s --compare rouquier", CASES[k][0]);
    assert_value_is(value_get(result, "comparison"), CASES[k][1]);
    value_free(result);
  }
}

/* The dimensions of the heads in Table 1, at generic parameters in characteristic 0. */
static void the_heads_of_table_1(void **state) {
  (void)state;
  static const struct {
    const char *group, *label;
    int dimension;
  } ROWS[] = {{"G4", "phi_{3,2}", 24},  {"G5", "phi_{3,6}", 24},  {"G7", "phi_{2,15}", 72},
              {"G23", "phi_{4,4}", 60}, {"G9", "phi_{3,4}", 192}, {"G24", "phi_{3,8}", 156},
              {"G24", "phi_{3,10}", 6}};
  for (size_t k = 0; k < sizeof ROWS / sizeof *ROWS; k++) {
    value *result = gordon_result("%s --exact --family '%s'", ROWS[k].group, ROWS[k].label);
    assert_value_is(value_get(result, "status"), "'proved'");
    assert_int_equal(gordon_field(result, ROWS[k].label, "dimension")->integer, ROWS[k].dimension);
    value_free(result);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(generic_families_are_euler_families),
                                     cmocka_unit_test(one_family_of_g4),
                                     cmocka_unit_test(a_series_need_not_be_palindromic),
                                     cmocka_unit_test(g4_has_six_exceptional_hyperplanes),
                                     cmocka_unit_test(g8_has_an_extra_hyperplane),
                                     cmocka_unit_test(rouquier_families_of_g4),
                                     cmocka_unit_test(the_heads_of_table_1)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
