#include "tests/support/support.h"

static void mistyped_words_get_a_suggestion(void **state) {
  (void)state;
  assert_refused(2, "did you mean 'coxeter'?", "weylc coxter info A2");
  assert_refused(2, "did you mean 'reduce'?", "weylc coxeter redcue A2");
  assert_refused(2, "did you mean '--length'?", "weylc coxeter growth A2 --lenght 3");
  assert_refused(2, "did you mean 'root-table'?", "weylc coxeter info A2 --limit root-tabel=3");
  assert_refused(2, "'weylc coxeter reduce'", "weylc reduce A2");
}

static void a_wrong_verb_points_to_the_right_one(void **state) {
  (void)state;
  assert_refused(2, "'weylc coxeter info E8'", "weylc coxeter E8");
  assert_refused(2, "'weylc coxeter info'", "weylc coxeter order E8");
  assert_refused(2, "'weylc coxeter roots TYPE --cartan", "weylc lie roots G2");
  assert_refused(2, "'weylc module factors'", "weylc module chop m.g");
  assert_refused(2, "'weylc nichols roots'", "weylc nichols dimension A2");
  assert_refused(2, "'weylc reflection characters'", "weylc coxeter characters H3");
  assert_refused(2, "'weylc quantum braid'", "weylc jones '1 1 1'");
}

static void bad_usage_names_its_cause(void **state) {
  (void)state;
  assert_refused(2, "usage", "weylc");
  assert_refused(2, "needs GROUP", "weylc coxeter info");
  assert_refused(2, "one argument too many", "weylc coxeter info A2 A3");
  assert_refused(2, "needs a value", "weylc coxeter growth A2 --length");
  assert_refused(2, "not '3x'", "weylc coxeter growth A2 --length=3x");
  assert_refused(2, "auto|tcc|cc", "weylc coxeter growth A2 --backend gcc");
  assert_refused(2, "given twice", "weylc coxeter growth A2 --length 2 --length 3");
  assert_refused(2, "no picture", "weylc coxeter growth A2 --format svg");
  assert_refused(2, "only one of", "weylc coxeter growth A2 --bench --emit p.c");
}

static void help_and_manual_describe_the_verbs(void **state) {
  (void)state;
  assert_contains(output_of("weylc --version"), "weylc 0.");
  assert_contains(output_of("weylc --help"), "coxeter ");
  assert_contains(output_of("weylc help coxeter"), "  growth ");
  assert_contains(output_of("weylc coxeter growth -h"), "Example:\n  weylc coxeter growth");
  shell_result page = shell("weylc manual | groff -man -ww -Tutf8 -P-cbou");
  assert_string_equal(page.err, "");
  assert_contains(page.out, "weylc coxeter growth '[3,7]' --length 18");
}

static const char *bash_completes(const char *words) {
  return output_of(
      "source <(weylc completion bash); COMP_WORDS=(weylc %s); COMP_CWORD=$((${#COMP_WORDS[@]} - "
      "1));"
      " _weylc; echo \"${COMPREPLY[*]}\"",
      words);
}

static void shells_complete_verbs_options_and_choices(void **state) {
  (void)state;
  assert_string_equal(bash_completes("cox"), "coxeter\n");
  assert_string_equal(bash_completes("coxeter gr"), "growth\n");
  assert_string_equal(bash_completes("coxeter growth A2 --l"), "--length --limit\n");
  assert_string_equal(bash_completes("coxeter reduce A2 --form ''"), "shortlex inverse-shortlex\n");
  assert_string_equal(bash_completes("coxeter reduce ''"), "\n");
  assert_string_equal(
      output_of("weylc completion zsh > _weylc; zsh -fc 'compadd() { echo ${(P)2} }; fpath=(.); "
                "autoload _weylc;"
                " words=(weylc coxeter reduce A2 --backend \"\"); CURRENT=6; _weylc'"),
      "auto tcc cc\n");
}

