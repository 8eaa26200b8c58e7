#include "tests/areas/nichols/algebra/braidings.h"
#include "tests/areas/nichols/algebra/reduction.h"
#include "tests/support/support.h"

static size_t count_of(const char *verb, const char *arguments, const char *key) {
  reduced_answer r;
  reduced_answer_init(&r, verb, arguments);
  size_t count = value_get(r.tree, key)->count;
  reduced_answer_clear(&r);
  return count;
}

static const char *relations_of(const char *arguments) {
  return output_of("weylc nichols relations %s | sed '1,/minimal/d; s/^ *//'", arguments);
}

static void known_presentations(void **state) {
  (void)state;
  assert_string_equal(relations_of(UFO7), "x2^2 = 0\nx1^3 = 0\n[x11212, x12] = 0\n");
  assert_string_equal(relations_of(SUPER_G3),
                      "x1^2 = 0\n[x1, x3] = 0\n[x12, x2] = 0\n[x23, x3] = 0\n[x2, x2223] = 0\n");
  assert_string_equal(relations_of("A2 --q -1"), "x1^2 = 0\nx2^2 = 0\nx12^2 = 0\n");
  assert_string_equal(relations_of("'[[E(7)]]'"), "x1^7 = 0\n");
  assert_string_equal(relations_of("'[[1]]'"), "");
  assert_string_equal(relations_of("'[[1]]' --field 'GF(5)'"), "x1^5 = 0\n");
  assert_int_equal(count_of("relations", BRJ25, "relations"), 8);
}

/* Serre's relations, one for each pair of nodes and one more for each edge, and at a root of unity
   of order above 3 a power for each positive root. */
static void quantum_groups_have_serre_relations(void **state) {
  (void)state;
  assert_int_equal(count_of("relations", "G2", "relations"), 1 + 1);
  assert_int_equal(count_of("relations", "F4", "relations"), 6 + 3);
  assert_int_equal(count_of("relations", "A10", "relations"), 45 + 9);
  assert_int_equal(count_of("relations", "E7 --q 'E(5)'", "commutators"), 21 + 6);
  assert_int_equal(count_of("relations", "E7 --q 'E(5)'", "powers"), 63);
  assert_int_equal(count_of("relations", "B3 --q 3 --field 'GF(2305843009213693951)'", "powers"),
                   9);
  assert_int_equal(count_of("table", "E6 --q 'E(3)'", "commutators"), 36 * 35 / 2);
}

static void the_free_algebra_agrees(void **state) {
  (void)state;
  assert_int_equal(assert_relations_are_minimal(UFO7, 100, 100), 0);
  assert_int_equal(assert_relations_are_minimal("A3 --q -1", 100, 100), 0);
  assert_int_equal(assert_relations_are_minimal("G2 --q 'E(4)'", 100, 16), 1);
  assert_int_equal(assert_relations_are_minimal(BRJ25, 100, 20), 2);
  assert_int_equal(assert_relations_are_minimal(G23, 100, 15), 0);
  assert_int_equal(assert_relations_are_minimal(SUPER_G3, 100, 9), 0);
  assert_int_equal(assert_relations_are_minimal(SUPER_D21, 100, 9), 0);
  assert_in_range(assert_relations_are_minimal(G36, 40, 10), 1, 20);
}

/* With (3)_1 = 0, the first has a finite root system in characteristic 3 and not in 0. */
static void positive_characteristic(void **state) {
  (void)state;
  assert_refused(2, "infinite", "weylc nichols relations '[[1, -1], [1, -1]]'");
  assert_int_equal(assert_relations_are_minimal("'[[1, -1], [1, -1]]' --field 3", 100, 40), 0);
  assert_int_equal(assert_relations_are_minimal("B2 --q 2 --field 7", 100, 40), 0);
  assert_int_equal(count_of("relations", G36 " --field 10009", "relations"),
                   count_of("relations", G36, "relations"));
  assert_refused(2, "infinite", "weylc nichols table A~2 --q 2 --field 101");
}

static void relations_multiply_to_zero(void **state) {
  (void)state;
  const char *const braidings[] = {G36, UFO12, SUPER_D21, (G23 " --field 2"),
                                   "'[[1, Z(3)], [1, -1]]'"};
  for (size_t n = 0; n < sizeof braidings / sizeof *braidings; n++) {
    output_of("weylc nichols relations %s --json >r.json", braidings[n]);
    assert_string_equal(output_of("weylc nichols table r.json | sed -n 's/ = \\(.*\\)/-(\\1)/p' | "
                                  "weylc nichols multiply r.json --backend tcc | sort -u"),
                        "0\n");
    assert_string_equal(
        output_of("sed 's/.*\"relations\": \\[\"//; s/\"]}//; s/\",\"/\\n/g' r.json | "
                  "weylc nichols multiply r.json --backend tcc | sort -u"),
        "0\n");
  }
}

static void latex_compiles(void **state) {
  (void)state;
  output_of("(weylc nichols relations " G36 " --format latex; weylc nichols table " SUPER_G3
            " --format latex; weylc nichols multiply " UFO12
            " --format latex 'x2*x1^3*x2/7') >r.tex");
  assert_contains(output_of("cat r.tex"), "$x_{12} = [x_{1}, x_{2}]_c$");
  assert_latex_compiles("r.tex");
}

static void gap_reads_the_answers(void **state) {
  (void)state;
  output_of("weylc nichols table A2 --format gap >a.g");
  output_of("weylc nichols table A2 --q 3 --field 7 --format gap >b.g");
  output_of("weylc nichols multiply A2 --format gap 'x2*x1' >c.g");
  output_of("weylc nichols multiply A2 --q 'E(3)' --field 2 --format gap 'x2*x1' >d.g");
  output_of("weylc nichols multiply A2 --field 7 --format gap '3*x2*x1' >e.g");
  assert_string_equal(
      gap_output("Read(\"a.g\"); Print(result.commutators[2].chi, \" \");"
                 "Read(\"b.g\"); Print(result.commutators[2].chi = Z(7)^0 / 3, \" \");"
                 "Read(\"c.g\"); Print(result[1].terms[2].c, \" \");"
                 "Read(\"d.g\"); Print(result[1].terms[1].c = Z(4), \" \");"
                 "Read(\"e.g\"); Print(Value(result[1].terms[1].c, Z(7)^0) = 3 * Z(7)^0);"),
      "q^-1 true -q true true");
}

static void limits_are_stated(void **state) {
  (void)state;
  assert_refused(3, "nichols-roots", "weylc nichols table A40");
  assert_refused(3, "nichols-field-degree", "weylc nichols table A2 --q 'E(1009)'");
  for (int kilobytes = 1; kilobytes < 2000; kilobytes *= 3) {
    shell_result run =
        shell("weylc nichols relations " G36 " --limit nichols-memory=%d000", kilobytes);
    assert_int_equal(run.status, 3);
    assert_contains(run.err, "nichols-memory");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(known_presentations),
                                     cmocka_unit_test(quantum_groups_have_serre_relations),
                                     cmocka_unit_test(the_free_algebra_agrees),
                                     cmocka_unit_test(positive_characteristic),
                                     cmocka_unit_test(relations_multiply_to_zero),
                                     cmocka_unit_test(latex_compiles),
                                     cmocka_unit_test(gap_reads_the_answers),
                                     cmocka_unit_test(limits_are_stated)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
