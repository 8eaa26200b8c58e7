/* No run loses or spoils a user's file, alone or on a cluster. */
#include <limits.h>

#include "gen/base/system.h"
#include "tests/support/support.h"

#define JOB "weylc coxeter enumerate B3 --backend tcc"
#define TASK(id, first, last) \
  "SLURM_ARRAY_TASK_ID=" #id " SLURM_ARRAY_TASK_MIN=" #first " SLURM_ARRAY_TASK_MAX=" #last " "

static void saving_a_program_leaves_the_output_file_alone(void **state) {
  (void)state;
  write_file("keep", "precious\n");
  assert_refused(2, "leave out --output", "weylc coxeter reduce A2 --emit e.c --output keep");
  assert_refused(2, "leave out --output", "weylc coxeter reduce A2 --emit-library e --output keep");
  assert_string_equal(output_of("cat keep"), "precious\n");
  assert_contains(output_of("weylc coxeter reduce A2 --emit - --output e.c && cat e.c"),
                  "int main");
}

static void a_replaced_file_keeps_its_place_and_its_permissions(void **state) {
  (void)state;
  static const char *const WRITERS[] = {"weylc coxeter info A2 --output",
                                        "weylc coxeter reduce A2 --emit"};
  for (size_t i = 0; i < sizeof WRITERS / sizeof *WRITERS; i++) {
    assert_string_equal(
        output_of("rm -rf shared far link; umask 077; touch shared; chmod 664 shared;"
                  "chgrp $([ $UID = 0 ] && echo 12345 || id -G | awk '{print $NF}') shared;"
                  "group=$(stat -c %%g shared); %s shared && [ -s shared ] &&"
                  "[ $(stat -c %%g shared) = $group ] && stat -c %%a shared &&"
                  "mkdir far && ln -s new far/link && ln -s far/link link && %s link &&"
                  "[ -s far/new ] && stat -c %%F link far/link",
                  WRITERS[i], WRITERS[i]),
        "664\nsymbolic link\nsymbolic link\n");
    shell_result run = shell(
        "rm -f locked; echo old > locked; chmod 444 locked; %s locked; cat locked", WRITERS[i]);
    assert_contains(run.err, "locked: the file is read-only");
    assert_string_equal(run.out, "old\n");
  }
}

static void every_mark_becomes_the_shards_number(void **state) {
  (void)state;
  assert_string_equal(
      output_of("mkdir run2 && " JOB " --shard 2/3 --output run%%i/part%%i && ls run2"), "part2\n");
}

static void a_task_that_is_sent_again_replaces_no_finished_shard(void **state) {
  (void)state;
  output_of("for i in 1 2 3 4; do " JOB " --shard $i/4 --output p%%i; done");
  assert_refused(2, "array of one task", TASK(3, 3, 3) JOB " --shard auto --output p%i");
  assert_refused(2, "finished shard 1 of 4", TASK(1, 1, 1) JOB " --shard auto --output p%i");
  assert_refused(2, "finished shard 2 of 4", TASK(4, 3, 4) JOB " --shard auto --output p%i");
  assert_refused(2, "with gaps", "SLURM_ARRAY_TASK_COUNT=3 " TASK(7, 1, 7) JOB " --shard auto");
  output_of("SLURM_ARRAY_TASK_COUNT=4 " TASK(3, 1, 4) JOB " --shard auto --output p%%i");
  assert_string_equal(output_of("weylc merge p?"), output_of(JOB));
}

/* Without /proc there are no nameless files, as on a network file system. */
static void an_interrupted_run_leaves_nothing_to_merge(void **state) {
  (void)state;
  write_file(
      "no_proc.c",
      "#include <fcntl.h>\n#include <string.h>\n#include <unistd.h>\n"
      "int access(const char *path, int mode) {\n"
      "  return strncmp(path, \"/proc/\", 6) ? faccessat(AT_FDCWD, path, mode, 0) : -1;\n}\n");
  assert_string_equal(
      output_of(
          "cc -shared -fPIC no_proc.c -o no_proc.so && mkdir remote &&"
          "for signal in TERM USR1 KILL; do"
          "  LD_PRELOAD=$PWD/no_proc.so ASAN_OPTIONS=verify_asan_link_order=0"
          "    weylc coxeter enumerate E10 --length 99 --count --backend tcc --output remote/scan1 "
          "&"
          "  until [ -n \"$(ls -A remote)\" ]; do sleep 0.01; done; sleep 0.1;"
          "  kill -$signal $!; wait $! 2> log; echo $(ls remote | wc -l) $(ls -A remote | wc -l);"
          "done"),
      "0 0\n0 0\n0 1\n");
}

static void threads_stay_within_what_the_job_was_given(void **state) {
  (void)state;
  output_of(
      "mkdir -p two/job/step one/cpu/job && echo '250000 100000' > two/job/cpu.max &&"
      "echo 'max 100000' > two/job/step/cpu.max && echo -1 > one/cpu/cpu.cfs_quota_us &&"
      "echo 200000 > one/cpu/job/cpu.cfs_quota_us && echo 100000 > one/cpu/job/cpu.cfs_period_us");
  assert_int_equal(cgroup_processors("0::/job/step\n", scratch_path("two")), 3);
  assert_int_equal(cgroup_processors("0::/\n", scratch_path("two")), INT_MAX);
  assert_int_equal(cgroup_processors("5:cpuset:/\n4:cpu,cpuacct:/job\n0::/\n", scratch_path("one")),
                   2);
  setenv("SLURM_CPUS_PER_TASK", "1", 1);
  assert_int_equal(usable_processors(), 1);
  unsetenv("SLURM_CPUS_PER_TASK");
}

static void a_compiler_that_hides_functions_spoils_no_cache(void **state) {
  (void)state;
  assert_string_equal(
      output_of("XDG_CACHE_HOME=$PWD/c1 CC='gcc -O0 -fvisibility=hidden' weylc coxeter "
                "reduce B3 '2 1 2' --backend cc"),
      "1 2 1\n");
  write_file("hide", "{ local: *; };\n");
  assert_refused(1, "has hidden the kernel's function",
                 "XDG_CACHE_HOME=$PWD/c2 CC='gcc -Wl,--version-script=hide' weylc coxeter growth "
                 "A2 --backend cc");
  assert_contains(output_of("XDG_CACHE_HOME=$PWD/c2 weylc cache"), "kernels: 0\n");
  assert_contains(output_of("chmod 777 c2/weylc; XDG_CACHE_HOME=$PWD/c2 weylc cache"),
                  "ignored: others may write");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(saving_a_program_leaves_the_output_file_alone),
      cmocka_unit_test(a_replaced_file_keeps_its_place_and_its_permissions),
      cmocka_unit_test(every_mark_becomes_the_shards_number),
      cmocka_unit_test(a_task_that_is_sent_again_replaces_no_finished_shard),
      cmocka_unit_test(an_interrupted_run_leaves_nothing_to_merge),
      cmocka_unit_test(threads_stay_within_what_the_job_was_given),
      cmocka_unit_test(a_compiler_that_hides_functions_spoils_no_cache),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
