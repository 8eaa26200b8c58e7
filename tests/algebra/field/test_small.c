/* The kernels for small matrices: against FLINT, through their verb, and as an emitted library. */
#include <flint/fq_nmod_mat.h>

#include "gen/algebra/exact/finite_flint.h"
#include "gen/algebra/field/small.h"
#include "runtime/random.h"
#include "tests/support/support.h"

typedef struct {
  finite_field field;
  fq_nmod_ctx_t flint;
  small_kernel small;
  size_t count;
  uint64_t *a, *b, *answers;
  void *left, *right;
} trial;

/* Uniform, largest and sparse matrices, and those with a repeated row. */
static uint64_t *draw_matrices(const trial *t, size_t period, random_stream *stream) {
  size_t n = t->small.size;
  uint64_t *entries = allocate(t->count * n * n, sizeof *entries), q = t->field.order;
  for (size_t i = 0; i < t->count * n * n; i++) {
    size_t kind = i / (n * n) / period % 4;
    entries[i] = kind == 0 ? q - 1 : random_below(stream, q);
    if (kind == 2 && random_below(stream, n) > 2) entries[i] = 0;
    if (kind == 3 && i % (n * n) / n == 1) entries[i] = entries[i - n];
  }
  return entries;
}

static void init_flint_matrix(fq_nmod_mat_t m, const uint64_t *entries, size_t rows,
                              const trial *t) {
  slong n = (slong)t->small.size;
  fq_nmod_mat_init(m, (slong)rows, n, t->flint);
  for (slong i = 0; i < (slong)rows * n; i++)
    finite_field_to_flint(fq_nmod_mat_entry(m, i / n, i % n), entries[i], &t->field);
}

static void assert_entries(const uint64_t *entries, const fq_nmod_mat_t m, const trial *t) {
  for (slong i = 0; i < m->r * m->c; i++)
    assert_int_equal(entries[i],
                     finite_field_from_flint(fq_nmod_mat_entry(m, i / m->c, i % m->c), &t->field));
}

static void check_products(const trial *t, size_t rows) {
  size_t n = t->small.size;
  t->small.pack(t->left, t->a, rows * n, t->count);
  t->small.pack(t->right, t->b, n * n, t->count);
  t->small.multiply(t->left, t->left, rows, t->right);
  t->small.unpack(t->answers, t->left, rows * n, t->count);
  for (size_t i = 0; i < t->count; i++) {
    fq_nmod_mat_t a, b, product;
    init_flint_matrix(a, t->a + i * rows * n, rows, t);
    init_flint_matrix(b, t->b + i * n * n, n, t);
    fq_nmod_mat_init(product, (slong)rows, (slong)n, t->flint);
    fq_nmod_mat_mul(product, a, b, t->flint);
    assert_entries(t->answers + i * rows * n, product, t);
    fq_nmod_mat_clear(a, t->flint);
    fq_nmod_mat_clear(b, t->flint);
    fq_nmod_mat_clear(product, t->flint);
  }
}

static void check_eliminations(const trial *t) {
  size_t n = t->small.size;
  uint8_t ranks[8 * SMALL_LINE];
  bool is_singular[8 * SMALL_LINE];
  t->small.pack(t->left, t->a, n * n, t->count);
  t->small.rank(ranks, t->left);
  t->small.invert(t->left, is_singular, t->left);
  t->small.unpack(t->answers, t->left, n * n, t->count);
  for (size_t i = 0; i < t->count; i++) {
    fq_nmod_mat_t a, inverse;
    init_flint_matrix(a, t->a + i * n * n, n, t);
    fq_nmod_mat_init(inverse, (slong)n, (slong)n, t->flint);
    assert_int_equal(ranks[i], fq_nmod_mat_rank(a, t->flint));
    assert_int_equal(is_singular[i], ranks[i] < n);
    if (ranks[i] == n) assert_true(fq_nmod_mat_inv(inverse, a, t->flint));
    assert_entries(t->answers + i * n * n, inverse, t);
    fq_nmod_mat_clear(a, t->flint);
    fq_nmod_mat_clear(inverse, t->flint);
  }
  for (size_t i = t->count; i < t->small.lanes; i++) assert_int_equal(ranks[i], 0);
}

