/* GAP reads what the verbs print for it, and computes with that, over each kind of field. */
#include "runtime/buffer.h"
#include "tests/support/support.h"

#define HUGE_FIELD " --field 'GF(1000003^2)'"
#define HEAD(matrices) "module head '" matrices "' --matrices"

/* In a claim, r is the result, and g1 and g2 are the matrices of its first head or factor. */
static const struct {
  const char *command, *claim;
} CASES[] = {
    {HEAD("[[[0,1/2],[1,0]]]"), "IsMatrix(g1) and g1^2 = g1^0/2"},
    {HEAD("[[[0,E(3)],[1,0]]]"), "IsMatrix(g1) and Order(g1) = 6"},
    {HEAD("[[[q,1],[0,1]],[[0,0],[1,0]]]"),
     "IsMatrix(g1) and IsMatrix(g2) and IsOne(TraceMat(g1*g2)) and IsOne(g1*g1^-1)"},
    {HEAD("[[[0,q],[1,0]]]") " --field 'GF(5)'", "IsMatrix(g1) and IsZero(5*g1) and IsOne(g1/g1)"},
    {HEAD("[[[0,a],[1,0]]]") " --field 'a^3=2'",
     "IsMatrix(g1) and g1^6 = 2*g1^0 and Value(r.heads[1].field.minimal_polynomial, 3) = 25"},
    {HEAD("[[[0,E(3)*a*q],[1,0]],[[q,0],[0,0]]]") " --field 'a^3=2'",
     "IsMatrix(g1) and IsMatrix(g2) and g1^6 = 2*g2[1][1]^3*g1^0"},
    {HEAD("[[[a]]]") " --field 'a=2'", "g1 = [[2]]"},
    {HEAD("[[[0,modulus_root*q],[1,0]],[[q,0],[0,0]]]") HUGE_FIELD,
     "IsMatrix(g1) and g1^4 = -g2[1][1]^2*g1^0"},
    {"module factors '[[[0,1],[2,0]]]' --matrices --field 5", "IsMatrix(g1) and Order(g1) = 8"},
    {"module factors '[[[0,1],[2,0]]]' --matrices --field 'GF(25)'", "g1^2 = 2*g1^0"},
    {"module factors '[[[0,1],[2,0]]]' --matrices" HUGE_FIELD, "IsMatrix(g1) and g1^2 = 2*g1^0"},
    {"module isomorphism '[[[modulus_root,1],[0,1]]]' '[[[modulus_root,0],[0,1]]]' "
     "--matrices" HUGE_FIELD,
     "RankMat(r.isomorphism) = 2 and ForAll(Flat(r.isomorphism), IsFFE)"},
    {"field matrices 2 --field 9 --find inverse '[[1,1],[0,Z(9)]]'",
     "IsOne(r[1]*[[1,1],[0,0]]*Z(3)^0 + r[1]*[[0,0],[0,1]]*Z(9))"},
    {"lie construct A1",
     "SemiSimpleType(LieAlgebraByStructureConstants(Rationals, r.table)) = \"A1\""},
    {"lie construct A1 --scramble" HUGE_FIELD, "TestJacobi(r.table) = true"},
    {"coxeter growth A~1", "Value(r.series, 1/2) = 3"},
    {"nichols table '[[-1,q],[1/q,-1]]'",
     "IsMatrix(r.braiding) and IsZero(DeterminantMat(r.braiding))"},
    {"nichols relations '[[-1,E(3)],[1,-1]]' --field 7",
     "IsMatrix(r.braiding) and Order(r.braiding[1][2]) = 3"},
    {"nichols multiply '[[-1,q],[1/q,-1]]' x2*x1", "Value(r[1].terms[1].c, 2) = 1/2"},
    {"nichols groupoid '[[q,1/q],[1,-1]]'",
     "IsOne(r.diagrams[1].vertices[1]*r.diagrams[1].edges[1][3])"},
    {"super groupoid '[[0,1,a],[-1,2,0],[-1,0,2]]' --parity -1,1,1",
     "ForAll(r.diagrams, o -> IsMatrix(o.matrix))"},
    {"super groupoid '[[0,1,Z(9)],[1,0,-1-Z(9)],[Z(9),-1-Z(9),0]]' --parity -1,-1,-1",
     "IsMatrix(r.diagrams[1].matrix) and r.diagrams[1].matrix[1][3] = Z(9)"},
    {"quantum module A1 --weight 2", "Value(r.F[1][2][3], 2) = 5/2"},
    {"quantum braid A1 --weight 1 --q 'E(3)' '1 1 1'", "r[1].invariant = 1"},
    {"reflection info G4", "Size(Group(r.generators)) = 24"},
    {"reflection info '[[[-1,1],[0,1]],[[1,0],[1,-Z(5)^0]]]'",
     "Size(Group(r.generators)) = 6 and Value(r.characters[3].fake_degree, 2) = 6"},
    {"reflection characters G4", "Sum(r.table, row -> row[1]^2) = 24"},
    {"reflection representations G4", "Size(Group(r.representations[4].generators)) = 24"},
    {"reflection invariants B2", "ForAll(r.invariants, IsPolynomial)"},
    {"cherednik euler B2 --field 5", "IsZero(5*r.classes[1].c) and not IsZero(r.classes[1].c)"},
    {"cherednik multiply A1 't*modulus_root*x1'" HUGE_FIELD,
     "Value(r[1].terms[1].c, Z(1000003)^0)^2 = -Z(1000003)^0"},
    {"cherednik multiply A1 --field 9 'Z(9)*x1'", "r[1].terms[1].c = Z(9)"},
};

