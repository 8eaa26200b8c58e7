/* The input and output of `weylc module`. */
#include <stdio.h>
#include <string.h>

#include "tests/areas/module/results.h"
#include "tests/support/support.h"

/* S3 on the plane of vectors with sum zero. Modulo 3 the sign is on top of the trivial module. */
#define PLANE "'[[[-1,1],[0,1]], [[1,0],[1,-1]]]'"

static void rows_and_columns_turn_the_series_over(void **state) {
  (void)state;
  const char *options[] = {"", "--rows"}, *bottoms[] = {"Z(3)^0", "Z(3)"};
  for (int i = 0; i < 2; i++) {
    const char *found =
        output_of("weylc module factors " PLANE " --field 3 --json --matrices %s", options[i]);
    char expected[64];
    int flipped = strcmp(json_at(found, "series"), "[2,1]") == 0;
    snprintf(expected, sizeof expected, "[[[1,1,%s]],[[1,1,%s]]]", bottoms[i ^ flipped],
             bottoms[!i ^ flipped]);
    assert_string_equal(json_at(found, "factors.*.matrices.g1"), expected);
  }
}

static void factors_can_be_read_back(void **state) {
  (void)state;
  output_of("weylc module factors " PLANE " --field 25 --rows --json --matrices > factor.json");
  const char *found = output_of("weylc module isomorphism factor.json " PLANE " --rows --json");
  assert_string_equal(json_at(found, "field_name"), "GF(5^2)");
  assert_string_equal(json_at(found, "isomorphic"), "true");
  found = output_of("weylc module isomorphism " PLANE
                    " '[[[-1,0],[1,1]], [[1,1],[0,-1]]]' --field 3 --json");
  assert_string_equal(json_at(found, "isomorphic"), "false");
  assert_string_equal(json_at(found, "status"), "proved");
}

/* The second field has no Conway polynomial, so its entries are written in `modulus_root`. */
static void results_for_gap_can_be_read_back(void **state) {
  (void)state;
  output_of("weylc module factors " PLANE " --field 25 --rows --format gap --matrices > factor.g");
  const char *found = output_of("weylc module isomorphism factor.g " PLANE " --rows --json");
  assert_string_equal(json_at(found, "field_name"), "GF(5^2)");
  assert_string_equal(json_at(found, "isomorphic"), "true");
  static const char *const SOURCES[][2] = {
      {"factors '[[0,1],[2,0]]' --field 'GF(1000003^2)'", "GF(1000003^2)"},
      {"head '[[[q,1],[0,1]],[[0,0],[1,0]]]'", "Q(q)"},
      {"head '[[0,a],[1,0]]' --field 'a^3=2'", "Q(a), where a^3-2=0"}};
  for (size_t i = 0; i < sizeof SOURCES / sizeof *SOURCES; i++) {
    const char *command =
        "weylc module %s --matrices --format %s | weylc module head - --matrices --json";
    found = output_of(command, SOURCES[i][0], "gap");
    assert_string_equal(json_at(found, "field_name"), SOURCES[i][1]);
    assert_string_equal(found, output_of(command, SOURCES[i][0], "json"));
  }
  const char *verma =
      "weylc cherednik verma 'G(3,1,1)' --character 1 --format %s | weylc module head - --matrices";
  assert_string_equal(output_of(verma, "gap"), output_of(verma, "json"));
  write_file("cut.g",
             "result := rec(format := 1, dimension := 2, acts_on := \"rows\",\n matrices := rec(a "
             ":= [[1]]));;");
  assert_refused(2, "cut.g:2:23: this matrix has 1 x 1 entries", "weylc module head cut.g");
}

static void the_bytes_depend_only_on_the_seed(void **state) {
  (void)state;
  output_of(
      "weylc cherednik verma G4 --where k1_1=1,k1_2=1 --character 'phi_{2,5}' --json > v.json");
  const char *command = "weylc module factors v.json --field 65521 --matrices --backend %s";
  assert_string_equal(output_of(command, "tcc"), output_of(command, "cc"));
}

