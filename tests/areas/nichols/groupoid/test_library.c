/* What a caller inside the same process relies on: progress, cancelling, and an open classifier. */
#include "gen/areas/nichols/groupoid/braiding_question.h"
#include "gen/areas/nichols/groupoid/classify.h"
#include "gen/areas/nichols/groupoid/scan.h"
#include "tests/support/support.h"

typedef struct {
  context ctx;
  progress_state first; /* the report at which the work was cancelled */
} impatient_caller;

static void cancel_at_first_report(void *closure, const progress_state *state) {
  impatient_caller *caller = closure;
  if (!caller->first.task) caller->first = *state;
  atomic_store(&caller->ctx.shared->is_cancelled, true);
}

static void impatient_caller_init(impatient_caller *caller) {
  *caller = (impatient_caller){0};
  context_init(&caller->ctx);
  caller->ctx.threads = 2;
  caller->ctx.jit.backend = BACKEND_TCC;
  caller->ctx.shared->observer =
      (observer){.on_progress = cancel_at_first_report, .closure = caller};
}

/* The work must have stopped early, and not merely have failed at its end. */
static void assert_cancelled_and_clear(impatient_caller *caller, const char *task) {
  assert_int_equal(caller->ctx.status, STATUS_CANCELLED);
  assert_string_equal(caller->first.task, task);
  assert_true(caller->ctx.shared->progress.done <= 2 * caller->first.done + 1e-3);
  context_clear(&caller->ctx);
}

static void assert_question_is_cancelled(const char *object, groupoid_options options,
                                         const char *task) {
  impatient_caller caller;
  impatient_caller_init(&caller);
  braiding q;
  buffer text = {0};
  text_sink sink = sink_into_buffer(&text);
  assert_true(braiding_load(&q, object, NULL, &caller.ctx));
  assert_false(braiding_answer(&sink, &q, &options, &caller.ctx));
  assert_int_equal(text.length, 0);
  braiding_clear(&q);
  assert_cancelled_and_clear(&caller, task);
}

static void long_questions_are_cancelled(void **state) {
  (void)state;
  assert_question_is_cancelled("B40", (groupoid_options){ASK_ROOTS, 20000, FORMAT_TEXT},
                               "Hilbert series");
  /* The objects of sl(12|12) are the orders of 12 even and 12 odd basis vectors. */
  assert_question_is_cancelled(
      "r := 1/q; vertices := [q,q,q,q,q,q,q,q,q,q,q,-1,r,r,r,r,r,r,r,r,r,r,r];"
      "edges := [r,r,r,r,r,r,r,r,r,r,r,q,q,q,q,q,q,q,q,q,q,q];",
      (groupoid_options){ASK_GROUPOID, 0, FORMAT_JSON}, "objects");
}

static void scans_are_cancelled(void **state) {
  (void)state;
  const scan_options jobs[] = {{.shape = {4, 12}}, {.shape = {3, 2000}, .prunes = true}};
  for (size_t n = 0; n < sizeof jobs / sizeof *jobs; n++) {
    impatient_caller caller;
    impatient_caller_init(&caller);
    scan_result result;
    assert_false(scan_run(&result, &jobs[n], &caller.ctx));
    scan_result_clear(&result);
    assert_cancelled_and_clear(&caller, "scanning");
  }
}

static void classifiers_outlast_a_bad_line(void **state) {
  (void)state;
  context ctx = test_context();
  line_service services[2];
  classifier_open(&services[0], FORMAT_TEXT);
  assert_true(classifier_open_for_shape(&services[1], (scan_shape){2, 5}, FORMAT_TEXT, &ctx));
  const char *const lines[] = {"[[E(5),E(5)^2],[1,-1]]", "[[0,1],[1,1]]", "# none",
                               "[[1,-1],[1,1]]"};
  for (int s = 0; s < 2; s++) {
    buffer out = {0};
    for (int n = 0; n < 4; n++)
      assert_int_equal(line_service_answer(&services[s], &out, lines[n], (place){0}, &ctx), n != 1);
    assert_string_equal(out.data, "finite 8\ninfinite\n");
    buffer_clear(&out);
    line_service_clear(&services[s]);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(long_questions_are_cancelled),
      cmocka_unit_test(scans_are_cancelled),
      cmocka_unit_test(classifiers_outlast_a_bad_line),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
