#include "tests/support/support.h"

#define JOB "weylc coxeter enumerate '[4,3,5]' --length 18"

static void shards_merge_to_the_same_bytes(void **state) {
  (void)state;
  static const char *const CASES[][2] = {
      {"", ""},
      {"--order dictionary --form inverse-shortlex --from 3", "--format gap"},
      {"--count", "--json"}};
  for (size_t k = 0; k < sizeof CASES / sizeof *CASES; k++)
    output_of("for i in 1 2 3; do " JOB " %s --shard $i/3 > part$i; done; " JOB
              " %s %s > whole &&"
              " weylc merge part3 part1 part2 %s | cmp - whole",
              CASES[k][0], CASES[k][0], CASES[k][1], CASES[k][1]);
}

static void merge_names_what_is_wrong(void **state) {
  (void)state;
  output_of("for i in 1 2 3 4; do " JOB " --shard $i/4 --output s%%i; done; " JOB
            " --from 1 --shard 2/4 > other;"
            " head -c 9000 s2 > short; sed '5s/,1/,2/' s2 > damaged; sed '1s/: 1,/: 2,/' s2 > "
            "newer; echo hello > text");
  assert_refused(2, "shards 2, 4 of 4 are missing", "weylc merge s1 s3");
  assert_refused(2, "shard 2 of 4 is repeated", "weylc merge s1 s2 s3 s4 s2");
  assert_refused(2, "short: shard 2 of 4 is cut short", "weylc merge s1 short s3 s4");
  assert_refused(2, "shard 2 of 4 is damaged", "weylc merge s1 damaged s3 s4");
  assert_refused(2, "other is from another job", "weylc merge s1 other s3 s4");
  assert_refused(2, "newer weylc", "weylc merge newer");
  assert_refused(2, "no shard", "weylc merge text");
  assert_refused(2, "1 <= I <= N", JOB " --shard 0/4");
}

/* The third job is killed while it waits to write, and parallel runs it again. */
static void gnu_parallel_reruns_a_killed_shard(void **state) {
  (void)state;
  write_file("job", "if [ $1 = 3 ] && mkdir once; then\n  mkfifo slow; " JOB
                    " --shard 3/4 > slow &\n"
                    "  exec 3< slow; head -c 2000 <&3 > p3; kill -9 $!; wait $!\nelse\n  " JOB
                    " --shard $1/4 > p$1\nfi\n");
  const char *parallel =
      "HOME=$PWD parallel --will-cite --joblog log --resume-failed bash job ::: 1 2 3 4";
  assert_int_equal(shell("%s", parallel).status, 1);
  assert_refused(2, "shard 3 of 4 is cut short", "weylc merge p?");
  output_of("%s && " JOB " > whole && weylc merge p? | cmp - whole", parallel);
}

static void launchers_give_the_shard(void **state) {
  (void)state;
  output_of(JOB " > whole");
  /* Open MPI 4 can be kept to the loopback interface, and 5 then refuses to start. */
  output_of(
      "case $(mpirun --version) in *'MPI) 4.'*) only='--mca oob_tcp_if_include lo' ;; esac;"
      "mpirun --allow-run-as-root --oversubscribe --host localhost:3 $only "
      "-n 3 " JOB " --shard auto --output m%%i && weylc merge m? | cmp - whole");
  output_of(
      "for i in 0 1; do SLURM_ARRAY_TASK_ID=$i SLURM_ARRAY_TASK_MIN=0 SLURM_ARRAY_TASK_MAX=1 " JOB
      " --shard auto --output a%%i; done; weylc merge a1 a2 | cmp - whole");
  assert_refused(2, "Slurm", JOB " --shard auto");
  assert_refused(2, "put %i in the name",
                 "PMI_RANK=0 PMI_SIZE=2 " JOB " --shard auto --output same");
}

/* These files must open in every later release. */
static void format_1_still_opens(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc merge \"$PROJECT\"/tests/cli/format-1/enumerate/*"),
                      "\n1\n2\n1 2\n2 1\n1 2 1\n");
  output_of("cp -r \"$PROJECT\"/tests/cli/format-1 old && touch -d yesterday old/checkpoint/*");
  output_of(
      "weylc nichols scan --rank 2 --order 3 --list > new && weylc merge old/scan/* | cmp - new");
  output_of("weylc cherednik gordon G12 > new && weylc merge old/gordon/* | cmp - new");
  output_of(
      "weylc coxeter growth B3 > b3 && weylc coxeter growth old/results/coxeter.json | cmp - b3");
  assert_contains(output_of("weylc lie chevalley old/results/algebra.json"), "type A2 (simply");
  assert_contains(output_of("weylc module head old/results/verma.json --json"), "\"dimension\": 2");
  /* A module that had to be computed again would be saved again. */
  assert_string_equal(
      output_of("weylc cherednik gordon G12 --checkpoint old/checkpoint | cmp - new &&"
                " find old/checkpoint -type f -mmin -60"),
      "");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(shards_merge_to_the_same_bytes),
      cmocka_unit_test(merge_names_what_is_wrong),
      cmocka_unit_test(gnu_parallel_reruns_a_killed_shard),
      cmocka_unit_test(launchers_give_the_shard),
      cmocka_unit_test(format_1_still_opens),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
