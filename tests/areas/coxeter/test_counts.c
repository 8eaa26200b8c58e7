#include "tests/areas/coxeter/samples.h"
#include "tests/support/support.h"

/* The denominator for the (2,3,7) triangle group is Lehmer's polynomial. */
static void growth_series_are_the_known_ones(void **state) {
  (void)state;
  assert_contains(output_of("weylc coxeter growth '[3,7]'"),
                  "/(1+t-t^3-t^4-t^5-t^6-t^7+t^9+t^10)\n");
  assert_string_equal(output_of("weylc coxeter growth A~2 --length 4"),
                      "counts: [1, 3, 6, 9, 12]\nseries: (1+t+t^2)/(1-2*t+t^2)\n");
  assert_string_equal(output_of("weylc coxeter growth A3"),
                      "counts: [1, 3, 5, 6, 5, 3, 1]\nseries: 1+3*t+5*t^2+6*t^3+5*t^4+3*t^5+t^6\n");
  /* 3 times 2^99 */
  assert_contains(output_of("weylc coxeter growth '[[1,0,0],[0,1,0],[0,0,1]]' --length 100"),
                  ", 1901475900342344102245054808064]");
}

static void steinbergs_formula_counts_the_normal_forms(void **state) {
  (void)state;
  random_stream stream = random_start(6, 0);
  for (int k = 0; k < 24; k++) {
    write_random_group("group", &stream, 2 + k % 8, 8);
    assert_string_equal(
        output_of("weylc coxeter enumerate group --length 6 --count --backend tcc --threads %d",
                  1 + k % 3),
        output_of("weylc coxeter growth group --length 6 | sed -n 1p"));
  }
  assert_contains(output_of("weylc coxeter growth E40 --length 2"), "[1, 40, 819]");
  write_howlett_group("howlett");
  assert_string_equal(output_of("weylc coxeter enumerate howlett --length 4 --count"),
                      output_of("weylc coxeter growth howlett --length 4 | sed -n 1p"));
  assert_string_equal(output_of("weylc coxeter enumerate A70 --length 3 --count"),
                      output_of("weylc coxeter growth A70 --length 3 | sed -n 1p"));
}

static void enumeration_lists_each_element_once(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc coxeter enumerate A2"), "\n1\n2\n1 2\n2 1\n1 2 1\n");
  assert_string_equal(output_of("weylc coxeter enumerate A2 --order dictionary --from 2 --json"),
                      "[1,2]\n[1,2,1]\n[2,1]\n");
  assert_string_equal(
      output_of("f='--form inverse-shortlex'; weylc coxeter enumerate H4 $f > all &&"
                " weylc coxeter reduce H4 $f < all | cmp - all && sort -u all | wc -l"),
      "14400\n");
  assert_refused(2, "--length", "weylc coxeter enumerate A~2");
}

static void real_roots_are_counted_by_depth(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc coxeter roots A3 --cartan --depth 4"),
                      "counts: [3, 2, 1, 0]\n");
  assert_contains(output_of("weylc coxeter roots G2 --cartan --depth 3 --list --json"),
                  "[[\"2\",\"1\"],[\"3\",\"2\"]]]}");
  /* The coordinates are Fibonacci numbers, and F(200) is past 64 bits. */
  assert_contains(output_of("weylc coxeter roots '[[2,-3],[-3,2]]' --cartan --depth 100 --list"),
                  "280571172992510140037611932413038677189525");
  assert_refused(3, "--limit real-roots",
                 "weylc coxeter roots E10 --cartan --depth 60 --limit real-roots=100");
}

#ifdef __SANITIZE_ADDRESS__ /* which needs a vast address space */
#define LITTLE_MEMORY ""
#else
#define LITTLE_MEMORY " --limit memory=400M"
#endif

/* If they were simply begun, the first would take hours and the second would run out of memory. */
static void hopeless_jobs_are_refused_beforehand(void **state) {
  (void)state;
  assert_refused(3, "--limit real-roots",
                 "weylc coxeter roots E10 --cartan --depth 999 --limit real-roots=1000000000000");
  write_file("star.awk",
             "BEGIN { for (s = 0; s < 60; s++) for (t = 0; t < 60; t++)"
             " printf \"%d%s\", s == t ? 1 : s && t ? 2 : 3, t < 59 ? \" \" : \"\\n\" }");
  assert_refused(3, "--limit root-table",
                 "awk -f star.awk > star && weylc coxeter info star" LITTLE_MEMORY);
}

/* A walk lists several lengths at once, and a shard's walk only one. */
static void the_order_by_length_takes_few_walks(void **state) {
  (void)state;
  output_of(
      "e='weylc coxeter enumerate --backend tcc'; $e G~2xA2 --from 3 --length 14 > all &&"
      " $e G~2xA2 --from 3 --length 14 --shard 1/1 > shard && weylc merge shard | cmp - all");
}

static void cc_takes_over_in_the_middle(void **state) {
  (void)state;
  assert_hand_over("coxeter enumerate '[5,3,5]' --length 28 --order dictionary");
  assert_hand_over("coxeter roots E10 --cartan --depth 105");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(growth_series_are_the_known_ones),
      cmocka_unit_test(steinbergs_formula_counts_the_normal_forms),
      cmocka_unit_test(enumeration_lists_each_element_once),
      cmocka_unit_test(real_roots_are_counted_by_depth),
      cmocka_unit_test(hopeless_jobs_are_refused_beforehand),
      cmocka_unit_test(the_order_by_length_takes_few_walks),
      cmocka_unit_test(cc_takes_over_in_the_middle),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
