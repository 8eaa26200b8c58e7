/* The stream of lines that the fastest verbs share. */
#include "tests/support/support.h"

/* The partner waits for each reply, and sends nothing after the bad line. */
static void a_bad_line_ends_a_long_conversation(void **state) {
  (void)state;
  assert_string_equal(
      output_of("mkfifo asked; exec 3<> asked; yes '1 2 1' | head -n 100000 > many;"
                "{ timeout 60 weylc coxeter length A2 --threads 4 --backend tcc < asked 2>&1; echo "
                "status $?; } > replies & cat many >&3; "
                "until [ \"$(wc -l < replies)\" = 100000 ]; do sleep 0.01; done;"
                "{ yes '1 2' | head -n 1000; echo 7; } >&3; wait; tail -n 2 replies | cut -c1-24"),
      "weylc: <stdin>:101001:1:\nstatus 2\n");
}

static void the_first_line_decides_what_ends_a_line(void **state) {
  (void)state;
  static const char *const CASES[][2] = {{"1\\r1 2\\r\\r1", "1 2 0 1 "},
                                         {"1\\r1 2\\n1\\r\\n", "1 2 1 "},
                                         {"1\\r\\r\\n1 2\\r\\r\\n", "1 2 "},
                                         {"1\\n1\\r2\\n", "1 2 "},
                                         {"1 2\\r", "2 "}};
  for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
    assert_string_equal(
        output_of("printf '%s' > text; weylc coxeter length A2 < text | tr '\\n' ' '", CASES[i][0]),
        CASES[i][1]);
    assert_string_equal(
        output_of("for i in $(seq 0 12); do dd if=text bs=1 skip=$i count=1 "
                  "status=none; sleep 0.01; done | weylc coxeter length A2 | tr '\\n' ' '"),
        CASES[i][1]);
  }
}

static void answers_keep_their_order_on_many_threads(void **state) {
  (void)state;
  assert_string_equal(
      output_of(
          "awk 'BEGIN { for (i = 0; i < 3000; i++) { n = i %% 97 ? i %% 5 : 4000; s = \"\";"
          "for (j = 0; j < n; j++) s = s (j %% 2 + 1) \" \"; print s > \"words\"; print n } }' "
          "> lengths; weylc coxeter length A~1 --threads 7 --backend tcc < words | cmp - lengths"),
      "");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_bad_line_ends_a_long_conversation),
      cmocka_unit_test(the_first_line_decides_what_ends_a_line),
      cmocka_unit_test(answers_keep_their_order_on_many_threads),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
