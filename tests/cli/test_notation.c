/* Every verb that takes expressions reads the same notation, and so does its saved program. */
#include <stdio.h>
#include <string.h>

#include "tests/io/read/samples.h"

typedef struct {
  const char *command; /* over Q(E(5)) */
  const char *prefix;  /* of each line */
  char letter;         /* of a generator, which X stands for below */
} expression_verb;

/* An awkward spelling, and a plain one of the same element. */
static const char *const SPELLINGS[][2] = {
    {"0.5*X1", "X1/2"},
    {"2.50e+1*X1^{2}", "25*X1*X1"},
    {"3X1**2 // 4;;  # as in Julia and GAP", "3/4*X1*X1"},
    {"X_1·X₁ − X_{1}×2", "X1*X1-2*X1"},
    {"\\frac{1}{3} \\cdot \\left(X1 + 1\\right)", "X1/3+1/3"},
    {"X1^{6/2 - 1} + 2^-1 - -(-1)^3", "X1*X1-1/2"},
    {"11*X1/(2+E(5))", "(5-3*E(5)+E(5)^2-E(5)^3)*X1"},
    {"Sqrt(5)*X1", "(E(5)-E(5)^2-E(5)^3+E(5)^4)*X1"},
    {"E(5)^(10^18+1)*X1^0", "E(5)"},
};

static const char *const MISTAKES[] = {"X1 +",         "1/2X1", "X1/(1-1)",
                                       "0.3333333*X1", "(X1",   "X1^{0.5}"};

/* With a byte-order mark and the line ends of Windows. */
static void write_lines(const char *name, const expression_verb *verb, const char *const *lines,
                        size_t count, size_t step) {
  FILE *file = fopen(scratch_path(name), "w");
  assert_non_null(file);
  fputs("\xEF\xBB\xBF", file);
  for (size_t i = 0; i < count; i++) {
    fputs(verb->prefix, file);
    for (const char *c = lines[i * step]; *c; c++) fputc(*c == 'X' ? verb->letter : *c, file);
    fputs("\r\n", file);
  }
  assert_int_equal(fclose(file), 0);
}

static void check_verb(void **state) {
  const expression_verb *verb = *state;
  const char *command = verb->command;
  output_of("weylc %s --emit saved.c && tcc saved.c -o saved -lgmp -lpthread -lm", command);
  const char *lines[2 * LENGTH_OF(SPELLINGS)];
  memcpy(lines, SPELLINGS, sizeof SPELLINGS);
  write_lines("awkward", verb, lines, LENGTH_OF(SPELLINGS), 2);
  write_lines("plain", verb, lines + 1, LENGTH_OF(SPELLINGS), 2);
  const char *expected = output_of("weylc %s --backend tcc < plain", command);
  assert_string_equal(output_of("weylc %s --backend tcc < awkward", command), expected);
  assert_string_equal(output_of("./saved < awkward"), expected);

  write_lines("number", verb, (const char *[]){"1+E(5)+3*E(5)^2"}, 1, 1);
  assert_string_equal(output_of("weylc %s --backend tcc < number; ./saved < number", command),
                      "2*E(5)^2-E(5)^3-E(5)^4\n2*E(5)^2-E(5)^3-E(5)^4\n");

  for (size_t i = 0; i < LENGTH_OF(MISTAKES); i++) {
    write_lines("bad", verb, MISTAKES + i, 1, 1);
    shell_result saved = shell("./saved < bad"),
                 own = shell("weylc %s --backend tcc < bad", command);
    assert_true(saved.status == 2 && own.status == 2);
    assert_contains(saved.err, "./saved: <stdin>:1:");
    assert_contains(own.err, saved.err + strlen("./saved"));
  }
}

int main(void) {
  static expression_verb verbs[] = {{"reflection act 'G(5,1,1)'", "1: ", 'x'},
                                    {"nichols multiply A2 --q 'E(5)'", "", 'x'},
                                    {"quantum multiply A1 --q 'E(5)'", "", 'E'},
                                    {"cherednik multiply 'G(5,1,1)'", "", 'x'}};
  struct CMUnitTest tests[LENGTH_OF(verbs)];
  for (size_t i = 0; i < LENGTH_OF(verbs); i++)
    tests[i] = (struct CMUnitTest){verbs[i].command, check_verb, .initial_state = &verbs[i]};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
