#include "gen/io/read/json.h"
#include "runtime/random.h"
#include "tests/io/read/samples.h"

static void describe(buffer *out, const value *v) {
  if (v->key) buffer_printf(out, "%s:", v->key);
  if (v->kind == VALUE_NULL) buffer_puts(out, "null");
  if (v->kind == VALUE_BOOL) buffer_puts(out, v->integer ? "true" : "false");
  if (v->kind == VALUE_INTEGER) buffer_put_integer(out, v->integer);
  if (v->kind == VALUE_REAL) buffer_printf(out, "real %g", v->real);
  if (v->kind == VALUE_BIG) buffer_printf(out, "big %s", v->text);
  if (v->kind == VALUE_STRING) buffer_printf(out, "'%s'", v->text);
  if (v->kind != VALUE_LIST && v->kind != VALUE_RECORD) return;
  buffer_printf(out, "%u.%u(", v->line, v->column);
  for (size_t i = 0; i < v->count; i++) {
    if (i) buffer_putc(out, ' ');
    describe(out, v->items[i]);
  }
  buffer_putc(out, ')');
}

static bool read_tree(buffer *out, const char *text, place start, context *ctx) {
  value *tree;
  if (!json_parse(&tree, text, start, ctx)) return false;
  describe(out, tree);
  value_free(tree);
  return true;
}

static void trees_have_values_and_places(void **state) {
  (void)state;
  static const reading_case cases[] = {
      {"{\"é\": [1, -2],\r\n \"b\": {}}", "1.1(é:1.7(1 -2) b:2.7())"},
      {"[true, false, null, Infinity,] // done", "1.1(true false null null)"},
      {"[2.0, 2.5, 1e3, 3.00e+00]", "1.1(2 real 2.5 1000 3)"},
      {"[9223372036854775807, -9223372036854775809]",
       "1.1(9223372036854775807 big -9223372036854775809)"},
      {"\"\\u00e9\\ud835\\udc00\\n\\\"\"", "'é\360\235\220\200\n\"'"},
      {" ", "in:1:2: the input is empty"},
      {"[1 2]", "in:1:4: expected ',' or ']', but found '2'"},
      {"[1,\n2", "in:2:2: expected ',' or ']', but the input ends"},
      {"[1}", "in:1:3: expected ',' or ']'"},
      {"[,]", "in:1:2: expected a JSON value"},
      {"[1.2.3]", "in:1:2: expected a JSON value, but found '1.2.3'"},
      {"{a: 1}", "in:1:2: expected a key in double quotes"},
      {"{\"a\" 1}", "in:1:6: expected ':'"},
      {"{\"a\":}", "in:1:6: expected a JSON value"},
      {"{\"a\":1,\"a\":2}", "in:1:8: the key \"a\" comes twice"},
      {"[\"a]", "in:1:2: this string is never closed"},
      {"\"\\q\"", "in:1:3: expected an escape"},
      {"[] []", "in:1:4: expected the end of the input"},
      {"[1/]", "in:1:3: expected"},
  };
  check_readings(read_tree, cases, LENGTH_OF(cases));
}

static void nesting_is_limited(void **state) {
  (void)state;
  char text[20000] = {0};
  memset(text, '[', sizeof text - 1);
  value *tree;
  context ctx = test_context();
  assert_false(json_parse(&tree, text, (place){0}, &ctx));
  assert_int_equal(ctx.status, STATUS_LIMIT);
}

static int64_t next_number(random_stream *random) {
  if (random_below(random, 3)) return (int64_t)random_below(random, 110);
  return (int64_t)random_word(random) >> random_below(random, 64);
}

static void the_fast_path_reads_the_same_numbers(void **state) {
  (void)state;
  enum { COUNT = 100000, PER_LINE = 10 };
  buffer text = {0};
  random_stream random = random_start(6, 0);
  buffer_puts(&text, "{\"skip\": [[1,2],{\"a\":[3]}], \"v\": [");
  for (int i = 0; i < COUNT; i++) {
    buffer_puts(&text, i == 0 ? "" : i % PER_LINE ? "," : ",\n  ");
    buffer_put_integer(&text, next_number(&random));
  }
  size_t column = strlen(strrchr(text.data, '\n'));
  buffer_puts(&text, "]}");
  const char *path = sample_file(text.data, text.length);
  json_reader reader;
  context ctx = test_context();
  text_stream stream;
  assert_true(text_stream_open(&stream, path, &ctx));
  json_open_stream(&reader, &stream);
  assert_true(json_expect(&reader, JSON_OPEN_RECORD, "", &ctx));
  assert_true(json_next(&reader, &ctx) && json_next(&reader, &ctx) && json_skip(&reader, &ctx));
  assert_true(json_expect(&reader, JSON_KEY, "", &ctx) && json_next(&reader, &ctx));
  random = random_start(6, 0);
  size_t fast = 0;
  for (size_t done = 0; done < COUNT;) {
    int64_t numbers[7];
    size_t count = json_next_integers(&reader, numbers, LENGTH_OF(numbers));
    fast += count;
    if (count == 0) {
      assert_true(json_expect(&reader, JSON_INTEGER, "", &ctx));
      numbers[count++] = reader.integer;
    }
    for (size_t i = 0; i < count; i++, done++) assert_int_equal(numbers[i], next_number(&random));
  }
  assert_true(fast > COUNT * 9 / 10 && reader.stream.decoded.capacity < text.length / 4);
  assert_true(json_expect(&reader, JSON_CLOSE_LIST, "", &ctx));
  assert_true(reader.where.line == COUNT / PER_LINE && reader.where.column == column);
  json_close(&reader);
  buffer_clear(&text);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(trees_have_values_and_places),
      cmocka_unit_test(nesting_is_limited),
      cmocka_unit_test(the_fast_path_reads_the_same_numbers),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
