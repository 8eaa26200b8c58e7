/* Work that begins on tcc's code and ends on cc's. */
#include "gen/areas/cherednik/algebra/session.h"
#include "gen/cli/arguments.h"
#include "gen/compiler/jit/successor.h"
#include "tests/areas/cherednik/algebra/algebras.h"

static void (*usual_pause)(work_budget *budget, double progress);

/* Returns only once cc's code has taken over, or never could. */
static void wait_for_cc(work_budget *budget, double progress) {
  const kernel *loaded = &((running_kernel *)budget)->loaded;
  if (loaded->successor) successor_wait(loaded->successor);
  usual_pause(budget, progress);
}

static void count_term(void *count, const uint32_t *exponents, uint32_t g, const char *text) {
  (void)exponents, (void)g, (void)text;
  ++*(size_t *)count;
}

static size_t count_terms(session *s, const char *text) {
  arena memory = {0};
  const expression *tree;
  algebra_value x = {0};
  size_t count = 0;
  context ctx = test_context();
  assert_true(expression_parse(&tree, &memory, text, (place){0}, &ctx));
  assert_true(session_evaluate(&x, s, tree, &ctx));
  assert_true(session_visit(s, &x, count_term, &count, &ctx));
  algebra_value_clear(&x, s);
  arena_clear(&memory);
  return count;
}

/* The first pause falls within the first power. */
static bool multiply_across(session *s, void *closure, context *ctx) {
  (void)closure, (void)ctx;
  usual_pause = s->kernel.budget.pause;
  s->kernel.budget.pause = wait_for_cc;
  assert_int_equal(count_terms(s, "eu"), 2 + 8);
  const kernel_operations *of_tcc = s->kernel.operations();
  assert_int_equal(count_terms(s, "[eu^7, x1] - ((eu^7 - (eu-t)^7)*x1)"), 0);
  assert_ptr_not_equal(s->kernel.operations(), of_tcc);
  return true;
}

static void a_product_changes_code_midway(void **state) {
  (void)state;
  char *words[] = {(char[]){"cherednik"}, (char[]){"multiply"}, (char[]){"G4"}};
  request req;
  report out;
  session s;
  context ctx = test_context();
  assert_true(request_parse(&req, &out, words, 3, &ctx) && request_apply_options(&req, &ctx));
  ctx.jit.bypass_cache = true;
  assert_true(session_init(&s, &req, false, &ctx));
  assert_true(session_run(&s, NULL, 0, multiply_across, NULL, &ctx));
  session_clear(&s);
  request_clear(&req);
}

/* The reader holds up the first module until cc's kernel is in the cache. */
static void modules_change_code_midway(void **state) {
  (void)state;
  assert_string_equal(
      output_of("XDG_CACHE_HOME=$PWD/fresh weylc cherednik verma H3 --all --threads 1 | { "
                "timeout 100 bash -c 'until ls fresh/weylc/*.so; do sleep 0.05; done' &> log && "
                "cksum; }"),
      output_of("XDG_CACHE_HOME=$PWD/fresh weylc cherednik verma H3 --all --threads 2 | cksum"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_product_changes_code_midway),
      cmocka_unit_test(modules_change_code_midway),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
