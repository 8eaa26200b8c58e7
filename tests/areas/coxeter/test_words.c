#include "tests/areas/coxeter/samples.h"
#include "tests/support/support.h"

static void normal_forms_are_least(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc coxeter reduce A3 '2 1 2' '3 1' '1 1' '3 2 1 3 2 3'"),
                      "1 2 1\n1 3\n\n1 2 1 3 2 1\n");
  assert_string_equal(
      output_of("weylc coxeter reduce A3 --form inverse-shortlex '1 3' '3 2 1 3 2 3'"),
      "3 1\n1 2 3 1 2 1\n");
  assert_string_equal(output_of("weylc coxeter inverse B3 '1 2 3' --json"), "[3,2,1]\n");
  assert_string_equal(output_of("weylc coxeter descents A3 '2 1 3'"), "left [2], right [1,3]\n");
}

/* A Coxeter element has the order h, and its (h/2)th power is the longest element. */
static void coxeter_elements_have_their_orders(void **state) {
  (void)state;
  assert_string_equal(
      output_of("weylc coxeter length E8 '(1 2 3 4 5 6 7 8)^15' '(1 2 3 4 5 6 7 8)^30'"),
      "120\n0\n");
  assert_string_equal(output_of("weylc coxeter length H4 '(1 2 3 4)^15' '(1 2 3 4)^-30'"),
                      "60\n0\n");
  assert_string_equal(output_of("weylc coxeter length B255 \"($(seq -s ' ' 255))^255\""),
                      "65025\n");
}

/* The powers of a Coxeter element of an infinite group are reduced (Speyer). */
static void a_million_letters_work(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc coxeter length '[5,3,3,5]' '(1 2 3 4 5)^200000'"),
                      "1000000\n");
  assert_string_equal(output_of("weylc coxeter length A~4 '(1 2 3 4 5)^200000'"), "1000000\n");
  assert_string_equal(
      output_of("weylc coxeter length '[3,7,2,7,3]' '(1 2 3)^150000 (4 5 6)^150000'"), "900000\n");
  assert_string_equal(
      output_of("printf '1 2 3 %%.0s' $(seq 400000) > w; weylc coxeter length '[3,7]' < w"),
      "1200000\n");
}

static void words_are_read_as_people_write_them(void **state) {
  (void)state;
  write_file("words",
             "[2,1,2]\ns2*s1*s2\ns_2 s_{1} s[2]\nW.2*W.1*W.2\n(2 1)^2 1 # "
             "comment\n2;1;2\n\"2\",\"1\",\"2\"\n 2\t1  2 \n[ 2, 1, 2 ];\ne 2 1 2 id\n");
  assert_string_equal(output_of("weylc coxeter reduce A3 < words | uniq -c"), "     10 1 2 1\n");
  assert_string_equal(
      output_of(
          "weylc coxeter multiply A3 '2 1' '2' && weylc coxeter multiply A3 '[2,1],[2]' '1|1'"),
      "1 2 1\n1 2 1\n\n");
  assert_string_equal(
      output_of("weylc coxeter reduce A3 's2**3' '(s1*s2) ** 2' 's1**(-1)*s3' '$s_2 s_1$'"),
      "2\n2 1\n1 3\n2 1\n");
  assert_string_equal(
      output_of("weylc coxeter reduce A3 \"$(printf '(%%.0s' $(seq 999))1 2$(printf "
                "')^-1%%.0s' $(seq 999))\""),
      "2 1\n");
}

static void any_encoding_and_line_end_works(void **state) {
  (void)state;
  static const char *const WRITERS[] = {
      "printf '2 1 2\\r\\n\\r\\n3 1\\r\\n'", "printf '2 1 2\\r\\r3 1\\r'",
      "printf '\\xef\\xbb\\xbf2 1 2\\n\\n3 1'", "printf '2 1 2\\r\\n\\r\\n3 1' | iconv -t utf-16",
      "printf '2 1 2\\n\\n3 1\\n' | iconv -t utf-16be"};
  for (size_t k = 0; k < sizeof WRITERS / sizeof *WRITERS; k++)
    assert_string_equal(output_of("%s | weylc coxeter reduce A3", WRITERS[k]), "1 2 1\n\n1 3\n");
}

