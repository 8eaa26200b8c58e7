/* Words whose roots walk far, beside insertion with no shortcuts. */
#include "gen/areas/coxeter/table.h"
#include "runtime/random.h"
#include "tests/support/support.h"

enum { LETTERS = 5000, WORDS = 6 };

/* Unless it `may_grow`, a word stays as it is if s is no descent. */
static void multiply(word *w, int s, bool may_grow, const minroot_table *table) {
  uint32_t root = (uint32_t)s, letter = root;
  size_t spot = w->length;
  for (size_t i = w->length; i-- > 0 && root != MINROOT_LOCKED;) {
    root = minroot_row(table, root)[w->letters[i]];
    if (root < w->letters[i]) spot = i, letter = root;
    if (root != MINROOT_NEGATIVE) continue;
    memmove(w->letters + i, w->letters + i + 1, --w->length - i);
    return;
  }
  if (!may_grow) return;
  memmove(w->letters + spot + 1, w->letters + spot, w->length++ - spot);
  w->letters[spot] = (uint8_t)letter;
}

static void print_word(buffer *out, word w, char end) {
  for (size_t i = 0; i < w.length; i++) buffer_printf(out, i ? " %d" : "%d", w.letters[i] + 1);
  buffer_putc(out, end);
}

/* Powers of random words in the first `usual` generators, with a few other letters between them. */
static void choose_word(word *w, random_stream *stream, int usual, int rank) {
  for (w->length = 0; w->length < LETTERS;) {
    size_t period = usual + 2 * random_below(stream, 3), run = random_below(stream, LETTERS / 3);
    size_t start = random_below(stream, (uint64_t)usual);
    if (w->length == 0 || random_below(stream, 4) == 0)
      w->letters[w->length++] = (uint8_t)(usual + random_below(stream, (uint64_t)(rank - usual)));
    for (size_t i = 0; i < run && w->length < LETTERS; i++, w->length++)
      w->letters[w->length] = i < (size_t)usual ? (uint8_t)((start + i) % usual)
                              : i < period      ? (uint8_t)random_below(stream, (uint64_t)usual)
                                                : w->letters[w->length - period];
    for (size_t i = 0; i < (size_t)usual && w->length + 1 < LETTERS; i++)
      w->letters[w->length++] = (uint8_t)random_below(stream, (uint64_t)usual);
  }
}

static word normal_form(word w, size_t from, const minroot_table *table) {
  word form = {allocate(w.length, 1), 0};
  for (size_t i = from; i < w.length; i++) multiply(&form, w.letters[i], true, table);
  return form;
}

/* It overwrites the words. */
static const char *relation(word u, word w, const minroot_table *table) {
  const char *sign = u.length < w.length ? "<" : u.length > w.length ? ">" : "=";
  word lower = *sign == '>' ? w : u, upper = *sign == '>' ? u : w;
  while (upper.length > 0) multiply(&lower, upper.letters[--upper.length], false, table);
  return lower.length == 0 ? sign : "incomparable";
}

static void assert_agrees(const char *group, int usual, const char *compiler) {
  coxeter_matrix matrix;
  minroot_table table;
  context ctx = test_context();
  assert_true(coxeter_matrix_read(&matrix, group, &ctx));
  assert_true(minroot_table_init(&table, &matrix, NULL, NULL, &ctx));
  random_stream stream = random_start(11, (uint64_t)usual);
  buffer words = {0}, forms = {0}, pairs = {0}, relations = {0};
  uint8_t letters[LETTERS];
  for (int k = 0; k < WORDS; k++) {
    word w = {letters, 0};
    choose_word(&w, &stream, usual, matrix.rank);
    word form = normal_form(w, 0, &table), tail = normal_form(w, (size_t)1 << 2 * k, &table);
    print_word(&words, w, '\n');
    print_word(&forms, form, '\n');
    print_word(&pairs, tail, ';');
    print_word(&pairs, form, '\n');
    buffer_printf(&relations, "%s\n", relation(tail, form, &table));
    free(form.letters), free(tail.letters);
  }
  write_file("words", words.data);
  write_file("pairs", pairs.data);
  assert_string_equal(output_of("weylc coxeter reduce '%s' --backend %s < words", group, compiler),
                      forms.data);
  assert_string_equal(output_of("weylc coxeter bruhat '%s' --backend %s < pairs", group, compiler),
                      relations.data);
  buffer_clear(&words), buffer_clear(&forms), buffer_clear(&pairs), buffer_clear(&relations);
  minroot_table_clear(&table);
  coxeter_matrix_clear(&matrix);
}

static void words_in_affine_parabolic_subgroups(void **state) {
  (void)state;
  assert_agrees("[[1,3,3,2],[3,1,3,2],[3,3,1,7],[2,2,7,1]]", 3, "tcc");
  assert_agrees("[4,3,3,4,9]", 5, "tcc");
  assert_agrees("[inf,2,inf,7]", 4, "tcc");
}

/* The second table is too large to compile. */
static void words_in_large_dihedral_subgroups(void **state) {
  (void)state;
  assert_agrees("[701,3]", 2, "tcc");
  assert_agrees("[[1,1500,2,2],[1500,1,3,2],[2,3,1,400000],[2,2,400000,1]]", 2, "cc");
}

/* Each would take minutes if a root walked letter by letter. */
static void long_walks_are_not_quadratic(void **state) {
  (void)state;
  assert_string_equal(output_of("weylc coxeter length '[[1,3,3,2],[3,1,3,2],[3,3,1,7],[2,2,7,1]]' "
                                "'4 (1 2 3)^166665 (1 2 1 3)^125001'"),
                      "1000000\n");
  assert_string_equal(output_of("weylc coxeter length 'I2(100000)' '(1 2)^60000'"), "80000\n");
  assert_string_equal(output_of("weylc coxeter bruhat A~2 '(1 2 3)^30000' '(3 2 1)^100000'"),
                      "<\n");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(words_in_affine_parabolic_subgroups),
      cmocka_unit_test(words_in_large_dihedral_subgroups),
      cmocka_unit_test(long_walks_are_not_quadratic),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
