/* Seeded round trips: matrices that are written over a field in any notation come back the same,
   over that field. Since every field is tried with the same entries, a notation that dropped its
   field would give an old answer, and fail. */
#include "gen/algebra/exact/scalar_read.h"
#include "gen/io/read/matrix.h"
#include "runtime/random.h"
#include "tests/io/read/samples.h"

enum { MOST_SIZE = 4, COUNT = 2, ROUNDS = 6 };

/* In `text`, @ is the field, # the size, and $ the next matrix. */
typedef struct {
  const char *text;
  enum { NESTED, FLAT, SPACED, BRACED } layout;
} notation;

static const notation notations[] = {
    {"rec(dimension := #, field := @, generators := [$, $])", NESTED},
    {"{\"field\": \"@\", \"generators\": [$, $]}", NESTED},
    {"gens := [$, $];; m := GModuleByMats(gens, @);; n := Length(gens);", NESTED},
    {"GModuleByMats([$, $], #, @);", NESTED},
    {"mats := [$, $];; F := @;; L := LieAlgebra(F, mats);", NESTED},
    {"F := @; a := $; b := $;", NESTED},
    {"r := rec();\nr.field := @;\nr.generators := [$, $];\nreturn r;", NESTED},
    {"Generators over @\n[$, $]", NESTED},
    {"a := Matrix(@, #, #, $); b := Matrix(@, #, $);", FLAT},
    {"G := MatrixGroup<#, @ | $, $>;", FLAT},
    {"F := @;\nG<x,y> := MatrixGroup<#, F |\n$,\n$\n>;\nprint \"done\";", NESTED},
    {"MatrixAlgebra<@, # | [$, $]>", FLAT},
    {"H := sub<GL(#, @) | $, $>;", FLAT},
    {"M = MatrixSpace(@, #, #)\na = M($)\nb = M($)", FLAT},
    {"[MatrixSpace(@, #)($), matrix($, ring=@, sparse=True)]", NESTED},
    {"a = matrix(@, $, nrows=#)\nb = matrix(@, $, nrows=#, ncols=#)", FLAT},
    {"import x; F = @\na = F$\nb = matrix(F, $)", SPACED},
    {"a = matrix(@, $)\nb = matrix(@, $)", BRACED},
};

static const struct {
  const char *written, *printed;
} fields[] = {
    {"Rationals", "Q"},
    {"GF(5)", "GF(5)"},
    {"ZZ/7", "GF(7)"},
    {"Integers(11)", "GF(11)"},
    {"GF(4)", "GF(2^2)"},
    {"FiniteField(3,2)", "GF(3^2)"},
    {"finite_field(8)", "GF(2^3)"},
    {"CyclotomicField(4)", "Q(E(4))"},
    {"CF(5)", "Q(E(5))"},
    {"cyclotomic_field(3)", "Q(E(3))"},
};

static void write_matrix(buffer *out, const slong *entries, size_t size, int layout) {
  static const char *const marks[][4] = {[NESTED] = {"[[", ", ", "], [", "]]"},
                                         [FLAT] = {"[", ",", ", ", "]"},
                                         [SPACED] = {"[", " ", "; ", "]"},
                                         [BRACED] = {"{{", ",", "},{", "}}"}};
  for (size_t i = 0; i < size * size; i++)
    buffer_printf(out, "%s%ld", marks[layout][i == 0 ? 0 : i % size ? 1 : 2], entries[i]);
  buffer_puts(out, marks[layout][3]);
}

static void write_object(buffer *out, notation form, const char *field, const slong *entries,
                         size_t size) {
  for (const char *c = form.text; *c; c++) {
    if (*c == '@') {
      buffer_puts(out, field);
    } else if (*c == '#') {
      buffer_printf(out, "%zu", size);
    } else if (*c == '$') {
      write_matrix(out, entries, size, (int)form.layout);
      entries += size * size;
    } else {
      buffer_putc(out, *c);
    }
  }
}

