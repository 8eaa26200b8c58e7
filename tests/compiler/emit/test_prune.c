/* What the pruner drops, and what it must leave alone. */
#include "gen/compiler/emit/prune.h"
#include "tests/support/support.h"

static void assert_pruned(const char *text, const char *expected) {
  token_list list;
  buffer out = {0};
  token_list_init(&list, text);
  prune(&list, &(prune_options){0});
  tokens_print(&out, list.items, list.items + list.count);
  assert_string_equal(out.data, expected);
  buffer_clear(&out);
  token_list_clear(&list);
}

static void assert_unchanged(const char *text) {
  assert_pruned(text, text);
}

static void known_conditionals_are_resolved(void **state) {
  (void)state;
  assert_pruned(
      "#define RANK 3\n#define IS_SMALL (RANK * 2 < 1 << 3)\n"
      "#if !IS_SMALL\nint a;\n#elif defined(RANK) && HAS_TABLE == 0\nint b;\n#else\nint c;\n#endif",
      "int b;");
  assert_pruned(
      "#define Q 18446744073709551557ULL\n#if Q < 1ULL << 32\nint a;\n#else\nint b;\n#endif",
      "int b;");
}

static void unknown_conditionals_are_left_to_the_compiler(void **state) {
  (void)state;
  assert_pruned(
      "#define N 1\n#if __AVX2__ && !N\nint a;\n#elif __AVX2__\nint b;\n#elif N\nint c;\n"
      "#else\nint d;\n#endif",
      "#if __AVX2__\nint b;\n#else\nint c;\n#endif");
  assert_unchanged(
      "#ifdef MADV_HUGEPAGE\n#define WIDE 1\n#else\n#define WIDE 0\n#endif\n"
      "#if WIDE\nint a;\n#endif");
  assert_unchanged("#define N (0 - 1)\n#if N < 0\nint a;\n#endif");
  assert_unchanged("#define N 1 + 1\n#if N * 0\nint a;\n#endif");
}

static void constant_branches_are_folded(void **state) {
  (void)state;
  assert_pruned(
      "enum { LEFT, RIGHT = 4, BOTH };\n#define SIDE BOTH\nstatic int g(void) { return 1; }\n"
      "int f(int x) {\n  if (SIDE == LEFT && x) x = g();\n  if (x) x++;\n  else if (!SIDE) x--;\n"
      "  x = SIDE > 4 ? x + 1 : g();\n  if (SIDE == 5) return x;\n  return g();\n}",
      "int f(int x) {\n  if (x) x++;\n  x = x + 1;\n  return x;\n}");
}

static void a_branch_with_an_effect_or_a_label_stays(void **state) {
  (void)state;
  assert_unchanged("#define N 0\nint f(int x) {\n  if (x++ && N) return 1;\n  return x;\n}");
  assert_unchanged("#define N 0\nvoid f(int x) {\n  while (x--) if (N) x = 0;\n  f(1);\n}");
  assert_unchanged(
      "#define N 0\nvoid f(int x) {\n  switch (x) {\n  if (N) {\n  case 1: f(0); }\n}}");
  assert_unchanged("#define N 0\nvoid f(int x) {\n  if (N) EACH(x) { f(0); }\n  f(1);\n}");
}

static void unreached_declarations_go_with_their_comments(void **state) {
  (void)state;
  assert_pruned(
      "#include <stdio.h>\n\n/* Unused things. */\n\n#define TWICE(x) (2 * (x))\n"
      "typedef struct cell { struct cell *next; } cell;\ntypedef int (*rule)(cell *);\n"
      "static int size(void);\nstatic int size(void) { return TWICE(sizeof(rule)); } /* bytes */\n"
      "#ifdef __GNUC__\nstatic const int UNUSED[2][2] = {{1, 2}, {3, 4}};\n#endif\n\n"
      "/* Used things. */\n\n#include <stdio.h>\n/* Two sizes. */\nenum { A };\nenum { B, C };\n"
      "typedef struct { int size; } box;\nint helper(void) { return A; }\n"
      "int main(void) { return (box){.size = C}.size + puts(\"helper\"); }",
      "#include <stdio.h>\n\n/* Used things. */\n\n/* Two sizes. */\nenum { B, C };\n"
      "typedef struct { int size; } box;\n"
      "int main(void) { return (box){.size = C}.size + puts(\"helper\"); }");
}

static void what_a_macro_declares_stays(void **state) {
  (void)state;
  assert_unchanged(
      "#define DEFINE(f) static int f(void) { return 1; }\nDEFINE(one)\n"
      "#define PUBLIC(f) a2_##f\nstatic int two(void) { return 2; }\n"
      "int PUBLIC(sum)(void) { return one() + two(); }");
}

/* The compiler is the judge: with its warnings on again, it finds no function that is unused both
   on this processor and on the plainest. */
static void saved_programs_hold_no_unused_function(void **state) {
  (void)state;
  static const char *const VERBS[] = {"lie bracket B2", "cherednik multiply G4",
                                      "quantum multiply A2"};
  for (size_t i = 0; i < sizeof VERBS / sizeof *VERBS; i++)
    assert_string_equal(output_of("weylc %s --emit - | sed '/pragma GCC diagnostic/d' > here.c &&"
                                  "sed -E '/^#(el)?if/s/__(x86_64|SIZEOF_INT128)__/NOT_HERE/' "
                                  "here.c > plain.c && for f in here plain; do"
                                  "  clang -fsyntax-only -Wunused-function $f.c 2> log || exit; "
                                  "grep -o 'unused function.*' log | sort > $f;"
                                  "done; comm -12 here plain",
                                  VERBS[i]),
                        "");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(known_conditionals_are_resolved),
      cmocka_unit_test(unknown_conditionals_are_left_to_the_compiler),
      cmocka_unit_test(constant_branches_are_folded),
      cmocka_unit_test(a_branch_with_an_effect_or_a_label_stays),
      cmocka_unit_test(unreached_declarations_go_with_their_comments),
      cmocka_unit_test(what_a_macro_declares_stays),
      cmocka_unit_test(saved_programs_hold_no_unused_function),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