/* A full batch, and then a partial one in the same memory. */
static void check_kernel(uint64_t p, int degree, size_t size, jit_options options) {
  trial t;
  small_plan plan;
  context ctx = test_context();
  ctx.jit = options;
  if (!finite_field_init(&t.field, p, degree, &ctx) ||
      !small_plan_init(&plan, size, &t.field, &ctx) || !small_kernel_load(&t.small, &plan, &ctx)) {
    fail_msg("%s", ctx.message);
    return;
  }
  finite_field_init_flint(t.flint, &t.field);
  random_stream stream = random_start(p, size);
  t.count = t.small.lanes;
  t.a = draw_matrices(&t, 1, &stream);
  t.b = draw_matrices(&t, 3, &stream);
  t.answers = allocate(t.count * size * size, sizeof *t.answers);
  t.left = small_batch_new(&t.small);
  t.right = small_batch_new(&t.small);
  for (int round = 0; round < 2; round++, t.count = t.count / 8 + 2) {
    check_products(&t, size);
    check_products(&t, 1);
    check_eliminations(&t);
  }
  free(t.a);
  free(t.b);
  free(t.answers);
  free(t.left);
  free(t.right);
  fq_nmod_ctx_clear(t.flint);
  small_kernel_clear(&t.small);
  finite_field_clear(&t.field);
}

/* Each kind of digit, and the primes at which sums have the least room. */
static const struct {
  uint64_t p;
  int degree;
  size_t size;
} CASES[] = {{2, 1, 7},           {2, 6, 3},          {17, 1, 16}, {127, 1, 9},
             {251, 1, 4},         {3, 3, 5},          {251, 2, 3}, {2147483647, 1, 16},
             {1431655777, 1, 13}, {2147483659, 1, 2}, {3, 1, 1},   {4611686018427387847, 1, 16}};

static void check_cases(jit_options options) {
  for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++)
    check_kernel(CASES[i].p, CASES[i].degree, CASES[i].size, options);
}

static void tcc_agrees_with_flint(void **state) {
  (void)state;
  check_cases((jit_options){.backend = BACKEND_TCC});
  check_kernel(2, 16, 2, (jit_options){.backend = BACKEND_TCC});
  check_kernel(3, 10, 3, (jit_options){.backend = BACKEND_TCC});
}

static void cc_agrees_with_flint(void **state) {
  (void)state;
  check_cases((jit_options){.backend = BACKEND_CC});
  for (vector_path path = VECTORS_AVX2; path <= VECTORS_NONE; path++) {
    jit_options options = {.backend = BACKEND_CC, .vectors = path};
    check_kernel(2, 2, 2, options);
    check_kernel(89, 1, 8, options);
    check_kernel(2147483647, 1, 5, options);
  }
}

static void the_verb_answers_lines(void **state) {
  (void)state;
  const char *verb = "weylc field matrices 2 --field 17";
  assert_string_equal(output_of("%s '[[1,2],[3,4]]' '[[1,2],[2,4]]' '[[0,17],[0,0]]'", verb),
                      "2\n1\n0\n");
  assert_string_equal(output_of("%s --find inverse '[[1,2],[3,4]]' '[[1,2],[2,4]]'", verb),
                      "[[15,1],[10,8]]\nsingular\n");
  assert_string_equal(output_of("%s --find inverse --json '[[1,2],[2,4]]'", verb), "false\n");
  assert_string_equal(output_of("%s --find product '[[[1,2],[3,4]], [[0,1],[-1,0]]]'", verb),
                      "[[15,1],[13,3]]\n");
  assert_string_equal(output_of("%s --find image '[[1,1], [[1,2],[3,4]]]'", verb), "[4,6]\n");
  assert_string_equal(output_of("weylc field matrices 1 --field 4 --find inverse '[[Z(4)]]'"),
                      "[[Z(2^2)^2]]\n");
  /* Several batches, whose answers keep their order: the determinant is i - 6. */
  assert_string_equal(
      output_of("seq 80 | sed 's/.*/[[1,2],[3,&]]/' | %s | grep -n 1 | tr '\\n' ' '", verb),
      "6:1 23:1 40:1 57:1 74:1 ");
}

static void bad_input_is_refused(void **state) {
  (void)state;
  assert_refused(2, "from 1 to 16", "weylc field matrices 17 --field 2");
  assert_refused(2, "from 1 to 16", "weylc field matrices 0 --field 2");
  assert_refused(2, "GF(3^11)", "weylc field matrices 2 --field 3^11");
  assert_refused(2, "finite field", "weylc field matrices 2 --field Q");
  assert_refused(2, "--field", "weylc field matrices 2");
  assert_refused(2, "[A, B]", "weylc field matrices 1 --field 2 --find product '[[1]]'");
  assert_refused(2, "without .c", "weylc field matrices 2 --field 2 --emit-library m.c");
  shell_result result = shell("weylc field matrices 1 --field 5 '[[1]]' '[[1,2]]'");
  assert_int_equal(result.status, 2);
  assert_string_equal(result.out, "1\n");
  assert_contains(result.err, "must have 1 x 1");
}

