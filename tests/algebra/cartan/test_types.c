#include "gen/algebra/cartan/root_system.h"
#include "tests/support/support.h"

static cartan_type type_named(const char *name) {
  cartan_type type;
  context ctx = test_context();
  if (!cartan_type_read(&type, name, &ctx)) fail_msg("%s", ctx.message);
  return type;
}

static void highest_roots_are_bourbakis(void **state) {
  (void)state;
  static const struct {
    const char *name;
    int count, highest[8], square_length;
  } CASES[] = {{"A4", 10, {1, 1, 1, 1}, 2},
               {"B4", 16, {1, 2, 2, 2}, 4},
               {"C4", 16, {2, 2, 2, 1}, 4},
               {"D5", 20, {1, 2, 2, 1, 1}, 2},
               {"E6", 36, {1, 2, 2, 3, 2, 1}, 2},
               {"E7", 63, {2, 2, 3, 4, 3, 2, 1}, 2},
               {"E8", 120, {2, 3, 4, 6, 5, 4, 3, 2}, 2},
               {"F4", 24, {2, 3, 4, 2}, 4},
               {"G2", 6, {3, 2}, 6}};
  for (size_t k = 0; k < sizeof CASES / sizeof *CASES; k++) {
    cartan_type type = type_named(CASES[k].name);
    root_system system;
    root_system_init(&system, &type);
    assert_int_equal(system.count, CASES[k].count);
    assert_int_equal(root_system_find(&system, CASES[k].highest), system.count - 1);
    assert_int_equal(root_system_form(&system, CASES[k].highest, CASES[k].highest),
                     CASES[k].square_length);
    uint32_t degrees[8], exponent_sum = 0;
    simple_type_degrees(degrees, type.factors[0]);
    for (int i = 0; i < type.rank; i++) exponent_sum += degrees[i] - 1;
    assert_int_equal(exponent_sum, system.count);
    root_system_clear(&system);
  }
}

/* The affine node's root is delta less the highest root, and delta pairs to zero with everything.
 */
static void affine_matrices_kill_delta(void **state) {
  (void)state;
  static const char *const NAMES[] = {"A1", "A5", "B2", "B3", "B6", "C2", "C5",
                                      "D4", "D7", "E6", "E7", "E8", "F4", "G2"};
  for (size_t k = 0; k < sizeof NAMES / sizeof *NAMES; k++) {
    cartan_type type = type_named(NAMES[k]);
    root_system system;
    root_system_init(&system, &type);
    const int *highest = root_system_root(&system, system.count - 1);
    type.factors[0].affine = true;
    int n = ++type.rank, cartan[81];
    cartan_type_cartan_matrix(cartan, &type);
    for (int i = 0; i < n; i++) {
      int pairing = cartan[i * n + n - 1];
      for (int j = 0; j < n - 1; j++) pairing += cartan[i * n + j] * highest[j];
      assert_int_equal(pairing, 0);
    }
    root_system_clear(&system);
  }
}

/* The coefficients of delta are those of Kac's tables, with his node 0 last. */
static void twisted_matrices_kill_delta(void **state) {
  (void)state;
  static const struct {
    const char *name;
    int rank, delta[5];
  } CASES[] = {{"A2^(2)", 2, {1, 2}},          {"A6^(2)", 4, {2, 2, 1, 2}},
               {"A3^(2)", 3, {1, 1, 1}},       {"A7^(2)", 5, {1, 2, 2, 1, 1}},
               {"D5^(2)", 5, {1, 1, 1, 1, 1}}, {"E6^(2)", 5, {2, 3, 2, 1, 1}},
               {"D4^(3)", 3, {2, 1, 1}}};
  for (size_t k = 0; k < sizeof CASES / sizeof *CASES; k++) {
    cartan_type type = type_named(CASES[k].name);
    int n = CASES[k].rank, cartan[25];
    assert_int_equal(type.rank, n);
    cartan_type_cartan_matrix(cartan, &type);
    for (int i = 0; i < n; i++) {
      int pairing = 0;
      for (int j = 0; j < n; j++) pairing += cartan[i * n + j] * CASES[k].delta[j];
      assert_int_equal(pairing, 0);
    }
  }
}

