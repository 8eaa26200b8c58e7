/* braid. */
#include "tests/areas/quantum/identities.h"

/* With t = q^2: the trefoil, its mirror image, the figure eight, the Hopf link, the torus knot
   (3, 4), the unknot and two unlinked circles. */
static void jones_polynomials(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc quantum braid A1 --weight 1 's1**3' "
                                "'\\sigma_{1}^{2}\\sigma_1' 's1 ** 3' '1 ^ 3' | uniq"),
                      "-q^8+q^6+q^2\n");
  assert_refused(2, "expected a crossing", "weylc quantum braid A1 --weight 1 's1^2**3'");
  assert_string_equal(
      output_of("weylc quantum braid A1 --weight 1 '1 1 1' 's1^-3' '[1,-2,1,-2]' 's_1*s_1' '(1 "
                "2)^4' '[]' '1 -1'"),
      "-q^8+q^6+q^2\nq^-2+q^-6-q^-8\nq^4-q^2+1-q^-2+q^-4\nq^5+q\n-q^16+q^10+q^6\n1\nq+q^-1\n");
  assert_string_equal(
      output_of(
          "weylc quantum braid A1 --weight 1 --strands 3 --json '(1 1)^-1 1^3' ' ' '# a comment'"),
      "{\"strands\":3,\"writhe\":1,\"invariant\":\"q+q^-1\"}\n");
}

/* The trefoil's HOMFLY polynomial is 2 a^2 - a^4 + a^2 z^2, at a = q^n and z = q - q^-1. Its
   colored Jones polynomial in dimension 3 is t^2 + t^5 - t^7 + t^8 - t^9 - t^10 + t^11. */
static void other_invariants_of_the_trefoil(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc quantum braid A3 --weight 1,0,0 1^3"), "-q^16+q^10+q^6\n");
  assert_string_equal(output_of("weylc quantum braid A1 --weight 2 1^3"),
                      "q^22-q^20-q^18+q^16-q^14+q^10+q^4\n");
  assert_string_equal(output_of("weylc quantum braid A1 --weight 1 --q 'E(4)' 1^3"), "-3\n");
  assert_string_equal(output_of("weylc quantum braid A1 --weight 0 '1 2 -3 1'"), "1\n");
}

static void assert_one_answer(const char *arguments, const char *words) {
  assert_string_equal(
      output_of("weylc quantum braid %s --backend tcc %s | uniq -c | awk '{print ($1 > 1)}'",
                arguments, words),
      "1\n");
}

/* The R-matrix of E7 is too large to be baked. */
static void markov_moves_keep_the_invariant(void **state) {
  (void)state;
  const char *trefoils = "'1 1 1' '1 1 1 2' '-2 1 1 1' '1 2 1 2' '2 2 1 2 1 2 -2 -2'";
  assert_one_answer("G2 --weight 1,0", trefoils);
  assert_one_answer("A2 --weight 1,1", trefoils);
  assert_one_answer("A1xB2 --weight 1,0,1", trefoils);
  assert_one_answer("E7 --weight 0,0,0,0,0,0,1", "'()' '1' ' -1' '1 -2'");
}

static void tensors_satisfy_the_braid_relations(void **state) {
  (void)state;
  const char *arguments =
      "G2 --weight 0,1 --tensor 'v[8,14,7] - (q+2^70)*(v[13,9,2] + q^-2*v[5,5,5])'";
  assert_one_answer(arguments, "'1 2 1' '2 1 2' '1 2 1 -2 2'");
  assert_one_answer(arguments, "'()' '1 -1' '(1 2)^-2 (1 2)^2'");
  assert_string_equal(output_of("weylc quantum braid A1 --weight 1 --tensor 1,1,2 '1 2' '2 1'"),
                      "q^2*v[2,1,1]\nq*v[1,2,1]\n");
}

/* Long enough that the ring is renewed on the way. The value at a cube root of unity is 1. */
static void a_long_braid(void **state) {
  (void)state;
  assert_string_equal(
      output_of("weylc quantum braid A1 --weight 1 --backend tcc --q 'E(3)' '(1 -2)^250'"), "1\n");
}

