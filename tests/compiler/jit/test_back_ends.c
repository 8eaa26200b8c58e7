#include "tests/support/support.h"

/* Each test has a cache of its own, and a compiler that counts its calls. */
#define FRESH                                                                                  \
  "rm -rf cache calls; touch calls; export XDG_CACHE_HOME=$PWD/cache CC=\"$PWD/counted -O0\";" \
  "ask() { weylc coxeter growth A2 \"$@\" | grep -q '1, 2, 2, 1'; };"

static int write_compilers(void **state) {
  (void)state;
  write_file("counted", "#!/bin/sh\necho >> calls\nexec cc \"$@\"\n");
  write_file("broken", "#!/bin/sh\necho 'no space left' >&2\nexit 1\n");
  return shell("chmod +x counted broken").status;
}

static void a_cached_kernel_is_not_compiled_again(void **state) {
  (void)state;
  assert_string_equal(output_of(FRESH "ask --backend cc && ask --backend cc && wc -l < calls && "
                                      "stat -c %%a cache/weylc cache/weylc/*"),
                      "1\n700\n600\n");
  assert_string_equal(
      output_of(FRESH "ask --backend cc && ask --backend cc --vectors none && touch -d tomorrow "
                      "counted && ask --backend cc && wc -l < calls"),
      "3\n");
  assert_string_equal(
      output_of(
          FRESH
          "ask --backend cc && weylc cache | grep kernels && weylc cache clear | grep kernels"),
      "kernels: 1\nkernels: 0\n");
}

static void a_damaged_entry_is_rebuilt(void **state) {
  (void)state;
  assert_string_equal(
      output_of(
          FRESH
          "ask --backend cc && truncate -s 3000 cache/weylc/* && ask --backend cc &&"
          " printf XXXX | dd of=$(echo cache/weylc/*) bs=1 seek=4200 conv=notrunc status=none &&"
          " ask --backend cc && ask --backend cc && wc -l < calls"),
      "3\n");
}

static void an_unusable_cache_is_no_error(void **state) {
  (void)state;
  assert_string_equal(
      output_of(FRESH "touch cache && ask --backend cc && ask --backend cc && wc -l < calls"),
      "2\n");
  assert_string_equal(
      output_of(FRESH
                "ask --backend cc && chmod 777 cache/weylc && ask --backend cc && wc -l < calls"),
      "2\n");
}

static void the_cache_stays_within_its_limit(void **state) {
  (void)state;
  assert_string_equal(
      output_of(FRESH "ask --backend cc; most=$(($(cat cache/weylc/* | wc -c) * 5 / 2));"
                      "for g in A3 A4 B3; do weylc coxeter growth $g --backend cc --limit "
                      "cache-size=$most > log; done;"
                      "ls cache/weylc | wc -l"),
      "2\n");
}

static void eight_runs_share_one_cache(void **state) {
  (void)state;
  assert_string_equal(output_of(FRESH "for i in $(seq 8); do ask --backend cc && echo right & done "
                                      "| uniq -c; ls cache/weylc | wc -l"),
                      "      8 right\n1\n");
}

static void auto_goes_by_the_size_of_the_job(void **state) {
  (void)state;
  assert_string_equal(output_of(FRESH "weylc coxeter reduce '[3,7]' '2 1 2' && echo 1 | weylc "
                                      "coxeter reduce '[3,7]' && wc -l < calls"),
                      "1 2 1\n1\n0\n");
  /* A stream that starts slowly begins on tcc and moves to cc. */
  assert_string_equal(output_of(FRESH "printf '2 1 2 3 3 3 3 3 3 3 3\\n%%.0s' $(seq 1000) > some; "
                                      "for i in $(seq 2000); do echo some; done > names;"
                                      "{ cat some; sleep 0.3; xargs cat < names; } | weylc coxeter "
                                      "reduce '[3,7]' --threads 1 | uniq -c; wc -l < calls"),
                      "2001000 1 2 1\n1\n");
}

static void tcc_serves_without_a_working_cc(void **state) {
  (void)state;
  assert_string_equal(output_of(FRESH "CC=absent weylc coxeter enumerate E6 --count | cut -c1-18"),
                      "counts: [1, 6, 20,\n");
  /* The input goes on until the compiler has been tried, and then some more. */
  shell_result fallen =
      shell(FRESH
            "{ yes '2 1 2 3 3 3 3 3 3 3 3' || true; } | head -n 100000 > words; rm -f note;"
            "{ for n in $(seq 3000); do cat words; grep -qs tcc note && break; done; cat words; } |"
            "CC=./broken weylc coxeter reduce '[3,7]' --threads 1 2> note | uniq && cat note >&2");
  assert_int_equal(fallen.status, 0);
  assert_string_equal(fallen.out, "1 2 1\n");
  assert_contains(fallen.err, "going on with tcc");
  assert_refused(1, "no C compiler 'absent'",
                 FRESH "CC=absent weylc coxeter growth A2 --backend cc");
  assert_refused(1, "no space left", FRESH "CC=./broken weylc coxeter growth A2 --backend cc");
  assert_refused(1, "no C compiler",
                 FRESH "CC='cc;touch ran' weylc coxeter growth A2 --backend cc");
}

static void bench_times_both_back_ends(void **state) {
  (void)state;
  const char *report =
      output_of(FRESH "echo '2 1 2' | weylc coxeter reduce A2 --vectors none --bench --json");
  assert_contains(report, "{\"backend\": \"tcc\", \"plan\": ");
  assert_contains(report, "{\"backend\": \"cc\", \"plan\": ");
  assert_refused(2, "no generator 3", "weylc coxeter reduce A2 3 --bench");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_cached_kernel_is_not_compiled_again),
      cmocka_unit_test(a_damaged_entry_is_rebuilt),
      cmocka_unit_test(an_unusable_cache_is_no_error),
      cmocka_unit_test(the_cache_stays_within_its_limit),
      cmocka_unit_test(eight_runs_share_one_cache),
      cmocka_unit_test(auto_goes_by_the_size_of_the_job),
      cmocka_unit_test(tcc_serves_without_a_working_cc),
      cmocka_unit_test(bench_times_both_back_ends),
  };
  return cmocka_run_group_tests(tests, write_compilers, NULL);
}
