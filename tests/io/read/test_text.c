#include "gen/io/read/limits.h"
#include "gen/io/read/lines.h"
#include "tests/io/read/samples.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static void encodings_give_the_same_text(void **state) {
  (void)state;
  static const struct {
    const char *bytes;
    size_t size;
    const char *text;
  } cases[] = {
      {BYTES("\357\273\2771 ∞\r\n2\r3\n"), "1 ∞\n2\n3\n"},
      {BYTES("\377\3761\0 \0\036\042\r\0\n\0"), "1 ∞\n"},
      {BYTES("\376\377\0001\330\065\334\000"), "1\360\235\220\200"},
      {BYTES("1\0 \0003\0\n\0"), "1 3\n"},
      {BYTES("\0001\0 \0003\0\n"), "1 3\n"},
      {BYTES("# \351\n1\240\2263\032"), "# é\n1 -3"},
      {BYTES("−1\302\240–2\342\200\213"), "-1 -2"},
      {BYTES("［１，－３］"), "[1,-3]"},
      {BYTES("1 \342"), "1 â"},
  };
  for (size_t i = 0; i < LENGTH_OF(cases); i++) {
    input_text input;
    context ctx = test_context();
    assert_true(text_load(&input, sample_file(cases[i].bytes, cases[i].size), &ctx));
    assert_string_equal(input.data, cases[i].text);
    text_clear(&input);
  }
}

static void check_refused(const char *object, failure_kind status, const char *cause) {
  input_text input;
  context ctx = test_context();
  assert_false(text_load(&input, object, &ctx));
  assert_int_equal(ctx.status, status);
  assert_contains(ctx.message, cause);
}

static void check_refused_file(const char *bytes, size_t size, failure_kind status,
                               const char *cause) {
  const char *path = sample_file(bytes, size);
  check_refused(path, status, cause);
}

static void what_is_no_text_is_named(void **state) {
  (void)state;
  context ctx = test_context();
  check_refused("triangel.txt", STATUS_INPUT, "triangel.txt: no such file");
  check_refused("g(2,3), copy.g", STATUS_INPUT, "no such file");
  check_refused("/", STATUS_INPUT, "directory");
  check_refused("", STATUS_INPUT, "empty");
  check_refused_file(BYTES("\357\273\277 \r\n"), STATUS_INPUT, "empty");
  check_refused_file(BYTES("\177ELF\2\1\1\0\0\0"), STATUS_INPUT, "binary");
  check_refused_file(BYTES("\037\213\010\0"), STATUS_INPUT, "compressed");
  check_refused_file(BYTES("\377\3761\0002"), STATUS_INPUT, "ends inside a character");
  check_refused_file(BYTES("1 \033[31m3"), STATUS_INPUT, "colour codes");
  limit_set(&ctx, &file_size_limit, 4);
  check_refused_file(BYTES("1 3\n3 1"), STATUS_LIMIT, "--limit file-size");
  limit_set(&ctx, &file_size_limit, file_size_limit.usual);
  assert_true(text_is_missing_file("E9x") && text_is_missing_file("Z(4,2,3)"));
  assert_false(text_is_missing_file("1 3; 3 1") || text_is_missing_file("((1,3),(3,1))") ||
               text_is_missing_file("-"));
}

/* Lines of 7 bytes put each byte of a character and of a line end at the edge of some piece. */
static void lines_stream_across_pieces(void **state) {
  (void)state;
  enum { COUNT = 70000 };
  buffer text = {0};
  for (int i = 0; i < COUNT; i++) buffer_printf(&text, "−%02d\r\n", i % 100);
  buffer_puts(&text, "\n # last");
  const char *path = sample_file(text.data, text.length);
  line_reader lines;
  context ctx = test_context();
  assert_true(line_reader_open(&lines, path, &ctx));
  for (size_t i = 0; i < COUNT; i++) {
    char wanted[8];
    snprintf(wanted, sizeof wanted, "-%02zu", i % 100);
    assert_true(line_reader_next(&lines, &ctx));
    assert_string_equal(lines.line, wanted);
    assert_int_equal(lines.where.line, i + 1);
  }
  assert_true(lines.stream.decoded.capacity < text.length / 2);
  for (int i = 0; i < 2; i++)
    assert_true(line_reader_next(&lines, &ctx) && line_reader_is_blank(&lines));
  assert_false(line_reader_next(&lines, &ctx) || lines.failed);
  line_reader_clear(&lines);
  buffer_clear(&text);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(encodings_give_the_same_text),
      cmocka_unit_test(what_is_no_text_is_named),
      cmocka_unit_test(lines_stream_across_pieces),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
