#include "gen/algebra/exact/scalar.h"
#include "runtime/random.h"
#include "tests/areas/cherednik/algebra/algebras.h"

static void the_papers_identity_holds_in_b2(void **state) {
  (void)state;
  write_file(
      "identity",
      "A := C1; \nB := C2\nsy := y1^2+y2^2\npy := y1^2*y2^2\n"
      "sx := x1^2+x2^2\npx := x1^2*x2^2\n\n# Example 3\n"
      "eu^8 - 2*eu^6*(sx*sy+4*A^2+4*B^2) + eu^4*(sx^2*sy^2 + 2*(px*sy^2+py*sx^2-8*px*py)"
      " + 8*sx*sy*(A^2+B^2) + 16*(A^2-B^2)^2) - 2*eu^2*((px*sy^2+py*sx^2)*(sx*sy+4*A^2-4*B^2)"
      " - 8*px*py*sx*sy + 2*B^2*sx^2*sy^2) + (px*sy^2-py*sx^2)^2\n");
  assert_last_line("0", MULTIPLY PAPER_B2 " --t 0 --parameters br < identity");
  assert_last_line("0", MULTIPLY PAPER_B2 " --t 0 --parameters c < identity");
  assert_last_line("0", MULTIPLY PAPER_B2 " --t 0 --field 7 < identity");
  assert_true(strlen(last_line(output_of(MULTIPLY PAPER_B2 " --t 1 < identity"))) > 100);
  assert_last_line("x1*y1 + x2*y2 - C1*g1 - C2*g2 - C2*g1*g2*g1 - C1*g2*g1*g2",
                   MULTIPLY PAPER_B2 " --parameters br eu");
}

static void rank_one_follows_its_closed_formulas(void **state) {
  (void)state;
  assert_string_equal(output_of(MULTIPLY "A1 --parameters c '[y1,x1^5]' '[y1,x1^200]' 'g1*x1'"),
                      "5*t*x1^4 + c1*x1^4*g1\n200*t*x1^199\n-x1*g1\n");
  /* In the Weyl algebra, y^n x^n ends in n^2 (n-1)! x y + n!, far past one word. */
  assert_contains(output_of(MULTIPLY "A1 --t 1 --where c1=0 'y1^30*x1^30'"),
                  " + 7957585794365731759089254400000000*x1*y1"
                  " + 265252859812191058636308480000000\n");
  assert_last_line("1/4*c1^2", MULTIPLY "A1 --restricted --parameters c eu^2");
}

static void the_forms_of_the_parameters_agree(void **state) {
  (void)state;
  /* Section 8.3 of the paper. */
  for (const char *const *form = (const char *[]){"ggor", "c", "br", NULL}; *form; form++)
    assert_string_equal(output_of(MULTIPLY "G4 --parameters %s 'c1-(1-E(3))*k1_1-(2*E(3)+1)*k1_2' "
                                           "'c2-(E(3)+2)*k1_1+(2*E(3)+1)*k1_2' 'c2-(E(3)^2-1)*C2'",
                                  *form),
                        "0\n0\n0\n");
  assert_string_equal(output_of(MULTIPLY "G7 --where 'k2_2=2*k2_1, k1_1=t+1, k3_1+k3_2' "
                                         "k2_2 k1_1 k3_1"),
                      "2*k2_1\nt+1\n-k3_2\n");
  assert_last_line("E(4)*x1", MULTIPLY "G4 --t 'E(4)' '[eu,x1]'");
  assert_last_line("1", MULTIPLY "G4 --where k1_1=1,2*k1_1=2 k1_1");
}

static void append_random_element(buffer *out, random_stream *stream, int rank) {
  buffer_puts(out, "(1");
  for (int term = 0; term < 2; term++) {
    buffer_printf(out, "+%d/5", 1 + (int)random_below(stream, 9));
    for (int factor = 0; factor < 3; factor++)
      buffer_printf(out, "*%c%d", "xyg"[random_below(stream, 3)],
                    1 + (int)random_below(stream, (uint64_t)rank));
  }
  buffer_putc(out, ')');
}