static void bad_words_are_refused_by_place(void **state) {
  (void)state;
  assert_refused(2, "<argument>:1:3: there is no generator 4", "weylc coxeter reduce A3 '1 4 2'");
  assert_refused(2, "generator 0", "weylc coxeter reduce A3 '0 1'");
  assert_refused(2, "with spaces", "weylc coxeter reduce A3 212");
  assert_refused(2, "generator 4294967297", "weylc coxeter reduce A3 4294967297");
  assert_refused(2, "'-' has no place", "weylc coxeter reduce A3 '1 -2'");
  assert_refused(2, "'.' has no place", "weylc coxeter reduce A3 1.2");
  assert_refused(2, "still open", "weylc coxeter reduce A3 '[1 2'");
  assert_refused(2, "a power is", "weylc coxeter reduce A3 's1**s2'");
  assert_refused(2, "both words", "weylc coxeter bruhat A3 '(1 2; 3)^0'");
  assert_refused(2, "two words", "weylc coxeter bruhat A3 '1 2'");
  assert_refused(3, "--limit word-length", "weylc coxeter reduce A3 '(1 2)^99999999999999999999'");
  assert_refused(3, "--limit root-table", "weylc coxeter descents A60 1 --limit root-table=1000");
  shell_result late = shell(
      "{ printf '2 1 2\\n%%.0s' $(seq 200000); echo 1 9; echo 1; } > w; weylc coxeter reduce A3 "
      "--threads 2 < w | uniq -c");
  assert_int_equal(late.status, 2);
  assert_string_equal(late.out, " 200000 1 2 1\n");
  assert_contains(late.err, "<stdin>:200001:3:");
}

/* The saved program, built by tcc, has no vector code and no primitive. */
static void assert_paths_agree(const char *verb, const char *group, const char *options,
                               bool with_cc) {
  output_of(
      "run() { weylc coxeter %s '%s' %s \"$@\"; }; run --emit p.c && tcc -run p.c < words > "
      "expected &&"
      " for vectors in native avx2 none; do"
      "   run --backend tcc --vectors $vectors < words | cmp - expected || exit; done &&"
      " for vectors in %s; do"
      "   run --backend cc --vectors $vectors --threads 3 < words | cmp - expected || exit; done",
      verb, group, options, with_cc ? "native avx2" : "");
}

/* The groups take the shuffles of each width and number, each shape of rows and of neighbours, the
   lanes, and insertion by turns after an overflow or with a large bond. */
static void every_path_gives_the_same_bytes(void **state) {
  (void)state;
  static const struct {
    const char *group;
    int rank;
    bool with_cc;
  } CASES[] = {{"H4xF4xG2", 10, true},   {"B40", 40, true},
               {"[7,3,5,3,8]", 6, true}, {"[5,4,inf,6,3,3,3,3,3,3,3]", 12, true},
               {"E8", 8, false},         {"H4", 4, false},
               {"F4xG2", 6, false},      {"A1", 1, false},
               {"A120", 120, false},     {"E10", 10, false},
               {"D~16", 17, false},      {"[inf,inf,6]", 4, false},
               {"[5,3,3,5]", 5, false},  {"I2(7)xA~2xH3", 8, false}};
  random_stream stream = random_start(4, 0);
  for (size_t k = 0; k < sizeof CASES / sizeof *CASES; k++) {
    write_random_words("words", &stream, CASES[k].rank, CASES[k].with_cc ? 403 : 103, 2200);
    output_of(
        "printf '\\n1\\n1 1\\n[]\\n\\n' >> words; seq -s ' ' %d | sed 's/.*/(&)^99/;p;p;p' >> "
        "words",
        CASES[k].rank);
    assert_paths_agree("reduce", CASES[k].group, "", CASES[k].with_cc);
  }
}

/* A star of 18 nodes has too many neighbours for a table. */
static void every_path_takes_a_star(void **state) {
  (void)state;
  random_stream stream = random_start(6, 0);
  write_random_words("words", &stream, 18, 50, 100);
  output_of(
      "awk 'BEGIN {for (s = 0; s < 18; s++) for (t = 0; t < 18; t++)"
      " printf \"%%d%%s\", s == t ? 1 : s * t ? 2 : 0, t < 17 ? \" \" : \"\\n\"}' > star");
  assert_paths_agree("reduce", "star", "", false);
}

