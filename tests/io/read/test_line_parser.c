/* The parser of the standalone programs must read a line as weylc does. */
#include "runtime/parse.h"
#include "tests/io/read/samples.h"

static void print_node(buffer *out, const syntax_node *node) {
  static const char *const SIGNS[] = {
      [NODE_LIST] = "list",    [NODE_SUM] = "+",   [NODE_PRODUCT] = "*",  [NODE_NEGATIVE] = "-",
      [NODE_RECIPROCAL] = "/", [NODE_POWER] = "^", [NODE_SUBSCRIPT] = "_"};
  buffer_puts(out, node->text ? node->text : SIGNS[node->kind]);
  for (const syntax_node *operand = node->operands; operand; operand = operand->next) {
    buffer_putc(out, operand == node->operands ? '(' : ' ');
    print_node(out, operand);
  }
  if (node->operands) buffer_putc(out, ')');
}

static bool read_line(buffer *out, const char *text, place start, context *ctx) {
  arena memory = {0};
  line_failure failure = {0};
  const syntax_node *tree = parse_line(&memory, text, &failure);
  if (tree) print_node(out, tree);
  arena_clear(&memory);
  start.column = failure.column;
  return !failure.status || fail_at(ctx, start, "%s", failure.cause);
}

static void operators_bind_as_in_weylc(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"a - 2b/c # a comment", "+(a -(*(2 b /(c))))"},
      {"-q^-2", "-(^(q -(2)))"},
      {"x**2*y ** 3", "*(^(x 2) ^(y 3))"},
      {"T1([a, b]_q)", "T1(_(list(a b) q))"},
      {"x* *2", "in:1:4: expected a number"},
      {"1/2x", "in:1:4: expected an operator"},
      {"(x", "in:1:3: expected a closing bracket"},
  };
  check_readings(read_line, cases, LENGTH_OF(cases));
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(operators_bind_as_in_weylc)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
