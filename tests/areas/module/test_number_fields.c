/* `weylc module head` over fields that are given by a polynomial, and its proofs of decomposition
   matrices, on modules whose structure is known by construction. */
#include "gen/algebra/exact/extension.h"
#include "runtime/random.h"
#include "tests/areas/module/results.h"
#include "tests/support/support.h"

#define HEAD "weylc module head --backend tcc --json "

/* The radical of this module is spanned by (-y, 1), so the projection is (1, y). */
static void assert_lifts(const char *root, const char *y, const char *expected) {
  const char *found = output_of(
      HEAD "--matrices '%s; y := %s; gens := [[[1,y],[0,0]], [[-y,-y^2],[1,y]]];'", root, y);
  char projection[200];
  snprintf(projection, sizeof projection, "[[[1,1,1],[1,2,%s]]]", expected);
  assert_string_equal(json_at(found, "heads.*.projection"), projection);
  assert_string_equal(json_at(found, "heads.*.status"), "[proved]");
}

static void entries_are_lifted_exactly(void **state) {
  (void)state;
  const char *cube = "a := RootOf(x^3-2)";
  assert_lifts(cube, "1/(a-1)", "a^2+a+1");
  assert_lifts(cube, "a^100/7^20", "8589934592/79792266297612001*a");
  assert_lifts(cube, "1/(q-a)", "(q^2+q*a+a^2)/(q^3-2)");
  assert_lifts(cube, "(s^3-2*t^3)/(s-a*t)", "s^2+s*t*a+t^2*a^2");
  assert_lifts(cube, "a^4*E(3)", "2*E(3)*a");
  /* The Galois group is S_11, so one prime in 40 million has all the roots. */
  assert_lifts("b := RootOf(x^11-x-1)", "1/b", "b^10-1");
  assert_lifts("c := RootOf(3*x^3-E(4))", "c^-1", "-3*E(4)*c^2");
  assert_lifts(
      "x := X(Rationals); K := AlgebraicExtension(Rationals, x^4-2);"
      "r := RootOfDefiningPolynomial(K)",
      "r^5", "2*r");
  assert_lifts("P<x> := PolynomialRing(Rationals()); K<w> := NumberField(x^3-x-1)", "w^3", "w+1");
  assert_lifts("K.<w> = NumberField(x^3-x-1)", "w^3", "w+1");
  assert_lifts("a := RootOf(2*x-3)", "a", "3/2");
}

static void an_element_times_its_inverse_is_1(void **state) {
  (void)state;
  scalar_field field;
  field_extension extension;
  context ctx = test_context();
  scalar_field_init_cyclotomic(&field, 3, (const char *[]){"q", "a"}, 2);
  scalar *x = scalar_vector_new(2, &field);
  assert_true(scalar_parse(x, "2*a^5-E(3)*a-1", (place){0}, &field, &ctx));
  assert_true(extension_init(&extension, x, &field, &ctx));
  random_stream stream = random_start(1, 0);
  for (int trial = 0; trial < 10; trial++) {
    char text[100];
    snprintf(text, sizeof text, "(%d*a^%d+q*a^%d+E(3))/(q-%d)", (int)random_below(&stream, 9),
             (int)random_below(&stream, 9), (int)random_below(&stream, 9), trial);
    assert_true(scalar_parse(x, text, (place){0}, &field, &ctx));
    extension_reduce(x, &extension);
    extension_invert(x + 1, x, &extension);
    extension_multiply(x, x, x + 1, &extension);
    assert_true(scalar_is_one(x, &field));
  }
  scalar_vector_free(x, 2, &field);
  extension_clear(&extension);
  scalar_field_clear(&field);
}

/* The Cherednik algebra at c is isomorphic to that at a c, so Section 8.4 of Thiel's paper holds
   with any value that is not zero. */
