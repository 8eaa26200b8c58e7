/* Jobs on groups and modules that would take from seconds to years, cancelled at their first report
   of progress. One that did not notice would keep this program from ending. */
#include "gen/api/weylc.h"
#include "runtime/buffer.h"
#include "tests/support/support.h"

static bool stop(void *reports, const char *task, double done, double total) {
  (void)task, (void)done, (void)total;
  ++*(int *)reports;
  return false;
}

static void assert_cancels(const char *verb, const char *object, const weylc_option *options) {
  weylc_context *library = weylc_context_new();
  int reports = 0;
  weylc_on_progress(library, stop, &reports);
  weylc_set_backend(library, "tcc");
  weylc_set_limit(library, "group-order", 1 << 30);
  weylc_set_limit(library, "real-roots", UINT64_C(1) << 50);
  weylc_value *result;
  assert_int_equal(weylc_run(library, verb, (const char *[]){object, NULL}, options, &result),
                   WEYLC_CANCELLED);
  assert_true(reports > 0);
  weylc_context_free(library);
}

static void walks_in_coxeter_groups_stop(void **state) {
  (void)state;
  assert_cancels("coxeter enumerate", "E10",
                 (weylc_option[]){{"length", "90"}, {"count", NULL}, {0}});
  assert_cancels("coxeter roots", "E10", (weylc_option[]){{"cartan", NULL}, {"depth", "220"}, {0}});
}

static void listing_a_reflection_group_stops(void **state) {
  (void)state;
  assert_cancels("reflection characters", "E8", NULL);
}

/* A cycle whose length is a power of 2 has only one composition series over GF(2), and a long one.
 */
static void the_meataxe_stops(void **state) {
  (void)state;
  enum { DIMENSION = 4096 };
  buffer module = {0};
  buffer_printf(&module, "{\"dimension\": %d, \"matrices\": {\"g\": [[1,%d,1]", DIMENSION,
                DIMENSION);
  for (int i = 1; i < DIMENSION; i++) buffer_printf(&module, ",[%d,%d,1]", i + 1, i);
  buffer_puts(&module, "]}}");
  write_file("cycle.json", module.data);
  buffer_clear(&module);
  const weylc_option options[] = {{"field", "2"}, {0}};
  assert_cancels("module factors", scratch_path("cycle.json"), options);
  assert_cancels("module head", scratch_path("cycle.json"), options);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(walks_in_coxeter_groups_stop),
      cmocka_unit_test(listing_a_reflection_group_stops),
      cmocka_unit_test(the_meataxe_stops),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