static void products_are_associative_and_graded_by_eu(void **state) {
  (void)state;
  static const char *const ALGEBRAS[] = {"G4",
                                         "G5 --parameters c",
                                         "G8 --parameters br",
                                         "G12 --restricted",
                                         "G16 --where k1_1=2/7",
                                         "H3",
                                         "F4",
                                         "'G(6,2,3)'",
                                         "'I2(7)'",
                                         "'G(1,1,3)' --restricted",
                                         "G4 --field 4",
                                         "H3 --field 19",
                                         "B2 --field 2305843009213693951",
                                         GO3_3,
                                         (GO3_3 " --restricted"),
                                         "G24 --where c1=10^20/3"};
  for (size_t i = 0; i < sizeof ALGEBRAS / sizeof *ALGEBRAS; i++) {
    random_stream stream = random_start(1, i);
    buffer lines = {0};
    for (const char *name = "abc"; *name; name++) {
      buffer_printf(&lines, "%c := ", *name);
      append_random_element(&lines, &stream, 2);
      buffer_putc(&lines, '\n');
    }
    buffer_puts(&lines,
                "(a*b)*c - a*(b*c)\n[eu,x1^2*y2*x2] - 2*t*x1^2*y2*x2\n[eu,g2]\n[a,y1*x2]\n");
    write_file("lines", lines.data);
    buffer_clear(&lines);
    const char *out = output_of(MULTIPLY "%s < lines | tail -n 4", ALGEBRAS[i]);
    if (strncmp(out, "0\n0\n0\n", 6) != 0 || strcmp(out + 6, "0\n") == 0)
      fail_msg("%s gives %.200s", ALGEBRAS[i], out);
  }
}

static void the_restricted_algebra_kills_the_invariants(void **state) {
  (void)state;
  assert_string_equal(output_of(MULTIPLY PAPER_B2 " --restricted 'x1^2+x2^2' 'y1^2*y2^2*x1' "
                                                  "'x1^3*x2' 'x1^5' 'y1*(x1^2+x2^2)' t"),
                      "0\n0\n-x1*x2^3\n0\n0\n0\n");
  /* On the simple modules eu has the values +-2 k1 +-2 k2 and 0, the last in a block of size 2. */
  assert_last_line("0", MULTIPLY PAPER_B2
                   " --restricted "
                   "'eu^2*(eu^2-4*(k1_1+k2_1)^2)^2*(eu^2-4*(k1_1-k2_1)^2)^2*eu^2'");
  assert_last_line("0", MULTIPLY "'G(1,1,3)' --restricted 'y1+y2+y3'");
}

static void characteristic_p_has_a_larger_centre(void **state) {
  (void)state;
  assert_string_equal(output_of(MULTIPLY "A1 --field 5 --t 1 '[y1,x1^10]' '[y1,x1^4]' 'Z(25)^6'"),
                      "0\nZ(5)^2*x1^3\nZ(5)\n");
  assert_last_line("Z(7)^5*x1", MULTIPLY "A1 --where 'k1_1=Z(7)' 'x1/k1_1'");
  /* This field has no known Conway polynomial. */
  assert_string_equal(output_of(MULTIPLY "A1 --field 1000003^2 'Z(1000003)' 'modulus_root*x1'"),
                      "2*Z(1000003)^0\nmodulus_root*x1\n");
}

/* The kernel has a ring of its own, and must agree with the scalars of weylc. */
static void assert_prints_alike(const scalar_field *field, ulong roots, const char *options) {
  random_stream stream = random_start(2, roots);
  buffer lines = {0};
  scalar *x = scalar_vector_new(3, field), *root = x + 1, *factor = x + 2;
  for (int i = 0; i < 60; i++) {
    ulong step = 1 + random_below(&stream, 6);
    scalar_set_integer(x, 0, field);
    for (int terms = 0; terms <= i % 3; terms++) {
      scalar_set_root(root, roots, (slong)(step * random_below(&stream, roots)), field);
      scalar_set_integer(factor, (slong)random_below(&stream, 9) - 4, field);
      scalar_add_product(x, root, factor, field);
    }
    scalar_set_integer(factor, 2, field);
    scalar_power(factor, factor, (slong)random_below(&stream, 150) - 75, field);
    if (i % 2) scalar_multiply(x, x, factor, field);
    if (scalar_is_zero(x, field)) continue;
    scalar_print(&lines, x, field);
    buffer_putc(&lines, '\n');
  }
  write_file("numbers", lines.data);
  assert_string_equal(output_of(MULTIPLY "A1 %s < numbers", options), lines.data);
  buffer_clear(&lines);
  scalar_vector_free(x, 3, field);
}

