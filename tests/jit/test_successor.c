/* cc compiling beside a job that runs on tcc's code. */
#include <unistd.h>

#include "gen/jit/kernel.h"
#include "tests/support/support.h"

static const jit_options UNCACHED = {.bypass_cache = true};

/* Its one function says whether tcc compiled it. */
static kernel begin(double tcc_seconds) {
  source code;
  source_init(&code);
  buffer_puts(&code.text,
              "#ifdef __TINYC__\nint is_tcc(void) { return 1; }\n"
              "#else\nint is_tcc(void) { return 0; }\n#endif\n");
  code.cc_seconds = 0.1;
  kernel loaded;
  error err;
  assert_true(kernel_begin(&loaded, &code, &UNCACHED, tcc_seconds, &err));
  source_clear(&code);
  return loaded;
}

static int (*find(const kernel *loaded))(void) {
  return (int (*)(void))kernel_find(loaded, "is_tcc");
}

static int write_compilers(void **state) {
  (void)state;
  write_file("counted", "#!/bin/sh\necho >> calls\nexec cc \"$@\"\n");
  write_file("stuck",
             "#!/bin/sh\nsleep 600 &\necho $! > sleeper.part; mv sleeper.part sleeper\nwait\n");
  alarm(300); /* in place of a test that would wait for ever */
  return chdir(scratch_path(".")) || shell("chmod +x counted stuck").status;
}

static void a_busy_job_is_handed_over_once(void **state) {
  (void)state;
  setenv("CC", "./counted", 1);
  kernel loaded = begin(0);
  int (*first)(void) = find(&loaded);
  while (!kernel_improve(&loaded)) assert_int_equal(first(), 1);
  assert_int_equal(find(&loaded)(), 0);
  assert_int_equal(first(), 1);
  assert_false(kernel_improve(&loaded));
  assert_false(kernel_improve_before(&loaded, 1e9));
  kernel_clear(&loaded);
  assert_string_equal(output_of("wc -l < calls; rm calls"), "1\n");
}

static void an_idle_job_starts_no_compiler(void **state) {
  (void)state;
  setenv("CC", "./counted", 1);
  kernel loaded = begin(0);
  usleep(200000);
  assert_false(kernel_improve_before(&loaded, 0.01));
  assert_int_not_equal(access("calls", F_OK), 0);
  assert_true(kernel_improve_before(&loaded, 1));
  assert_int_equal(find(&loaded)(), 0);
  kernel_clear(&loaded);
}

/* A process that has ended may stay a zombie until something collects it. */
#define SLEEPER_ENDS \
  "while grep -qs '^State:.[^Z]' /proc/$(cat sleeper)/status; do sleep 0.01; done; rm sleeper;"

static void a_job_that_ends_first_stops_the_compiler(void **state) {
  (void)state;
  output_of("mkdir ended");
  setenv("CC", "./stuck", 1);
  setenv("TMPDIR", "ended", 1);
  kernel running = begin(1e9);
  while (access("sleeper", F_OK) != 0) usleep(1000);
  kernel queued = begin(1e9);
  assert_false(kernel_improve(&running));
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
      cmocka_unit_test(a_busy_job_is_handed_over_once),
      cmocka_unit_test(an_idle_job_starts_no_compiler),
      cmocka_unit_test(a_job_that_ends_first_stops_the_compiler),
      cmocka_unit_test(a_signal_leaves_no_compiler_and_no_files),
  };
  return cmocka_run_group_tests(tests, write_compilers, NULL);
}
