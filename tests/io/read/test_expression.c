#include "gen/io/read/evaluate.h"
#include "runtime/random.h"
#include "tests/io/read/samples.h"

static bool reprint(buffer *out, const char *text, place start, context *ctx) {
  arena memory = {0};
  const expression *tree;
  bool ok = expression_parse(&tree, &memory, text, start, ctx);
  if (ok) expression_print(out, tree);
  arena_clear(&memory);
  return ok;
}

static bool reprint_list(buffer *out, const char *text, place start, context *ctx) {
  arena memory = {0};
  const expression *list;
  bool ok = expression_parse_list(&list, &memory, text, start, ctx);
  if (ok) expression_print(out, list);
  arena_clear(&memory);
  return ok;
}

static bool compute(buffer *out, const char *text, place start, context *ctx) {
  arena memory = {0};
  const expression *tree;
  fmpq_t number;
  fmpq_init(number);
  bool ok =
      expression_parse(&tree, &memory, text, start, ctx) && expression_rational(number, tree, ctx);
  char *digits = fmpq_get_str(NULL, 10, number);
  buffer_puts(out, digits);
  flint_free(digits);
  fmpq_clear(number);
  arena_clear(&memory);
  return ok;
}

static void trees_keep_their_meaning(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {" a - (b - c) * d / (e*f) ; # note", "a-(b-c)*d/(e*f)"},
      {"q**-2 + q^{-1}", "q^-2+q^-1"},
      {"E1^(3)*E1^3", "E1^(3)*E1^3"},
      {"2E1 · x₁ × α", "2*E1*x_1*alpha"},
      {"[E1, E2]_q^2 - [a,b]_{q^2}", "[E1,E2]_q^2-[a,b]_(q^2)"},
      {"T1 (E2, 'x')", "T1(E2,\"x\")"},
      {"k1_1 == 2*k1_2", "k1_1=2*k1_2"},
      {"[1,3..9]", "[1,3..9]"},
      {"", "in:1:1: expected a number, a name or a bracket, but the input ends"},
      {"x1 x2", "in:1:4: expected an operator or the end of the expression, but found 'x2'"},
      {"1/2x", "in:1:4: expected an operator"},
      {"x1*(x2", "in:1:4: this '(' is never closed"},
      {"x1*x2)", "in:1:6: expected an operator"},
      {"\"x", "in:1:1: this quotation mark is never closed"},
  };
  check_readings(reprint, cases, LENGTH_OF(cases));
}

static void options_are_lists(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"1,-1", "[1,-1]"},    {"1 -1", "[1,-1]"},
      {"[1, -1]", "[1,-1]"}, {"(1,-1)", "[1,-1]"},
      {"7", "[7]"},          {"", "[]"},
      {"[ ]", "[]"},         {"k1_1 = 2*k1_2, k2_1 -1 = 0", "[k1_1=2*k1_2,k2_1-1=0]"},
      {"a -b=0", "[a-b=0]"}, {"1,,2", "in:1:3: an entry is missing"},
  };
  check_readings(reprint_list, cases, LENGTH_OF(cases));
}

static void numbers_are_exact(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"-2^2", "-4"},
      {"2^-2*3", "3/4"},
      {"2^3^2", "512"},
      {"1-2-3", "-4"},
      {"12/2/3", "2"},
      {"007", "7"},
      {"123456789012345678901234567\\\n890+1", "123456789012345678901234567891"},
      {"3.000e+00 + .5 + 1. + 25e-2 + 0.0", "19/4"},
      {"(-1)^(10^18+1)", "-1"},
      {"0.3333333333", "in:1:1: 0.3333333333 looks rounded"},
      {"1e999999999999999999999", "in:1:1: the exponent of"},
      {"1 + 1/(2-2)", "in:1:6: division by zero"},
      {"(9^99999)^99999", "in:1:2: the power with exponent 99999 is too large, past the limit"},
  };
  check_readings(compute, cases, LENGTH_OF(cases));
}

static void length_is_free_and_depth_is_limited(void **state) {
  (void)state;
  static const struct {
    const char *piece, *value;
  } cases[] = {{"1+", "200001"}, {"1*", "1"},  {"(", NULL},
               {"-", NULL},      {"1^", NULL}, {"f([", NULL}};
  for (size_t i = 0; i < LENGTH_OF(cases); i++) {
    buffer text = {0}, out = {0};
    for (int j = 0; j < 200000; j++) buffer_puts(&text, cases[i].piece);
    buffer_putc(&text, '1');
    context ctx = test_context();
    if (compute(&out, text.data, (place){0}, &ctx))
      assert_string_equal(out.data, cases[i].value);
    else
      assert_true(!cases[i].value && ctx.status == STATUS_LIMIT);
    buffer_clear(&text), buffer_clear(&out);
  }
}

