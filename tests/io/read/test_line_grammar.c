/* The parser and the evaluator that kernels and saved programs share with weylc. */
#include "gen/io/read/expression.h"
#include "runtime/expression/evaluate.h"
#include "runtime/expression/parser.h"
#include "runtime/modular.h"
#include "tests/io/read/samples.h"

static bool reprint(buffer *out, const char *text, place start, context *ctx) {
  arena memory = {0};
  const expression *tree;
  bool ok = expression_parse_line(&tree, &memory, text, start, ctx);
  if (ok && tree) expression_print(out, tree);
  arena_clear(&memory);
  return ok;
}

static void lines_have_every_spelling(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"a - 2b/c ;; # a comment", "a-2*b/c"},
      {"x**2*y ** -3 // 4", "x^2*y^-3/4"},
      {"E1^{2}*E1^(2)", "E1^2*E1^(2)"},
      {"T1([a, b]_q) - [a,b]_{q^2}", "T1([a,b]_q)-[a,b]_(q^2)"},
      {"2E1 · x₁₂ × α \\cdot \\omega_{3}", "2*E1*x_12*alpha*omega_3"},
      {"\\frac{1}{2}\\times\\left(x+\\sqrt{2}\\right)", "(1/2)*(x+sqrt(2))"},
      {"x* *2", "in:1:4: expected a number, a name or a bracket, but found '*'"},
      {"α \\cdots", "in:1:3: expected an operator"},
      {"1/2x", "in:1:4: expected an operator"},
      {"2*(x", "in:1:3: this '(' is never closed"},
      {"[x y]", "in:1:4: expected ']', but found 'y'"},
  };
  check_readings(reprint, cases, LENGTH_OF(cases));
}

/* GF(2521), whose 2520 units have 17 as their generator. [a, b]_s stands for a - s b. */
enum { PRIME = 2521, GENERATOR = 17 };

static bool residue_set(evaluation *e, void *x, const char *digits) {
  (void)e;
  for (uint64_t *n = x; *digits; digits++) *n = (10 * *n + (uint64_t)(*digits - '0')) % PRIME;
  return true;
}

static bool residue_root(evaluation *e, void *x, uint64_t order, uint64_t exponent) {
  (void)e;
  *(uint64_t *)x = power_mod(GENERATOR, (PRIME - 1) / order * exponent, PRIME);
  return (PRIME - 1) % order == 0;
}

static bool residue_add(evaluation *e, void *terms, size_t count) {
  assert_in_range(count, 2, e->ring->longest_sum);
  uint64_t *x = terms;
  for (size_t i = 1; i < count; i++) x[0] = (x[0] + x[i]) % PRIME;
  return true;
}

static bool residue_multiply(evaluation *e, void *x, void *y) {
  (void)e;
  *(uint64_t *)x = *(uint64_t *)x * *(uint64_t *)y % PRIME;
  return true;
}

static bool residue_negate(evaluation *e, void *x) {
  return residue_multiply(e, x, &(uint64_t){PRIME - 1});
}

static bool residue_is_zero(evaluation *e, const void *x) {
  (void)e;
  return *(const uint64_t *)x == 0;
}

static bool residue_invert(evaluation *e, void *x) {
  (void)e;
  *(uint64_t *)x = invert_mod(*(uint64_t *)x, PRIME);
  return true;
}

static bool residue_commutator(evaluation *e, void *x, void *y, void *twist) {
  if (twist) residue_multiply(e, y, twist);
  *(uint64_t *)x = (*(uint64_t *)x + PRIME - *(uint64_t *)y) % PRIME;
  return true;
}

static bool compute(buffer *out, const char *text, place start, context *ctx) {
  expression_ring ring = {.size = sizeof(uint64_t),
                          .set_integer = residue_set,
                          .set_root = residue_root,
                          .add = residue_add,
                          .longest_sum = 3,
                          .negate = residue_negate,
                          .multiply = residue_multiply,
                          .multiplies_from_right = strlen(text) % 2,
                          .is_zero = residue_is_zero,
                          .invert = residue_invert,
                          .commutator = residue_commutator,
                          .usual_twist = "c",
                          .atoms = "a residue"};
  arena memory = {0};
  line_failure failure = {0};
  evaluation e = {.ring = &ring, .failure = &failure, .characteristic = PRIME};
  const expression *tree = parse_expression(&memory, text, start, USUAL_NESTING, &failure);
  uint64_t x = 0;
  bool ok = (tree && evaluate(&e, &x, tree)) || fail_line(ctx, &failure, start);
  buffer_put_integer(out, (int64_t)x);
  arena_clear(&memory);
  return ok;
}

static void the_common_rules_hold(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"1+2+3+4+5+6+7", "28"},
      {"0.5*4 + 2.5e1 + 0.04*50 + 0.0 + 12.5e-2*8", "30"},
      {"2^(6/2) + 2^2.0 + (-1)^(3^2) + 5^0", "12"},
      {"Z(2521) + Z(2521,1)^-2519 + E(2520)^(10^18*9/10*7+1)", "51"},
      {"ZmodpZObj(-2520, 2521) + One(GF(2521)) + Zero(Z(2521))", "2"},
      {"[9, 2] + [9, 2]_c + [9, 2]_3", "17"},
      {"Sqrt(5) - (E(5)-E(5)^2-E(5)^3+E(5)^4)", "0"},
      {"Sqrt(2) - (E(8)-E(8)^3)", "0"},
      {"Sqrt(-2) - (E(8)+E(8)^3)", "0"},
      {"Sqrt(3) - (-E(12)^7+E(12)^11)", "0"},
      {"Sqrt(-84/25) - 2/5*Sqrt(3)*Sqrt(7)*E(4)", "0"},
      {"Sqrt(42) - Sqrt(2)*Sqrt(3)*Sqrt(7)", "0"},
      {"EB(7) - (E(7)+E(7)^2+E(7)^4)", "0"},
      {"EI(3) - (E(3)-E(3)^2) + Sqrt(0) + ER(9)", "3"},
      {"1+Sqrt(11)", "in:1:3: Sqrt(11) does not lie in the field"},
      {"Z(4)", "in:1:1: Z(4) does not lie in the field"},
      {"E(0)", "in:1:3: expected a positive order"},
      {"3/2521", "in:1:2: division by zero"},
      {"2^(1/2)", "in:1:4: expected an integer as the exponent"},
      {"2^(10^19)", "in:1:4: the exponent is 2^63 or more, past the limit"},
      {"2^100001", "in:1:1: the exponent is 100001, past the limit of 100000"},
      {"[1,2,3]", "in:1:1: a commutator has two entries"},
      {"a*f(1)", "in:1:1: expected a residue, but found a"},
      {"0.1234567", "in:1:1: 0.1234567 looks rounded"},
  };
  check_readings(compute, cases, LENGTH_OF(cases));
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(lines_have_every_spelling),
                                     cmocka_unit_test(the_common_rules_hold)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
