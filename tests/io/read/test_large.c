/* Past a size, entries that are written alike share a node. That must change no reading. */
#include "gen/io/read/limits.h"
#include "gen/io/read/matrix.h"
#include "runtime/random.h"
#include "tests/io/read/samples.h"

enum { SIZE = 400 };

static const reading_case ENTRIES[] = {
    {"1", "1"},          {"-1", "-1"},    {"12", "12"},      {"1 - 1", "1-1"},
    {"1 + w", "1+E(3)"}, {"w", "E(3)"},   {"w^2", "E(3)^2"}, {"Z(3^2)^5", "Z(3^2)^5"},
    {"1/2", "1/2"},      {"1//2", "1/2"}, {"1 * 2", "1*2"},  {"\"-x\"", "-x"},
    {"f(1,2)", "f(1,2)"}};

typedef struct {
  const char *opening, *between_entries, *between_rows, *closing;
} layout;

static void print_sample(buffer *text, layout style, size_t choices) {
  random_stream random = random_start(7, 0);
  buffer_printf(text, "w := E(3);\n%s", style.opening);
  for (size_t k = 0; k < (size_t)SIZE * SIZE; k++) {
    if (k) buffer_puts(text, k % SIZE ? style.between_entries : style.between_rows);
    buffer_puts(text, ENTRIES[random_below(&random, choices)].text);
  }
  buffer_puts(text, style.closing);
}

static bool read_matrix(entry_matrix *matrix, document *doc, const buffer *text, context *ctx) {
  *doc = (document){0};
  return document_parse(doc, text->data, (place){"in", 1, 1}, ctx) &&
         document_square_matrix(matrix, doc, "q", ctx);
}

static void every_layout_gives_each_entry(void **state) {
  (void)state;
  static const layout layouts[] = {{"[ [ ", ", ", " ],\n  [ ", " ] ];"},
                                   {"q := Matrix(400, [", ",", ",\n", "])"},
                                   {"[", " ", "]\n[", "]"},
                                   {"", " ", "\n", ""},
                                   {"", ",", "\n", "\n"}};
  for (size_t i = 0; i < LENGTH_OF(layouts); i++) {
    buffer text = {0}, entry = {0};
    document doc;
    entry_matrix matrix = {0};
    context ctx = test_context();
    print_sample(&text, layouts[i], LENGTH_OF(ENTRIES));
    assert_true(read_matrix(&matrix, &doc, &text, &ctx));
    assert_int_equal(matrix.rows, SIZE);
    random_stream random = random_start(7, 0);
    for (size_t k = 0; k < matrix.rows * matrix.rows; k++, entry.length = 0) {
      expression_print(&entry, matrix.entries[k]);
      assert_string_equal(entry.data, ENTRIES[random_below(&random, LENGTH_OF(ENTRIES))].reading);
    }
    document_clear(&doc);
    buffer_clear(&text);
    buffer_clear(&entry);
  }
}

static void a_late_mistake_has_its_own_place(void **state) {
  (void)state;
  static const reading_case endings[] = {{"\n1 1", "in:402:1: row 401 has 2 entries"},
                                         {"\n1 1 1$", "in:402:6: expected"}};
  for (size_t i = 0; i < LENGTH_OF(endings); i++) {
    buffer text = {0};
    document doc;
    entry_matrix matrix;
    context ctx = test_context();
    print_sample(&text, (layout){"", " ", "\n", endings[i].text}, 2);
    assert_false(read_matrix(&matrix, &doc, &text, &ctx));
    assert_contains(ctx.message, endings[i].reading);
    document_clear(&doc);
    buffer_clear(&text);
  }
}

static void a_large_file_may_name_and_scale_its_matrix(void **state) {
  (void)state;
  buffer text = {0};
  document doc;
  entry_matrix matrix = {0};
  context ctx = test_context();
  limit_set(&ctx, &expansion_limit, 0);
  print_sample(&text, (layout){"m := [[", ",", "],[", "]]; w := 5; q := m*Z(3)^0;"}, 6);
  assert_true(read_matrix(&matrix, &doc, &text, &ctx));
  assert_int_equal(matrix.rows, SIZE);
  limit_set(&ctx, &expansion_limit, expansion_limit.usual);
  document_clear(&doc);
  buffer_clear(&text);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_layout_gives_each_entry),
      cmocka_unit_test(a_late_mistake_has_its_own_place),
      cmocka_unit_test(a_large_file_may_name_and_scale_its_matrix),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