enum { CASE_COUNT = sizeof CASES / sizeof *CASES };

static void gap_computes_with_results(void **state) {
  (void)state;
  buffer script = {0}, expected = {0};
  for (size_t i = 0; i < CASE_COUNT; i++) {
    output_of("weylc %s --backend tcc --format gap --output %zu.g", CASES[i].command, i);
    buffer_printf(
        &script,
        "Read(\"%zu.g\"); r := result;;\n"
        "for key in [\"heads\", \"factors\"] do if IsRecord(r) and IsBound(r.(key)) then\n"
        "  m := r.(key)[1].matrices; g1 := m.g1; if IsBound(m.g2) then g2 := m.g2; fi;\n"
        "fi; od;\n"
        "Print(\"%zu \", %s, \"\\n\");\n",
        i, i, CASES[i].claim);
    buffer_printf(&expected, "%zu true\n", i);
  }
  assert_string_equal(gap_output(script.data), expected.data);
  buffer_clear(&script);
  buffer_clear(&expected);
}

/* The example in each verb's help, with GAP's format in place of its own. */
static void gap_reads_the_result_of_every_verb(void **state) {
  (void)state;
  output_of(
      "n=0; for area in coxeter nichols super quantum lie module reflection cherednik field; do\n"
      "  for verb in $(weylc $area --help | sed -n '/^Verbs/,/^$/p' | awk '/^  [a-z]/ {print "
      "$1}')\n"
      "  do example=$(weylc $area $verb --help | grep -A1 '^Example' | tail -1)\n"
      "    eval \"${example%% --format svg} --backend tcc --format gap\" >example$((++n)).g || "
      "exit\n"
      "done; done");
  assert_string_equal(
      gap_output(
          "count := 0;; usable := 0;;\n"
          "while IsExistingFile(Concatenation(\"example\", String(count + 1), \".g\")) do\n"
          "  count := count + 1; result := fail;\n"
          "  Read(Concatenation(\"example\", String(count), \".g\"));\n"
          "  if IsRecord(result) and result.format = 1 or IsList(result) and result <> [] then\n"
          "    usable := usable + 1;\n"
          "  fi;\n"
          "od;\n"
          "Print(count >= 49, \" \", count - usable, \"\\n\");\n"),
      "true 0\n");
}

static void modules_are_read_back_over_the_same_field(void **state) {
  (void)state;
  for (size_t i = 0; i < CASE_COUNT; i++)
    if (strncmp(CASES[i].command, "module head", strlen("module head")) == 0)
      assert_string_equal(
          output_of("weylc %s --format gap | weylc module head - --matrices", CASES[i].command),
          output_of("weylc %s", CASES[i].command));
  assert_refused(
      2, "the field g1 twice",
      "weylc " HEAD("[[[1]],[[2]]]") " --format gap | sed s/g2/g1/ | weylc module head -");
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(gap_computes_with_results),
                                     cmocka_unit_test(gap_reads_the_result_of_every_verb),
                                     cmocka_unit_test(modules_are_read_back_over_the_same_field)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
