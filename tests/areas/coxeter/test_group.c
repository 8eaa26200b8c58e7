/* A coxeter_group, on arrays of letters. */
#include "gen/areas/coxeter/group.h"
#include "tests/areas/coxeter/samples.h"
#include "tests/support/support.h"

static void open_group(coxeter_group *group, const char *name, context *ctx) {
  coxeter_matrix matrix;
  assert_true(coxeter_matrix_read(&matrix, name, ctx));
  assert_true(coxeter_group_init(group, &matrix, ctx));
  coxeter_matrix_clear(&matrix);
}

static void small_questions_have_their_answers(void **state) {
  (void)state;
  context ctx = test_context();
  coxeter_group group;
  open_group(&group, "A3", &ctx);
  uint8_t letters[] = {3, 2, 1, 3, 2, 3, 1, 1};
  size_t length = 8;
  assert_true(coxeter_reduce(letters, &length, &group, FORM_SHORTLEX, &ctx));
  assert_int_equal(length, 6);
  assert_memory_equal(letters, "\1\2\1\3\2\1", 6);
  assert_true(coxeter_reduce(letters, &length, &group, FORM_INVERSE_SHORTLEX, &ctx));
  assert_memory_equal(letters, "\1\2\3\1\2\1", 6);

  bool left[3], right[3], is_below;
  const uint8_t u[] = {2, 1, 3}, bad[] = {1, 4};
  assert_true(coxeter_descents(left, right, &group, u, 3, &ctx));
  assert_memory_equal(left, "\0\1\0", 3);
  assert_memory_equal(right, "\1\0\1", 3);
  assert_true(coxeter_bruhat_below(&is_below, &group, u, 3, letters, 6, &ctx) && is_below);
  assert_true(coxeter_bruhat_below(&is_below, &group, u, 2, letters, 3, &ctx) && !is_below);
  assert_true(coxeter_bruhat_below(&is_below, &group, NULL, 0, NULL, 0, &ctx) && is_below);
  assert_false(coxeter_bruhat_below(&is_below, &group, u, 3, bad, 2, &ctx));
  assert_contains(ctx.message, "word 2, letter 2: there is no generator 4");
  coxeter_group_clear(&group);
}

static void a_batch_agrees_with_single_words(void **state) {
  (void)state;
  enum { WORDS = 700, LONGEST = 300 };
  static uint8_t batch[WORDS][LONGEST], single[WORDS][LONGEST];
  static const char *const NAMES[] = {"E8", "[5,3,3,5]", "[3,7,2,7,3]"};
  context ctx = test_context();
  random_stream stream = random_start(1, 0);
  for (size_t k = 0; k < sizeof NAMES / sizeof *NAMES; k++) {
    coxeter_group group;
    open_group(&group, NAMES[k], &ctx);
    uint8_t *words[WORDS];
    size_t lengths[WORDS], single_lengths[WORDS];
    for (size_t i = 0; i < WORDS; i++) {
      words[i] = batch[i];
      lengths[i] = single_lengths[i] = random_below(&stream, LONGEST);
      for (size_t j = 0; j < lengths[i]; j++)
        batch[i][j] = single[i][j] = (uint8_t)(1 + random_below(&stream, (uint64_t)group.rank));
    }
    assert_true(coxeter_reduce_many(words, lengths, WORDS, &group, FORM_SHORTLEX, &ctx));
    for (size_t i = 0; i < WORDS; i++) {
      assert_true(coxeter_reduce(single[i], &single_lengths[i], &group, FORM_SHORTLEX, &ctx));
      assert_int_equal(lengths[i], single_lengths[i]);
      assert_memory_equal(batch[i], single[i], lengths[i]);
    }
    coxeter_group_clear(&group);
  }
}

/* The powers of a Coxeter element of an infinite group are reduced. */
static void a_group_outlasts_limits_and_cancelling(void **state) {
  (void)state;
  enum { LENGTH = 3 << 20 };
  context ctx = test_context();
  coxeter_group group;
  open_group(&group, "[3,10000]", &ctx);
  uint8_t *letters = allocate(LENGTH, 1);
  for (size_t i = 0; i < LENGTH; i++) letters[i] = (uint8_t)(1 + i % 3);
  size_t length = LENGTH, few = 30;
  limit_set(&ctx, &root_table_limit, 100);
  assert_false(coxeter_reduce(letters, &few, &group, FORM_SHORTLEX, &ctx));
  assert_int_equal(ctx.status, STATUS_LIMIT);
  limit_set(&ctx, &root_table_limit, root_table_limit.usual);
  for (int has_table = 0; has_table < 2; has_table++) {
    ctx.shared->is_cancelled = true;
    assert_false(coxeter_reduce(letters, &length, &group, FORM_SHORTLEX, &ctx));
    assert_int_equal(ctx.status, STATUS_CANCELLED);
    ctx.shared->is_cancelled = false;
    assert_true(coxeter_reduce(letters, &length, &group, FORM_SHORTLEX, &ctx));
    assert_int_equal(length, LENGTH);
  }
  free(letters);
  coxeter_group_clear(&group);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_questions_have_their_answers),
      cmocka_unit_test(a_batch_agrees_with_single_words),
      cmocka_unit_test(a_group_outlasts_limits_and_cancelling),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
