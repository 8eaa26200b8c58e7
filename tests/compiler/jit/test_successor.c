/* cc compiling beside a job that runs on tcc's code. */
#include <time.h>
#include <unistd.h>

#include "gen/compiler/jit/successor.h"
#include "tests/support/support.h"

static const jit_options UNCACHED = {.bypass_cache = true};

/* Its function says whether tcc compiled its piece. */
static kernel begin(const jit_options *options) {
  context ctx = test_context();
  ctx.jit = *options;
  source code;
  source_init(&code, &ctx);
  source_include(&code, "runtime/piece.h");
  buffer_puts(
      &code.text,
      "PIECE void mark(int answer[1], int (*unused)(void), int yes) {\n"
      "#ifdef __TINYC__\n*answer = yes;\n#endif\n}\n"
      "int is_tcc(void) { int answer = 0; mark(&answer, is_tcc, 1); return answer; }\n"
      "int runs_on(void) { int answer = 1; while (answer) { answer = 0; mark(&answer, 0, 1); }"
      " return 7; }\n");
  kernel loaded;
  assert_true(kernel_load(&loaded, &code, &ctx));
  source_clear(&code);
  return loaded;
}

static int call(const kernel *loaded, const char *name) {
  return ((int (*)(void))kernel_find(loaded, name))();
}

static void work_for(double seconds) {
  for (clock_t started = clock(); (double)(clock() - started) < seconds * CLOCKS_PER_SEC;) continue;
}

static int write_compilers(void **state) {
  (void)state;
  write_file("counted", "#!/bin/sh\necho >> calls\nexec cc \"$@\"\n");
  write_file("stuck",
             "#!/bin/sh\nsleep 600 &\necho $! > sleeper.part; mv sleeper.part sleeper\nwait\n");
  alarm(300); /* in place of a test that would wait for ever */
  return chdir(scratch_path(".")) || shell("chmod +x counted stuck").status;
}

static void a_busy_job_is_handed_over_within_one_call(void **state) {
  (void)state;
  setenv("CC", "./counted", 1);
  kernel loaded = begin(&UNCACHED);
  assert_int_equal(call(&loaded, "is_tcc"), 1);
  assert_int_equal(call(&loaded, "runs_on"), 7);
  assert_int_equal(call(&loaded, "is_tcc"), 0);
  kernel_clear(&loaded);
  assert_string_equal(output_of("wc -l < calls; rm calls"), "1\n");
}

static void an_idle_job_starts_no_compiler(void **state) {
  (void)state;
  setenv("CC", "./counted", 1);
  kernel loaded = begin(&UNCACHED);
  usleep(200000);
  assert_int_not_equal(access("calls", F_OK), 0);
  successor_wait(loaded.successor);
  assert_int_equal(call(&loaded, "is_tcc"), 0);
  kernel_clear(&loaded);
}

/* Each run ends long before this compiler does, unless it waits. */
static void a_repeated_job_gets_its_kernel_cached(void **state) {
  (void)state;
  write_file("slow", "#!/bin/sh\nsleep 1\nexec cc \"$@\"\n");
  output_of("chmod +x slow");
  setenv("CC", "./slow", 1);
  setenv("XDG_CACHE_HOME", scratch_path("repeated"), 1);
  static const backend EXPECTED[] = {BACKEND_TCC, BACKEND_TCC, BACKEND_CC};
  for (size_t run = 0; run < sizeof EXPECTED / sizeof *EXPECTED; run++) {
    kernel loaded = begin(&(jit_options){0});
    assert_int_equal(loaded.backend, EXPECTED[run]);
    work_for(0.02);
    kernel_clear(&loaded);
  }
}

/* A process that has ended may stay a zombie until something collects it. */
#define SLEEPER_ENDS \
  "while grep -qs '^State:.[^Z]' /proc/$(cat sleeper)/status; do sleep 0.01; done; rm sleeper;"

static void a_job_that_ends_first_stops_the_compiler(void **state) {
  (void)state;
  output_of("mkdir ended");
  setenv("CC", "./stuck", 1);
  setenv("TMPDIR", "ended", 1);
  kernel running = begin(&UNCACHED);
  while (access("sleeper", F_OK) != 0) continue;
  kernel queued = begin(&UNCACHED);
  work_for(0.05);
  assert_int_equal(call(&running, "is_tcc"), 1);
  kernel_clear(&queued);
  kernel_clear(&running);
  unsetenv("TMPDIR");
  assert_string_equal(output_of(SLEEPER_ENDS "ls ended"), "");
}

static void a_signal_leaves_no_compiler_and_no_files(void **state) {
  (void)state;
  static const char *const CASES[][3] = {
      {"INT", "auto", "130\n"}, {"TERM", "cc", "143\n"}, {"PIPE", "auto", "141\n"}};
  for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++)
    assert_string_equal(
        output_of("mkdir -p signalled; yes '1 2 3' | CC=./stuck TMPDIR=signalled env "
                  "--default-signal weylc coxeter length '[3,9]' --backend %s > /dev/null &"
                  "until [ -e sleeper ]; do sleep 0.01; done; kill -%s $!; wait $! 2> log; echo "
                  "$?;" SLEEPER_ENDS "ls signalled",
                  CASES[i][1], CASES[i][0]),
        CASES[i][2]);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_busy_job_is_handed_over_within_one_call),
      cmocka_unit_test(a_repeated_job_gets_its_kernel_cached),
      cmocka_unit_test(an_idle_job_starts_no_compiler),
      cmocka_unit_test(a_job_that_ends_first_stops_the_compiler),
      cmocka_unit_test(a_signal_leaves_no_compiler_and_no_files),
  };
  return cmocka_run_group_tests(tests, write_compilers, NULL);
}