static void verma_modules_at_a_cube_root(void **state) {
  (void)state;
  const char *found = output_of(
      "weylc cherednik verma G4 --where k1_1=k1_2 --family 'phi_{1,4}' --json |"
      " sed 's/k1_2\"]/a\"]/; s/k1_2/(a+1)/g' |" HEAD
      "- --field a^3=2 --matrices | tee heads.json");
  assert_string_equal(json_at(found, "field_name"), "Q(E(3))(a), where a^3-2=0");
  assert_string_equal(json_at(found, "heads.*.poincare"), "[[1,2,3,2,1],[1],[2,3,2]]");
  assert_string_equal(json_at(found, "decomposition"), "[[1,1,2],[1,1,2],[2,2,4]]");
  assert_string_equal(json_at(found, "decomposition_status"), "proved");
  const char *again = output_of(HEAD "heads.json");
  assert_string_equal(json_at(again, "field_name"), "Q(E(3))(a), where a^3-2=0");
  assert_string_equal(json_at(again, "decomposition"), "[[1,0,0],[0,1,0],[0,0,1]]");
}

/* Over Q(2^(1/3)), x^3 - 2 has a root and x^3 - 3 has none. */
static void the_field_decides_what_is_simple(void **state) {
  (void)state;
  const char *cases[][3] = {{"[[0,0,2],[1,0,0],[0,1,0]]", "Q", "[true]"},
                            {"[[0,0,2],[1,0,0],[0,1,0]]", "a^3-2", "[false]"},
                            {"[[0,0,3],[1,0,0],[0,1,0]]", "NumberField(a^3-2)", "[true]"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    assert_string_equal(
        json_at(output_of(HEAD "'%s' --field '%s'", cases[i][0], cases[i][1]), "heads.*.simple"),
        cases[i][2]);
  assert_string_equal(
      json_at(output_of(HEAD "'[[a^3,1],[0,2]]' --field a^3=2"), "heads.*.dimension"), "[1]");
}

static void bad_fields_are_refused(void **state) {
  (void)state;
  const char *cases[][2] = {{"'[[a]]' --field a^4+4", "reducible"},
                            {"'[[a]]' --field a^2-2*a+1", "reducible"},
                            {"'[[a*E(8)]]' --field a^2=2", "reducible over Q(E(8))"},
                            {"'[[a]]' --field a^2=q", "in one variable"},
                            {"'[[a]]' --field 1/a-1", "a polynomial of degree"},
                            {"'[[a*Z(5)]]' --field a^2=2", "characteristic 0"},
                            {"'[[1/(a^3-2)]]' --field a^3=2", "division by zero"},
                            {"'[[x*RootOf(x^3-2)]]'", "both this root and a parameter"},
                            {"'[[RootOf(x^3-2)+RootOf(x^3-3)]]'", "a second polynomial"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    char command[200];
    snprintf(command, sizeof command, "weylc module head %s", cases[i][0]);
    assert_refused(2, cases[i][1], command);
  }
  assert_refused(3, "number-field-degree", "weylc module head '[[a]]' --field a^1000=2");
}

static void decomposition_matrices_are_proved(void **state) {
  (void)state;
  const char *cases[][3] = {
      {"'[[q,1,0],[0,q,1],[0,0,q]]' --decompose", "[[3]]", "proved"},
      {"'[[[q,0],[0,t]],[[0,0],[1,0]]]' '[[[t]],[[0]]]'", "[[1,1],[0,1]]", "proved"},
      {"'[[[q,0],[0,t]],[[0,0],[1,0]]]' --decompose", "[[1]]", "proved"},
      {"'[[0,q],[1,0]]' '[[1,q-1],[1,-1]]'", "[[1,0],[1,0]]", "proved"},
      {"'[[q,1],[0,q]]*Z(3)^0' --decompose", "[[2]]", "proved"},
      /* The second copy of the head lies above a factor that is no head. */
      {"'[[[q,0,0],[0,q,0],[0,0,t]],[[0,0,0],[1,0,0],[0,1,0]]]' --decompose", "[[2]]", "probable"},
      {"'[[q,1],[0,q]]' --decompose --limit decomposition-proof=10", "[[2]]", "probable"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const char *found = output_of(HEAD "%s", cases[i][0]);
    assert_string_equal(json_at(found, "decomposition"), cases[i][1]);
    assert_string_equal(json_at(found, "decomposition_status"), cases[i][2]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(entries_are_lifted_exactly),
                                     cmocka_unit_test(an_element_times_its_inverse_is_1),
                                     cmocka_unit_test(verma_modules_at_a_cube_root),
                                     cmocka_unit_test(the_field_decides_what_is_simple),
                                     cmocka_unit_test(bad_fields_are_refused),
                                     cmocka_unit_test(decomposition_matrices_are_proved)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