/* A comment sends a line to the general reader. */
static void every_verb_agrees_on_every_path(void **state) {
  (void)state;
  random_stream stream = random_start(8, 0);
  write_random_words("words", &stream, 10, 90, 150);
  assert_paths_agree("inverse", "E10", "--form inverse-shortlex --format latex", false);
  assert_paths_agree("descents", "E10", "--json", false);
  output_of(
      "{ sed '1~3s/.*/[&]/' words | paste -d';' - -; printf ';\\n1;\\n;[]\\r\\n'; } > pairs && mv "
      "pairs words");
  static const char *const VERBS[] = {"multiply", "bruhat"};
  for (int k = 0; k < 2; k++) {
    assert_paths_agree(VERBS[k], "E10", "", false);
    output_of("sed 's/$/ #/' words | weylc coxeter %s E10 | cmp - expected", VERBS[k]);
  }
  assert_refused(2, "this has 3", "weylc coxeter bruhat A3 '1;2;3'");
}

static void every_reader_refuses_a_bad_generator(void **state) {
  (void)state;
  static const char *const PATHS[] = {"tcc --vectors native", "tcc --vectors avx2",
                                      "tcc --vectors none", "cc"};
  static const char *const BAD[] = {"13", "0", "101"};
  for (int path = 0; path < 4; path++)
    for (int bad = 0; bad < 3; bad++) {
      shell_result refused = shell("weylc coxeter reduce A12 --backend %s \"$(seq -s ' ' 12) %s\"",
                                   PATHS[path], BAD[bad]);
      assert_int_equal(refused.status, 2);
      assert_contains(refused.err, ":1:28: there is no generator");
    }
}

static void a_large_table_is_built_only_when_needed(void **state) {
  (void)state;
  write_howlett_group("howlett");
  const char *command = "weylc coxeter length howlett \"($(seq -s ' ' 22))^%d\" %s";
  assert_string_equal(output_of(command, 2, "--limit root-table=1"), "44\n");
  assert_int_equal(shell(command, 1000, "--limit root-table=1").status, 3);
  assert_string_equal(output_of(command, 1000, ""), "22000\n");
}

/* The Bruhat orders of S3, S4 and S5 have 19, 213 and 3781 comparable pairs u <= w. */
static void bruhat_order_has_the_known_size(void **state) {
  (void)state;
  assert_string_equal(
      output_of("for g in A2 A3 A4; do weylc coxeter enumerate $g |"
                " awk '{w[NR] = $0} END {for (i in w) for (j in w) print w[i] \";\" w[j]}' |"
                " weylc coxeter bruhat $g | grep -c '[<=]'; done"),
      "19\n213\n3781\n");
}

static void a_word_times_its_inverse_vanishes(void **state) {
  (void)state;
  random_stream stream = random_start(5, 0);
  for (int k = 0; k < 10; k++) {
    write_random_group("group", &stream, 3 + k, k % 2 ? 6 : 12);
    write_random_words("words", &stream, 3 + k, 30, 400);
    assert_string_equal(
        output_of(
            "weylc coxeter inverse group --form inverse-shortlex < words | paste -d';' words - |"
            " weylc coxeter multiply group | uniq -c"),
        "     30 \n");
  }
}

static void another_program_can_converse(void **state) {
  (void)state;
  assert_string_equal(output_of("coproc weylc coxeter reduce A2\n"
                                "for word in '2 1 2' '1 1 2'; do echo $word >&${COPROC[1]};"
                                " read -t 60 -u ${COPROC[0]} answer; echo $answer; done"),
                      "1 2 1\n2\n");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(normal_forms_are_least),
      cmocka_unit_test(coxeter_elements_have_their_orders),
      cmocka_unit_test(a_million_letters_work),
      cmocka_unit_test(words_are_read_as_people_write_them),
      cmocka_unit_test(any_encoding_and_line_end_works),
      cmocka_unit_test(bad_words_are_refused_by_place),
      cmocka_unit_test(every_path_gives_the_same_bytes),
      cmocka_unit_test(every_path_takes_a_star),
      cmocka_unit_test(every_verb_agrees_on_every_path),
      cmocka_unit_test(every_reader_refuses_a_bad_generator),
      cmocka_unit_test(a_large_table_is_built_only_when_needed),
      cmocka_unit_test(bruhat_order_has_the_known_size),
      cmocka_unit_test(a_word_times_its_inverse_vanishes),
      cmocka_unit_test(another_program_can_converse),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
