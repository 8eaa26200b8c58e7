/* A service that stays open, and goes on after lines that fail or are cancelled. */
#include "gen/areas/quantum/braids.h"
#include "gen/areas/quantum/products.h"
#include "tests/support/support.h"

static void assert_answer(const line_service *service, const char *line, const char *expected,
                          context *ctx) {
  buffer out = {0};
  assert_true(line_service_answer(service, &out, line, (place){"line", 1, 1}, ctx));
  assert_string_equal(buffer_string(&out), expected);
  buffer_clear(&out);
}

static void assert_failure(const line_service *service, const char *line, failure_kind status,
                           context *ctx) {
  buffer out = {0};
  atomic_store(&ctx->shared->is_cancelled, status == STATUS_CANCELLED);
  assert_false(line_service_answer(service, &out, line, (place){"line", 1, 1}, ctx));
  atomic_store(&ctx->shared->is_cancelled, false);
  assert_int_equal(ctx->status, status);
  assert_int_equal(out.length, 0);
  buffer_clear(&out);
}

static void init_small_context(context *ctx) {
  context_init(ctx);
  ctx->jit.backend = BACKEND_TCC;
  limit_set(ctx, &quantum_memory_limit, 1 << 20);
}

static void products_go_on_after_a_failure(void **state) {
  (void)state;
  static const struct {
    const char *line;
    failure_kind status;
  } BAD[] = {{"E1*", STATUS_INPUT},         {"E1*F1 + E9", STATUS_INPUT},
             {"E1/(q-2)", STATUS_INPUT},    {"E1^2000", STATUS_LIMIT},
             {"E3^90*E1^90", STATUS_LIMIT}, {"(e1+e2+f1+f2)^5", STATUS_CANCELLED}};
  context ctx;
  init_small_context(&ctx);
  char q[] = "2";
  product_options options = {.group = {.type = "A2", .q = q, .word = {NULL, "word"}}};
  line_service service;
  assert_true(quantum_products_open(&service, &options, &ctx));
  q[0] = '?';
  for (size_t k = 0; k < sizeof BAD / sizeof *BAD; k++) {
    assert_failure(&service, BAD[k].line, BAD[k].status, &ctx);
    assert_answer(&service, "E3*E1", "2*E1*E3 - 2*E2\n", &ctx);
  }
  assert_failure(&service, "1/(q-2)", STATUS_INPUT, &ctx);
  assert_contains(ctx.message, "zero at q = 2");
  line_service_clear(&service);
  context_clear(&ctx);
}

static void an_ideal_outlives_a_failure(void **state) {
  (void)state;
  context ctx;
  init_small_context(&ctx);
  ideal_options ideal = {.weight = {"1,1", "weight"}};
  product_options options = {.group = {.type = "A2", .word = {NULL, "word"}}, .ideal = &ideal};
  line_service service;
  assert_true(quantum_products_open(&service, &options, &ctx));
  assert_failure(&service, "F1 + E1", STATUS_INPUT, &ctx);
  assert_answer(&service, "f1*f2^2*f1", "-(1+q^-2)*F2^(2)\n", &ctx);
  assert_failure(&service, "F3^90*F1^90", STATUS_LIMIT, &ctx);
  assert_answer(&service, "f1*f2^2*f1", "-(1+q^-2)*F2^(2)\n", &ctx);
  line_service_clear(&service);
  context_clear(&ctx);
}

static void braids_go_on_after_a_failure(void **state) {
  (void)state;
  context ctx;
  init_small_context(&ctx);
  braid_options options = {.group = {.type = "A1"}, .weight = {"1", "weight"}};
  line_service service;
  assert_true(quantum_braids_open(&service, &options, &ctx));
  assert_failure(&service, "1 x", STATUS_INPUT, &ctx);
  assert_failure(&service, "(1 2 3 4 5 6 7 8 9)^9", STATUS_CANCELLED, &ctx);
  assert_answer(&service, "1 1 1", "-q^8+q^6+q^2\n", &ctx);
  assert_failure(&service, "(1 -2)^1000", STATUS_LIMIT, &ctx);
  assert_answer(&service, "1 1 1", "-q^8+q^6+q^2\n", &ctx);
  line_service_clear(&service);
  context_clear(&ctx);
}

static void numbers_are_read_and_written_as_in_gap(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc quantum multiply A1 --q 'E(5)^2' '1+E(5)+3*q' '0.5*E1^{2}' "
                                "'Sqrt(5)^2' '1/(2+E(5))*(2+q^3)'"),
                      "2*E(5)^2-E(5)^3-E(5)^4\n(1/2*E(5)^2+1/2*E(5)^3)*E1^(2)\n5\n1\n");
  assert_string_equal(output_of("weylc quantum multiply A1 --q 2 --char 7 --json 'q*Z(7)^3'"),
                      "{\"terms\":[{\"F\":[0],\"K\":[0],\"E\":[0],\"c\":\"Z(7)^5\"}]}\n");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(products_go_on_after_a_failure),
      cmocka_unit_test(an_ideal_outlives_a_failure),
      cmocka_unit_test(braids_go_on_after_a_failure),
      cmocka_unit_test(numbers_are_read_and_written_as_in_gap),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