/* Integer matrices of size 2, in which e and f do not commute, and x^(n) stands for n x. */
static void matrix_zero(void *x, void *closure) {
  (void)closure;
  memset(x, 0, 4 * sizeof(slong));
}

static bool matrix_set(void *x, const fmpq_t number, void *closure, context *ctx) {
  (void)ctx;
  matrix_zero(x, closure);
  ((slong *)x)[0] = ((slong *)x)[3] = fmpz_get_si(fmpq_numref(number));
  return true;
}

static bool matrix_add(void *x, const void *y, void *closure, context *ctx) {
  (void)closure, (void)ctx;
  for (int i = 0; i < 4; i++) ((slong *)x)[i] += ((const slong *)y)[i];
  return true;
}

static bool matrix_multiply(void *x, const void *y, void *closure, context *ctx) {
  (void)closure, (void)ctx;
  const slong *a = x, *b = y;
  slong product[4];
  for (int i = 0; i < 4; i++) product[i] = a[i & 2] * b[i & 1] + a[i | 1] * b[i | 2];
  memcpy(x, product, sizeof product);
  return true;
}

static void matrix_negate(void *x, void *closure) {
  matrix_multiply(x, (slong[]){-1, 0, 0, -1}, closure, NULL);
}

static bool matrix_claims(const expression *node, void *closure) {
  (void)closure;
  return node->kind == EXPRESSION_POWER && node->operands[1]->parenthesized;
}

static bool matrix_atom(void *x, const expression *node, void *ring, context *ctx) {
  int64_t n;
  if (node->kind == EXPRESSION_POWER)
    return expression_evaluate(x, node->operands[0], ring, ring, ctx) &&
           expression_integer(&n, node->operands[1], ctx) &&
           matrix_multiply(x, (slong[]){n, 0, 0, n}, ring, ctx);
  if (!expression_is_indexed_name(node, "e", &n) || n > 3)
    return fail_unknown(ctx, node, "e0 to e3");
  matrix_zero(x, ring);
  ((slong *)x)[n] = 1;
  return true;
}

static bool compute_matrix(buffer *out, const char *text, place start, context *ctx) {
  ring_operations ring = {4 * sizeof(slong), matrix_zero,         matrix_zero,
                          matrix_set,        matrix_add,          matrix_multiply,
                          matrix_negate,     .atom = matrix_atom, .claims = matrix_claims};
  arena memory = {0};
  const expression *tree;
  slong x[4] = {0};
  bool ok = expression_parse(&tree, &memory, text, start, ctx) &&
            expression_evaluate(x, tree, &ring, &ring, ctx);
  buffer_printf(out, "%ld %ld %ld %ld", x[0], x[1], x[2], x[3]);
  arena_clear(&memory);
  return ok;
}

static void any_ring_evaluates(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"e1*e2 - e2*e_1", "1 0 0 -1"},
      {"(e0+e1+e2)^10", "89 55 55 34"},
      {"e1^0 + e1^2 + e2^(5)", "1 0 5 1"},
      {"1 + e1^-1", "in:1:5: division is not possible here"},
      {"2*e4", "in:1:3: expected e0 to e3, but found e4"},
      {"e1^1000000000", "in:1:1: the exponent is 1000000000, past the limit"},
  };
  check_readings(compute_matrix, cases, LENGTH_OF(cases));
}

static void random_text(buffer *out, random_stream *random, int depth) {
  uint64_t choice = random_below(random, depth ? 7 : 1);
  if (choice == 0) {
    buffer_put_integer(out, 1 + (int64_t)random_below(random, 9));
    return;
  }
  buffer_puts(out, choice == 5 ? "(-" : "(");
  random_text(out, random, depth - 1);
  if (choice < 5) {
    buffer_putc(out, " +-*/"[choice]);
    random_text(out, random, depth - 1);
  }
  buffer_puts(out, choice == 6 ? "^-2)" : ")");
}

static void printing_keeps_the_value(void **state) {
  (void)state;
  random_stream random = random_start(5, 0);
  for (int round = 0; round < 2000; round++) {
    buffer text = {0}, printed = {0}, before = {0}, after = {0};
    context ctx = test_context();
    random_text(&text, &random, 4);
    assert_true(reprint(&printed, text.data, (place){0}, &ctx));
    bool has_value = compute(&before, text.data, (place){0}, &ctx);
    assert_int_equal(compute(&after, printed.data, (place){0}, &ctx), has_value);
    if (has_value) assert_string_equal(before.data, after.data);
    buffer_clear(&text), buffer_clear(&printed), buffer_clear(&before), buffer_clear(&after);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(trees_keep_their_meaning),
      cmocka_unit_test(options_are_lists),
      cmocka_unit_test(numbers_are_exact),
      cmocka_unit_test(length_is_free_and_depth_is_limited),
      cmocka_unit_test(any_ring_evaluates),
      cmocka_unit_test(printing_keeps_the_value),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