static void numbers_are_printed_as_everywhere(void **state) {
  (void)state;
  scalar_field field;
  for (const ulong *n = (const ulong[]){1, 3, 8, 9, 12, 15, 20, 0}; *n; n++) {
    char options[32];
    snprintf(options, sizeof options, "--t 'E(%lu)'", *n);
    scalar_field_init_cyclotomic(&field, *n, NULL, 0);
    assert_prints_alike(&field, *n, options);
    scalar_field_clear(&field);
  }
  for (int degree = 1; degree <= 11; degree += 5) {
    char options[32];
    finite_field finite;
    context ctx = test_context();
    snprintf(options, sizeof options, "--field 3^%d", degree);
    assert_true(finite_field_init(&finite, 3, degree, &ctx));
    scalar_field_init_finite(&field, &finite, NULL, 0);
    assert_prints_alike(&field, finite.order - 1, options);
    scalar_field_clear(&field);
    finite_field_clear(&finite);
  }
}

/* Text names E(5), so it is read in Q(E(5)), whereas the product was made in Q(Sqrt(5)). */
static void answers_read_back(void **state) {
  (void)state;
  for (const char *const *group = (const char *[]){"H3", "G24", "G12", "G4 --field 25", NULL};
       *group; group++) {
    const char *text = output_of(MULTIPLY "%s 'y1*y2*x1^2*g2' 0 | tee text", *group);
    assert_string_equal(output_of(MULTIPLY "%s < text", *group), text);
    assert_string_equal(output_of(MULTIPLY "%s --json < text | " MULTIPLY "%s", *group, *group),
                        text);
  }
  assert_last_line("0",
                   "(" EULER "G5 --json; echo) | " MULTIPLY "G5 | sed 's/$/-eu/' | " MULTIPLY "G5");
}

static void scalars_and_group_elements_can_be_inverted(void **state) {
  (void)state;
  assert_string_equal(
      output_of(MULTIPLY PAPER_B2 " --parameters c '(2*g1*g2)^-1' '(x1/c1+x1/(c1+c2))*c1*(c1+c2)' "
                                  "'(x1/c1)^2' '1/(1+E(3))' 'g1^1000000000001'"),
      "1/2*g2*g1\n(2*c1+c2)*x1\nc1^-2*x1^2\n-E(3)\ng1\n");
}

static void definitions_outlive_the_kernel(void **state) {
  (void)state;
  assert_string_equal(output_of(MULTIPLY "H3 'a := E(4)*x1' 'a := a^2' 'E(3)*a' 'a^70' 'E(7)*a'"),
                      "E(4)*x1\n-x1^2\n-E(3)*x1^2\nx1^140\n-E(7)*x1^2\n");
}

static void both_back_ends_agree(void **state) {
  (void)state;
  const char *question = "G4 --where 'k1_1=10^9/7' --json 'eu^4' 'y1^3*x2^3'";
  assert_string_equal(output_of("weylc cherednik multiply --backend cc %s", question),
                      output_of(MULTIPLY "%s", question));
}

static void poisson_brackets_follow_their_laws(void **state) {
  (void)state;
  assert_string_equal(output_of(POISSON PAPER_B2 " 'y1^2+y2^2' 'x1^2+x2^2'"),
                      output_of(MULTIPLY PAPER_B2 " '4*eu'"));
  assert_string_equal(output_of(POISSON PAPER_B2 " --t 0 'p := y1^2*y2^2' 'eu; p' '{p/k1_1, eu}' "
                                                 "'eu, eu^2+t*x1'"),
                      "y1^2*y2^2\n-4*y1^2*y2^2\n4*k1_1^-1*y1^2*y2^2\n0\n");
  /* Leibniz's rule. */
  assert_string_equal(output_of(POISSON "'G(3,1,2)' 'eu^3' 'x1^3+x2^3'"),
                      output_of(MULTIPLY "'G(3,1,2)' --t 0 '9*eu^2*(x1^3+x2^3)'"));
  assert_refused(2, "x1*y1 is not central at t = 0: it does not commute with x1",
                 POISSON "G4 eu 'x1*y1'");
  assert_refused(2, "does not commute with g", POISSON PAPER_B2 " --where c1=0,c2=0 x1^2 eu");
  assert_refused(2, "expected two", POISSON "G4 eu");
  assert_refused(2, "t = 0", POISSON "G4 --t 1 eu eu");
  assert_refused(2, "leave out t", POISSON "G4 --where k1_1=t eu eu");
}