static void a_library_serves_a_program(void **state) {
  (void)state;
  output_of("weylc field matrices 2 --field 17 --emit-library m2");
  write_file("use.c",
             "#include \"m2.h\"\n"
             "int main(void) {\n"
             "  m2_element a[] = {1, 2, 3, 4, 1, 2, 2, 4}, bad[] = {1, 0, 0, 17};\n"
             "  bool is_singular[2];\n"
             "  m2_matrices batch;\n"
             "  if (m2_invert(a, is_singular, a, 2) != 0) return 1;\n"
             "  if (m2_multiply(a, a, bad, 1) != -1) return 1;\n"
             "  if (m2_pack(&batch, a, m2_lanes + 1) != -1) return 1;\n"
             "  for (int i = 0; i < 8; i++) printf(\"%d \", a[i]);\n"
             "  printf(\"%d %d\\n\", is_singular[0], is_singular[1]);\n"
             "  return !m2_verify(stderr);\n"
             "}\n");
  assert_builds_cleanly("use", "m2.c");
  assert_string_equal(output_of("./use"), "15 1 10 8 0 0 0 0 0 1\n");
}

/* The library passes as it is, and fails after the sed script. */
static void assert_change_is_caught(const char *arguments, const char *script) {
  const char *verify = "tcc -DWEYLC_VERIFIER m.c -o m && ./m --verify";
  output_of("weylc field matrices %s --emit-library m", arguments);
  output_of("gcc -std=c99 -pedantic -Wall -Wextra -Werror -fsyntax-only m.c");
  assert_contains(output_of("%s", verify), "sampled: products");
  shell_result result = shell("sed -i '%s' m.c && %s", script, verify);
  assert_int_equal(result.status, 1);
  assert_contains(result.out, "FAILED");
}

static void the_verifier_catches_changes(void **state) {
  (void)state;
  assert_change_is_caught("4 --field 17", "s/define PRIME 17/define PRIME 19/");
  assert_change_is_caught("3 --field 64", "s/(sum_0, sum_6, ONE)/(sum_2, sum_6, ONE)/");
  assert_change_is_caught("2 --field 9", "s/define ORDER 9/define ORDER 8/");
  assert_change_is_caught("5 --field 2147483647", "/^ *SHRINK(sum_0);/d");
  assert_change_is_caught("2 --field 4611686018427387847", "s/row\\[1\\]/row[0]/");
  assert_contains(output_of("weylc field matrices 3 --field 2 --emit-library m && "
                            "tcc -DWEYLC_VERIFIER m.c -o m && ./m --verify"),
                  "proved: inverses and ranks, on all 512 matrices");
}

/* In a general basis, the elements of S7 have enough different rows to be multiplied in batches.
   Classes are listed by words, which do not depend on the basis. */
static void a_group_in_a_general_basis_has_the_same_classes(void **state) {
  (void)state;
  enum { RANK = 7 };
  /* The transpositions of S7 are 1 - r r^T. With u = (1, 3, 9, ...) and P = 1 + w u^T, where
     u . w = 0, their conjugates are 1 - (P r) (r^T P^-1). */
  static const int64_t u[RANK] = {1, 3, 9, 27, 81, 243, 729}, w[RANK] = {3, 5, -2, 3, 8, 6, -3};
  for (int64_t scale = 0; scale < 2; scale++) {
    buffer text = {0};
    for (int s = 0; s + 1 < RANK; s++)
      for (int i = 0; i < RANK; i++)
        for (int j = 0; j < RANK; j++) {
          int64_t root = (i == s) - (i == s + 1) + scale * w[i] * (u[s] - u[s + 1]);
          int64_t coroot = (j == s) - (j == s + 1) - scale * u[j] * (w[s] - w[s + 1]);
          const char *before = j ? "," : i ? "],[" : s ? "]],[[" : "[[[";
          buffer_printf(&text, "%s%lld", before, (long long)((i == j) - root * coroot));
        }
    buffer_puts(&text, "]]]\n");
    write_file(scale ? "general.g" : "plain.g", text.data);
    buffer_clear(&text);
  }
  assert_string_equal(output_of("weylc reflection classes general.g"),
                      output_of("weylc reflection classes plain.g"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(tcc_agrees_with_flint),
      cmocka_unit_test(cc_agrees_with_flint),
      cmocka_unit_test(the_verb_answers_lines),
      cmocka_unit_test(bad_input_is_refused),
      cmocka_unit_test(a_library_serves_a_program),
      cmocka_unit_test(the_verifier_catches_changes),
      cmocka_unit_test(a_group_in_a_general_basis_has_the_same_classes),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