static void bad_braids_are_named(void **state) {
  (void)state;
  assert_refused(2, "1:3: crossings are numbered from 1",
                 "weylc quantum braid A1 --weight 1 '1 0'");
  assert_refused(2, "closing bracket", "weylc quantum braid A1 --weight 1 '(1 2'");
  assert_refused(2, "expected a crossing", "weylc quantum braid A1 --weight 1 '1 x'");
  assert_refused(2, "too few strands", "weylc quantum braid A1 --weight 1 --tensor 1,2 2");
  assert_refused(2, "numbered 1 to 2", "weylc quantum braid A1 --weight 1 --tensor 1,3 1");
  assert_refused(2, "Laurent polynomial",
                 "weylc quantum braid A1 --weight 1 --tensor '1/2*v[1,2]' 1");
  assert_refused(2, "3 factors",
                 "weylc quantum braid A1 --weight 1 --tensor 'v[1,2] + v[1,1,1]' 1");
  assert_refused(3, "quantum-tensor-size", "weylc quantum braid A1 --weight 1 40");
}

static void nested_lists_are_no_braids(void **state) {
  (void)state;
  output_of("weylc quantum braid A1 --weight 1 --emit knots.c && tcc knots.c -o knots -lgmp");
  static const char *const READERS[] = {"weylc quantum braid A1 --weight 1", "./knots"};
  static const char *const REFUSED[][2] = {
      {"[[1,5,2,4],[3,1,4,6],[5,3,6,2]]", "planar diagram"},
      {"[(4, 1, 3, 2), (2, 3, 1, 4)]", "planar diagram"},
      {"PD[X[1,4,2,5],X[3,6,4,1],X[5,2,6,3]]", "planar diagram"},
      {"[[1,1,2,2]]", "no list within"},
      {"{3, {1,-2,1,-2}}", "no list within"},
      {"[(1,3),(2,-1)]", "no list within"},
      {"[1 1; 2 2] [1]", "no list within"},
      {"s1*[s1,s2]", "no list within"}};
  for (size_t r = 0; r < 2; r++) {
    for (size_t i = 0; i < sizeof REFUSED / sizeof *REFUSED; i++) {
      char command[128];
      snprintf(command, sizeof command, "%s '%s'", READERS[r], REFUSED[i][0]);
      assert_refused(2, REFUSED[i][1], command);
    }
    assert_string_equal(output_of("%s '(1 1)(1)' '[1,1]*[1]' '[(1,1)^2,-1]' '{1,1,1}' "
                                  "'(s1*(s1*s1))' '(1 1 1 1)(-1)' | uniq",
                                  READERS[r]),
                        "-q^8+q^6+q^2\n");
  }
}

/* The Hopf link has the Jones polynomial -t^(1/2) - t^(5/2). */
static void links_have_minus_q_for_the_root_of_t(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc quantum braid A1 --weight 1 '1 1'"), "q^5+q\n");
}

static void weyl_modules_are_not_called_simple(void **state) {
  (void)state;
  assert_contains(output_of("weylc quantum module A1 --weight 3 --q 'E(3)'"), "a Weyl module");
  assert_contains(output_of("weylc quantum rmatrix A1 --weight 2 --q 'Z(2)'"), "a Weyl module");
  assert_contains(output_of("weylc quantum module A1 --weight 3 --q 2"), "a simple module");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(jones_polynomials),
      cmocka_unit_test(other_invariants_of_the_trefoil),
      cmocka_unit_test(markov_moves_keep_the_invariant),
      cmocka_unit_test(tensors_satisfy_the_braid_relations),
      cmocka_unit_test(a_long_braid),
      cmocka_unit_test(bad_braids_are_named),
      cmocka_unit_test(nested_lists_are_no_braids),
      cmocka_unit_test(links_have_minus_q_for_the_root_of_t),
      cmocka_unit_test(weyl_modules_are_not_called_simple),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