static void equations_may_be_chained(void **state) {
  (void)state;
  assert_string_equal(output_of(MULTIPLY "G5 --where 't=1,k1_1=k1_2=k2_1=3,k2_2=2' "
                                         "'1000*k1_1+100*k1_2+10*k2_1+k2_2'"),
                      "3332\n");
  assert_refused(2, ":1:11: unknown parameter z", MULTIPLY "G4 --where k1_1=k1_2=z eu");
}

static void bad_input_is_refused(void **state) {
  (void)state;
  assert_refused(2, "--where:1:8: the equations have no solution",
                 MULTIPLY "G4 --where k1_1=1,k1_1=2");
  assert_refused(2, "no solution", MULTIPLY "G4 --where c1=0,c2=0,k1_1=1 eu");
  assert_refused(2, "not linear", MULTIPLY "G4 --where 'k1_1*k1_2=1' eu");
  assert_refused(2, "unknown parameter k1_3", MULTIPLY "G4 --where k1_3=1 eu");
  assert_refused(2, "only at t = 0", MULTIPLY "G4 --restricted --t 1 eu");
  assert_refused(2, "not diagonalizable", MULTIPLY "G4 --field 3 eu");
  assert_refused(2, "characteristic 3", MULTIPLY GO3_3 " --field 5 eu");
  assert_refused(2, "Conway", MULTIPLY "G4 --field 1000037 eu");
  assert_refused(2, "transvection", MULTIPLY "'[[[1,1],[0,1]]]' eu");
  assert_refused(2, "1:4: there is no x3", MULTIPLY "G4 x1*x3");
  assert_refused(2, "unknown name z", MULTIPLY "G4 z");
  assert_refused(2, "can be inverted", MULTIPLY "G4 1/x1");
  assert_refused(2, "division by zero", MULTIPLY "G4 --t 0 1/t");
  assert_refused(2, "use --field", MULTIPLY "G4 'Z(7)'");
  assert_refused(2, "cannot be defined", MULTIPLY "G4 'eu := 1'");
  assert_refused(2, "expected one", MULTIPLY "G4 'x1; y1'");
  assert_refused(2, "expected terms", MULTIPLY "G4 '{\"terms\": [{\"c\": \"1\", \"x\": [1]}]}'");
  assert_refused(3, "cherednik-degree", MULTIPLY "G4 x1^256");
  assert_refused(3, "cherednik-degree", MULTIPLY "G4 --limit cherednik-degree=3 'y1^2*x1^2*t^2'");
  /* The degree is foreseen, but not where the power could vanish. */
  assert_refused(3, "cherednik-degree", MULTIPLY "G4 --limit cherednik-terms=1000 eu^256");
  assert_last_line("0", MULTIPLY "A1 '(x1*(1+g1))^1000'");
  assert_refused(3, "cherednik-terms", MULTIPLY "G4 --limit cherednik-terms=1000 eu^9");
  assert_refused(3, "cherednik-field", MULTIPLY "G4 'E(1009)'");
  assert_refused(3, "scalar-size", MULTIPLY "A1 --limit scalar-size=100000 '(2^9999)^9999'");
  assert_last_line("1/6*x1^2",
                   MULTIPLY "A1 'a := x1/2' 'b := (a)' 'a := a/3' 'x1^70' 'E(5)' '2*a*(b)'");
  assert_last_line("x1^1000", MULTIPLY "A1 --limit cherednik-degree=1000 x1^1000");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_papers_identity_holds_in_b2),
      cmocka_unit_test(rank_one_follows_its_closed_formulas),
      cmocka_unit_test(the_forms_of_the_parameters_agree),
      cmocka_unit_test(products_are_associative_and_graded_by_eu),
      cmocka_unit_test(the_restricted_algebra_kills_the_invariants),
      cmocka_unit_test(characteristic_p_has_a_larger_centre),
      cmocka_unit_test(numbers_are_printed_as_everywhere),
      cmocka_unit_test(answers_read_back),
      cmocka_unit_test(scalars_and_group_elements_can_be_inverted),
      cmocka_unit_test(definitions_outlive_the_kernel),
      cmocka_unit_test(both_back_ends_agree),
      cmocka_unit_test(poisson_brackets_follow_their_laws),
      cmocka_unit_test(equations_may_be_chained),
      cmocka_unit_test(bad_input_is_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