static void names_are_read_as_people_write_them(void **state) {
  (void)state;
  static const char *const CASES[][2] = {{"e_8", "E8"},
                                         {"E_{8}", "E8"},
                                         {"~E8", "E~8"},
                                         {"E8~", "E~8"},
                                         {"A2 x b3", "A2xB3"},
                                         {"A1×A1", "A1xA1"},
                                         {"I_2(7)", "I2(7)"},
                                         {"G2^(1)", "G~2"},
                                         {"['B',3,1]", "B~3"},
                                         {"[B, 3]", "B3"},
                                         {"['I',5]", "I2(5)"},
                                         {"['BC',2,2]", "A4^(2)"},
                                         {"A_4^{(2)}", "A4^(2)"},
                                         {"\\tilde{B}_3", "B~3"},
                                         {"$\\widetilde A_{12}$", "A~12"},
                                         {"A_1 \\times G_2", "A1xG2"},
                                         {"affine A2", "A~2"},
                                         {"Sym(4)", "A3"},
                                         {"S_5", "A4"},
                                         {"sl3", "A2"},
                                         {"\\mathfrak{sl}_3", "A2"},
                                         {"\\widehat{sl}_2", "A~1"},
                                         {"sl(3,C)", "A2"},
                                         {"so(8)", "D4"},
                                         {"so7", "B3"},
                                         {"so(4)", "A1xA1"},
                                         {"sp(6)", "C3"},
                                         {"ST23", "H3"},
                                         {"G37", "E8"},
                                         {"G(2,1,3)", "B3"},
                                         {"G_{2,2,4}", "D4"},
                                         {"G(1,1,4)", "A3"},
                                         {"G(7,7,2)", "I2(7)"},
                                         {"G(6,3,1)", "A1"},
                                         {"CoxeterGroup(\"A\",3)", "A3"},
                                         {"CoxeterGroup(\"I\",2,7)", "I2(7)"},
                                         {"WeylGroup(['E',8,1], prefix='s')", "E~8"},
                                         {"CoxeterGroup(CartanType('A2xB2'))", "A2xB2"}};
  for (size_t k = 0; k < sizeof CASES / sizeof *CASES; k++) {
    cartan_type type = type_named(CASES[k][0]);
    buffer name = {0};
    cartan_type_print(&name, &type);
    assert_string_equal(name.data, CASES[k][1]);
    buffer_clear(&name);
  }
  static const char *const WRONG[] = {"A0",
                                      "G4",
                                      "H5",
                                      "I2",
                                      "I2(1)",
                                      "E5",
                                      "E~9",
                                      "D~3",
                                      "Z3",
                                      "A2x",
                                      "",
                                      "A4^(3)",
                                      "B3^(2)",
                                      "A4^2",
                                      "['B',3,4]",
                                      "['B',3,1,1]",
                                      "sp(5)",
                                      "sl(3,5)",
                                      "sl(3,GF(5))",
                                      "so(2)",
                                      "ST2",
                                      "ST24",
                                      "G(3,1,2)",
                                      "G(4,2,2)",
                                      "A_{1}2",
                                      "A_{2",
                                      "\\tilde{A_1 x A_1}",
                                      "affine A4^(2)",
                                      "[[a1]]",
                                      "{{a1}}",
                                      "WeylGroup('A3', index_set=[0,1,2])"};
  for (size_t k = 0; k < sizeof WRONG / sizeof *WRONG; k++) {
    cartan_type type;
    context ctx = test_context();
    assert_false(cartan_type_read(&type, WRONG[k], &ctx));
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(highest_roots_are_bourbakis),
      cmocka_unit_test(affine_matrices_kill_delta),
      cmocka_unit_test(twisted_matrices_kill_delta),
      cmocka_unit_test(names_are_read_as_people_write_them),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