/* GAP writes a module, and checks the factors and the isomorphism that come back. */
static void gap_agrees(void **state) {
  (void)state;
  const char *script =
      "mats := PermutationGModule(Group((1,2,3,4,5,6,7),(2,3)(4,7)), GF(4)).generators;;\n"
      "mats := List(mats, m -> KroneckerProduct(m, m));;\n"
      "x := RandomInvertibleMat(49, GF(4));;\n"
      "PrintTo(\"a.g\", \"gens := \", mats, \";\\n\"); PrintTo(\"b.g\", List(mats, m -> m^x));\n"
      "Exec(\"weylc module factors a.g --field 4 --rows --matrices --format gap > f.g\");\n"
      "Exec(\"weylc module isomorphism a.g b.g --rows --matrices --format gap > i.g\");\n"
      "Exec(\"weylc module head '[[q,0],[q,q]]' --matrices --format gap > h.g\");\n"
      "Read(\"f.g\"); theirs := MTX.CollectedFactors(GModuleByMats(mats, GF(4)));;\n"
      "ours := List(result.factors, f -> GModuleByMats([f.matrices.g1, f.matrices.g2], GF(4)));;\n"
      "Print(Length(ours) = Length(theirs), ForAll([1..Length(ours)], i -> "
      "MTX.IsIrreducible(ours[i])\n"
      "  and ForAny(theirs, t -> t[2] = result.factors[i].multiplicity\n"
      "  and MTX.IsomorphismIrred(t[1], ours[i]) <> fail)));\n"
      "Read(\"i.g\"); Print(ForAll(mats, m -> m^result.isomorphism = m^x));\n"
      "Read(\"h.g\"); Print(result.heads[1].matrices.g1, \"\\n\");\n";
  assert_string_equal(gap_output(script), "truetruetrue[ [ q ] ]\n");
}

static void latex_compiles(void **state) {
  (void)state;
  output_of("weylc module factors " PLANE
            " --field 9 --matrices --format latex > all.tex && "
            "weylc module isomorphism " PLANE " " PLANE
            " --field 9 --matrices --format latex >> all.tex && "
            "weylc module head '[[q,0],[q,q]]' '[[q]]' --matrices --format latex >> all.tex");
  assert_latex_compiles("all.tex");
}

static void bad_input_is_named(void **state) {
  (void)state;
  const char *files[][2] = {
      {"{\"dimension\": 2, \"matrices\": {\"a\": [[1,3,1]]}}", "bad.json:1:40: a column must be"},
      {"{\"dimension\": 2, \"matrices\": {\"a\": [[1,2,1],[1,2,2]]}}", "two entries at (1,2)"},
      {"{\"dimension\": 2, \"matrices\": {\"a\": [[1,2]]}}", "[row, column, coefficient]"},
      {"{\"dimension\": 2, \"matrices\": {\"a\": [[1,2,\"1/0\"]]}}", "bad.json:1:4"},
      {"{\"dimension\": 2, \"matrices\": {}}", "no matrix"},
      {"{\"format\": 2, \"dimension\": 1, \"matrices\": {\"a\": []}}",
       "format 2, which needs a newer weylc"},
      {"{\"field\": {\"characteristic\": 6}, \"dimension\": 1, \"matrices\": {\"a\": []}}",
       "a prime"},
      {"{\"dimension\": 2, \"degrees\": [0,1], \"matrices\": {\"a\": [[1,1,1],[2,1,1]]}}",
       "degrees alike"},
      {"{\"dimension\": 1, \"matrices\": {\"a\": []}}\n{\"dimension\": 1, \"matrices\": {\"b\": "
       "[]}}",
       "bad.json:2:30: the first module has a matrix a"}};
  for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
    write_file("bad.json", files[i][0]);
    assert_refused(2, files[i][1], "weylc module head bad.json");
  }
  assert_refused(2, "--field", "weylc module factors " PLANE);
  assert_refused(2, "parameter q", "weylc module factors '[[q]]' --field 3");
  assert_refused(2, "two modules", "weylc module isomorphism " PLANE " --field 3");
  assert_refused(2, "the first has 2", "weylc module isomorphism " PLANE " '[[1]]' --field 3");
  assert_refused(2, "characteristic 2", "weylc module factors '[[Z(2)]]' --field 3");
  assert_refused(3, "module-dimension",
                 "weylc module head '{\"dimension\": 99999999999, \"matrices\": {\"a\": []}}'");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(rows_and_columns_turn_the_series_over),
      cmocka_unit_test(factors_can_be_read_back),
      cmocka_unit_test(results_for_gap_can_be_read_back),
      cmocka_unit_test(the_bytes_depend_only_on_the_seed),
      cmocka_unit_test(gap_agrees),
      cmocka_unit_test(latex_compiles),
      cmocka_unit_test(bad_input_is_named),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