static bool print_matrices(buffer *out, const entry_matrix *matrices, size_t count, context *ctx) {
  size_t cells = matrices->rows * matrices->rows;
  field_needs needs = {0};
  scalar_field field;
  bool ok = true;
  for (size_t i = 0; ok && i < count * cells; i++)
    ok = field_needs_add(&needs, matrices[i / cells].entries[i % cells], ctx);
  ok = ok && scalar_field_init_needs(&field, &needs, ctx);
  field_needs_clear(&needs);
  if (!ok) return false;
  scalar x;
  scalar_init(&x, &field);
  scalar_field_print(out, &field);
  for (size_t i = 0; ok && i < count * cells; i++) {
    ok = scalar_evaluate(&x, matrices[i / cells].entries[i % cells], &field, ctx);
    char *text = scalar_string(&x, &field);
    buffer_printf(out, "%s %s", i % cells ? "" : ":", text);
    free(text);
  }
  scalar_clear(&x, &field);
  scalar_field_clear(&field);
  return ok;
}

static bool read_object(buffer *out, const char *text, place start, context *ctx) {
  document doc;
  entry_matrix *matrices;
  size_t count;
  if (!document_parse(&doc, text, start, ctx)) return false;
  bool ok = document_matrices(&matrices, &count, &doc, "generators", ctx) &&
            print_matrices(out, matrices, count, ctx);
  document_clear(&doc);
  return ok;
}

/* The expected reading comes from the numbers, and passes through no reader. */
static void print_expected(buffer *out, const char *name, const slong *entries, size_t size) {
  unsigned long p = 0;
  scalar_field field;
  if (strncmp(name, "GF(", 3) == 0) p = strtoul(name + 3, NULL, 10);
  field_needs needs = {.characteristic = p};
  context ctx = test_context();
  assert_true(scalar_field_init_needs(&field, &needs, &ctx));
  scalar x;
  scalar_init(&x, &field);
  buffer_puts(out, name);
  for (size_t i = 0; i < COUNT * size * size; i++) {
    scalar_set_integer(&x, entries[i], &field);
    char *text = scalar_string(&x, &field);
    buffer_printf(out, "%s %s", i % (size * size) ? "" : ":", text);
    free(text);
  }
  scalar_clear(&x, &field);
  scalar_field_clear(&field);
}

static void every_notation_keeps_its_entries_and_its_field(void **state) {
  (void)state;
  uint64_t seed = 2718;
  for (size_t round = 0; round < ROUNDS; round++) {
    size_t size = 2 + round % (MOST_SIZE - 1);
    slong entries[COUNT * MOST_SIZE * MOST_SIZE];
    for (size_t i = 0; i < LENGTH_OF(entries); i++) entries[i] = (slong)(mix_bits(seed++) % 19) - 9;
    for (size_t k = 0; k < LENGTH_OF(notations) * LENGTH_OF(fields); k++) {
      size_t f = k % LENGTH_OF(fields);
      buffer text = {0}, expected = {0};
      write_object(&text, notations[k / LENGTH_OF(fields)], fields[f].written, entries, size);
      print_expected(&expected, fields[f].printed, entries, size);
      check_readings(read_object, &(reading_case){text.data, expected.data}, 1);
      buffer_clear(&text);
      buffer_clear(&expected);
    }
  }
}

