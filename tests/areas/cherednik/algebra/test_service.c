/* The algebra as an object that answers many separate lines. */
#include "gen/areas/cherednik/algebra/limits.h"
#include "gen/areas/cherednik/algebra/multiply.h"
#include "gen/areas/cherednik/algebra/verma.h"
#include "tests/areas/cherednik/algebra/algebras.h"

typedef struct {
  context ctx;
  line_service service;
  buffer out;
} open_algebra;

/* The strings of the options are gone before the first line. */
static void open_g4(open_algebra *a) {
  *a = (open_algebra){0};
  context_init(&a->ctx);
  a->ctx.jit.backend = BACKEND_TCC;
  char where[] = "k1_1=2";
  multiply_options options = {.parameters = {.where = where}};
  assert_true(cherednik_service_open(&a->service, "G4", &options, &a->ctx));
  memset(where, '?', strlen(where));
}

static void close_algebra(open_algebra *a) {
  line_service_clear(&a->service);
  buffer_clear(&a->out);
  context_clear(&a->ctx);
}

static const char *answer(open_algebra *a, const char *line) {
  a->out.length = 0;
  if (!line_service_answer(&a->service, &a->out, line, (place){0}, &a->ctx))
    fail_msg("%s: %s", line, a->ctx.message);
  return buffer_string(&a->out);
}

static void assert_line_fails(open_algebra *a, const char *line, failure_kind status) {
  a->out.length = 0;
  assert_false(line_service_answer(&a->service, &a->out, line, (place){0}, &a->ctx));
  assert_int_equal(a->ctx.status, status);
  assert_int_equal(a->out.length, 0);
}

static void failed_lines_change_nothing(void **state) {
  (void)state;
  open_algebra a;
  open_g4(&a);
  answer(&a, "a := x1/k1_2");
  assert_line_fails(&a, "a := x3", STATUS_INPUT);
  assert_line_fails(&a, "a := (", STATUS_INPUT);
  assert_line_fails(&a, "a := E(1009)", STATUS_LIMIT);
  assert_line_fails(&a, "a := x1^256", STATUS_LIMIT);
  assert_string_equal(answer(&a, " # nothing"), "");
  assert_string_equal(answer(&a, "a*k1_1*k1_2*E(4)*x1^100"), "2*E(4)*x1^101\n");
  close_algebra(&a);
}

/* A limit cuts short the rows that the kernel is finding, and these must not be used later. */
static void a_stopped_product_is_right_the_next_time(void **state) {
  (void)state;
  open_algebra a;
  open_g4(&a);
  for (uint64_t terms = 4; terms < 200; terms *= 2) {
    limit_set(&a.ctx, &cherednik_term_limit, terms);
    assert_line_fails(&a, "y1^3*x1^4*x2^3", STATUS_LIMIT);
  }
  limit_set(&a.ctx, &cherednik_term_limit, cherednik_term_limit.usual);
  assert_string_equal(answer(&a, "y1^3*x1^4*x2^3"),
                      output_of(MULTIPLY "G4 --where k1_1=2 'y1^3*x1^4*x2^3'"));
  close_algebra(&a);
}

static void cancel(void *closure, const progress_state *progress) {
  (void)progress;
  const context *ctx = closure;
  ctx->shared->is_cancelled = true;
}

static void long_work_can_be_cancelled(void **state) {
  (void)state;
  open_algebra a;
  open_g4(&a);
  a.ctx.shared->observer = (observer){.on_progress = cancel, .closure = &a.ctx};
  assert_line_fails(&a, "eu^60", STATUS_CANCELLED);
  a.ctx.shared->is_cancelled = false;
  assert_string_equal(answer(&a, "[eu^2, x1] - t*(2*eu - t)*x1"), "0\n");

  verma_job job;
  verma_options options = {.parameters = {.t = "0"}, .lowest = {LOWEST_ALL, NULL}};
  assert_true(verma_job_init(&job, "G8", &options, &a.ctx));
  assert_false(verma_job_run(&job, NULL, NULL, &a.ctx));
  assert_int_equal(a.ctx.status, STATUS_CANCELLED);
  verma_job_clear(&job);
  close_algebra(&a);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(failed_lines_change_nothing),
      cmocka_unit_test(a_stopped_product_is_right_the_next_time),
      cmocka_unit_test(long_work_can_be_cancelled),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