static void a_full_disk_leaves_no_half_written_file(void **state) {
  (void)state;
  assert_refused(1, "cannot write", "weylc coxeter info A2 > /dev/full");
  assert_refused(1, "cannot write", "weylc coxeter reduce A2 1 > /dev/full");
  assert_refused(1, "cannot write", "weylc coxeter enumerate H4 > /dev/full");
  output_of("mkdir kept && echo old | tee kept/p.c > kept/all");
  assert_refused(1, "cannot write", "ulimit -f 8; weylc coxeter reduce E8 --emit kept/p.c");
  assert_refused(1, "cannot write",
                 "ulimit -f 8; weylc coxeter enumerate H4 --backend tcc --output kept/all");
  assert_string_equal(output_of("cat kept/*"), "old\nold\n");
}

static void an_interrupted_run_ends_cleanly(void **state) {
  (void)state;
  shell_result closed = shell("weylc coxeter enumerate E8 --backend tcc | head -n 3");
  assert_string_equal(closed.out, "\n1\n2\n");
  assert_string_equal(closed.err, "");
  assert_string_equal(
      output_of("mkdir empty; for signal in INT KILL; do timeout --foreground -s $signal 0.3"
                " weylc coxeter enumerate E8 --backend tcc --output empty/all; done; ls empty"),
      "");
}

static void progress_shows_only_on_a_terminal(void **state) {
  (void)state;
  const char *job = "weylc coxeter enumerate E8 --count --backend tcc --threads 1";
  assert_string_equal(shell("timeout --foreground 1.5 %s", job).err, "");
  output_of(
      "script -qfc 'echo $$ > pid; exec timeout --foreground 60 %s' screen > /dev/null &\n"
      "for i in $(seq 600); do grep -qs ' left' screen && break; sleep 0.1; done\n"
      "kill $(cat pid); wait; grep -q ' left' screen",
      job);
}

/* The sanitizers reserve more address space than any limit allows. */
static void memory_has_a_limit(void **state) {
  (void)state;
#ifdef __SANITIZE_ADDRESS__
  skip();
#else
  assert_refused(3, "--limit memory", "weylc coxeter info B255 --limit memory=20M");
  assert_refused(3, "limit of 20 MB", "weylc coxeter info B255 --limit memory=20M --threads 1");
  output_of("weylc cherednik gordon G28 --threads 128 --limit memory=200M --backend tcc");
#endif
}

static void a_result_of_a_later_format_is_refused(void **state) {
  (void)state;
  static const char *const PIPES[][2] = {
      {"coxeter info B3 --json", "coxeter growth"},
      {"coxeter info B3 --format gap", "coxeter growth"},
      {"lie construct A2 --field 'GF(5)' --json", "lie chevalley"},
      {"cherednik verma A1 --character 'phi_{1,0}' --json", "module head"}};
  for (size_t i = 0; i < sizeof PIPES / sizeof *PIPES; i++) {
    output_of("weylc %s > saved && weylc %s saved", PIPES[i][0], PIPES[i][1]);
    shell_result later =
        shell("sed -E 's/(format\"? ?:=? )1/\\12/' saved > later; weylc %s later", PIPES[i][1]);
    assert_int_equal(later.status, 2);
    assert_contains(later.err, "later:1:1: this result has format 2, which needs a newer weylc");
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(mistyped_words_get_a_suggestion),
      cmocka_unit_test(a_wrong_verb_points_to_the_right_one),
      cmocka_unit_test(bad_usage_names_its_cause),
      cmocka_unit_test(help_and_manual_describe_the_verbs),
      cmocka_unit_test(shells_complete_verbs_options_and_choices),
      cmocka_unit_test(a_full_disk_leaves_no_half_written_file),
      cmocka_unit_test(an_interrupted_run_ends_cleanly),
      cmocka_unit_test(progress_shows_only_on_a_terminal),
      cmocka_unit_test(memory_has_a_limit),
      cmocka_unit_test(a_result_of_a_later_format_is_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