static void generators_of_fields_have_their_values(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"K := CyclotomicField(3); G := MatrixGroup<1, K | [K.1^2]>;", "Q(E(3)): E(3)^2"},
      {"K = GF(9, 'a'); a = K.gen(); matrix(K, [[a]])", "GF(3^2): Z(3^2)"},
      {"F, a = finite_field(2, 2, \"a\")\nmatrix(F, 1, 1, [a])", "GF(2^2): Z(2^2)"},
      {"K, w = cyclotomic_field(5)\n[[gen(K)*w]]", "Q(E(5)): E(5)^2"},
      {"R, (x, y) = polynomial_ring(GF(2), [\"x\", \"y\"])\n[[y]]", "GF(2)(y): y"},
      {"x, y = var('x y')\n[[x]]", "Q(x): x"},
      {"K<a> := GF(5); [[a]]", "GF(5): Z(5)^0"},
      {"K := GF(5); [[K!2]]", "GF(5): Z(5)"},
      {"[[k_{1,2}]]", "Q(k1_2): k1_2"},
      {"Cartan matrix mod 3\n[[2]]", "GF(3): Z(3)"},
      {"F := GF(2); p := Vector(F, [1]); [[3]]", "Q: 3"},
      {"q := Indeterminate(Cyclotomics, \"q\"); [[q]]", "Q(q): q"},
      {"generators := [[[1]]]; a := [[[2]]]; m := GModuleByMats(a, GF(3));", "GF(3): Z(3)"},
      {"sage: random_matrix(GF(3), 2)\n[1 0]\n[0 1]", "GF(3): Z(3)^0 0*Z(3) 0*Z(3) Z(3)^0"},
      {"G := GL(1, 4); a := [[1]];", "GF(2^2): Z(2)^0"},
      {"Matrices over $\\mathbb{F}_{2^2}$\n\\begin{pmatrix}1\\end{pmatrix}", "GF(2^2): Z(2)^0"},
      {"ImmutableMatrix(4, [[1]])", "GF(2^2): Z(2)^0"},
      {"F := GF(2); K := GF(4); GModuleByMats([[[1]]], F);", "GF(2): Z(2)^0"},
  };
  check_readings(read_object, cases, LENGTH_OF(cases));
}

static void what_is_not_understood_is_refused_by_name(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"matrix(RR, [[1]])", "in:1:8: weylc does not compute over RR"},
      {"field := Field(Sqrt(5)); [[1]]", "in:1:10: weylc does not compute over Field(Sqrt(5))"},
      {"F := GF(4); K := GF(8); [[1]]", "in:1:18: the input names both GF(4) and GF(8)"},
      {"GModuleByMats([[[Z(4)]]], GF(2))", "in:1:18: this does not lie in the field"},
      {"LieAlgebra(Rationals, [[[E(4)]]])", "in:1:26: this does not lie in the field"},
      {"GModuleByMats([[[1]]], 2, GF(2))", "in:1:1: the number of entries does not fit"},
      {"CoxeterMatrix([[1]], index_set=[0])", "in:1:22: the argument index_set=[0] cannot"},
      {"CoxeterMatrix([[1]], [0])", "in:1:22: the argument index_set=[0] cannot"},
      {"np.array([[2]], dtype=bool)", "in:1:17: the argument dtype=bool cannot"},
      {"LieAlgebra(QQ, [[[1]]]); LieAlgebra(QQ, [[[2]]]);", "in:1:41: expected one module"},
      {"A, B = [[1]], [[2]]", "in:1:1: several names can be assigned at once only"},
      {"K<a,b> := GF(4); [[b]]", "in:1:5: GF(4) has only one generator"},
      {"K.<a> = GF(9, modulus=f); [[a]]", "in:1:9: expected a cyclotomic field"},
      {"F, a = finite_field(5)\n[[a]]", "in:2:3: expected a number"},
      {"MatrixGroup<2, GF(3) | [1,0,1]>", "in:1:16: the number of entries does not fit"},
  };
  check_readings(read_object, cases, LENGTH_OF(cases));
}

static bool read_labels(buffer *out, const char *text, place start, context *ctx) {
  document doc;
  entry_matrix matrix;
  if (!document_parse(&doc, text, start, ctx)) return false;
  expression_print(out, document_take_keyword(&doc, "index_set"));
  bool ok = document_matrix(&matrix, &doc, NULL, ctx);
  document_clear(&doc);
  return ok;
}

static void a_caller_takes_a_keyword(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"CoxeterMatrix([[1,3],[3,1]], index_set=[5,2])", "[5,2]"},
      {"CoxeterMatrix([[1,3],[3,1]], index_set=range(2))", "[0,1]"},
      {"m = [[1,3],[3,1]]\nW = CoxeterGroup(m, index_set=(4,7))", "[4,7]"},
  };
  check_readings(read_labels, cases, LENGTH_OF(cases));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_notation_keeps_its_entries_and_its_field),
      cmocka_unit_test(generators_of_fields_have_their_values),
      cmocka_unit_test(what_is_not_understood_is_refused_by_name),
      cmocka_unit_test(a_caller_takes_a_keyword),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
