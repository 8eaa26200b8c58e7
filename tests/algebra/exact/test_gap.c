/* GAP and weylc each evaluate the same random expressions, and read what the other prints. */
#include "gen/io/read/lines.h"
#include "tests/algebra/exact/samples.h"

enum { ROUNDS = 6 };

static const char *const generators[][2] = {
    {"E(9)", "E(3)"},      {"E(16)", "E(5)"},     {"E(27)", "E(4)"},  {"E(50)", "EB(15)"},
    {"Sqrt(-6)", "ER(7)"}, {"EI(12)", "EB(9)"},   {"Z(4)", "Z(2^3)"}, {"Z(7)", "Z(7^4)"},
    {"Z(3,11)", "Z(3)"},   {"Z(2,20)", "Z(2^5)"}, {"Z(65537)", "1"},  {"Z(257,2)", "Z(257)"},
};
enum { CASES = ROUNDS * COUNT_OF(generators) };

static void random_sum(buffer *out, random_stream *random, const char *const pair[2]) {
  for (int term = 0; term < 3; term++)
    buffer_printf(out, "%s%d*%s^%d*%s^%d", term ? "-" : "", 1 + 2 * (int)random_below(random, 3),
                  pair[0], (int)random_below(random, 40) - 20, pair[1],
                  (int)random_below(random, 4));
}

static void check_answer(const char *from_gap, const scalar *ours, const scalar_field *field) {
  scalar theirs;
  context ctx = test_context();
  scalar_init(&theirs, field);
  assert_int_equal(strncmp(from_gap, "true ", 5), 0);
  if (!scalar_parse(&theirs, from_gap + 5, (place){0}, field, &ctx)) fail_msg("%s", ctx.message);
  assert_true(scalar_equal(&theirs, ours, field));
  scalar_clear(&theirs, field);
}

static void gap_agrees_on_numbers_and_finite_fields(void **state) {
  (void)state;
  scalar_field *fields = allocate(CASES, sizeof *fields);
  scalar values[CASES];
  buffer script = {0};
  random_stream random = random_start(7, 0);
  context ctx = test_context();
  buffer_puts(&script, "SetPrintFormattingStatus(\"*stdout*\", false);\n");
  for (size_t i = 0; i < CASES; i++) {
    buffer text = {0};
    random_sum(&text, &random, generators[i / ROUNDS]);
    sample_field(&fields[i], text.data);
    scalar_init(&values[i], &fields[i]);
    assert_true(scalar_parse(&values[i], text.data, (place){0}, &fields[i], &ctx));
    buffer_printf(&script, "x := %s;; Print(x = ", text.data);
    scalar_print(&script, &values[i], &fields[i]);
    buffer_puts(&script, ", \" \", x, \"\\n\");\n");
    buffer_clear(&text);
  }
  write_file("answers", gap_output(script.data));
  line_reader lines;
  assert_true(line_reader_open(&lines, scratch_path("answers"), &ctx));
  for (size_t i = 0; i < CASES; i++) {
    assert_true(line_reader_next(&lines, &ctx));
    check_answer(lines.line, &values[i], &fields[i]);
    scalar_clear(&values[i], &fields[i]);
    scalar_field_clear(&fields[i]);
  }
  line_reader_clear(&lines);
  buffer_clear(&script);
  free(fields);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(gap_agrees_on_numbers_and_finite_fields)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
