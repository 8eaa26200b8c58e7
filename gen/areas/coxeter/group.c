#include "gen/areas/coxeter/group.h"

#include "gen/areas/coxeter/emit.h"
#include "gen/areas/coxeter/labels.h"
#include "gen/base/progress.h"

/* Fewer words are done before anybody could hear of their progress. */
enum { WORDS_IN_A_TASK = 1 << 10 };

bool coxeter_group_init(coxeter_group *group, const coxeter_matrix *matrix, context *ctx) {
  *group = (coxeter_group){.rank = matrix->rank};
  if (!check_unlabelled(matrix, "a word that is an array", ctx)) return false;
  lazy_table_init(&group->table, matrix, false, ctx);
  source code;
  source_init(&code, ctx);
  emit_word_prelude(&code, &group->table, true);
  source_include(&code, "templates/coxeter/word_arrays.h");
  source_export(&code, "reduce_arrays");
  source_export(&code, "find_descents");
  source_export(&code, "compare_in_bruhat_order");
  bool is_loaded = kernel_load(&group->loaded, &code, ctx);
  source_clear(&code);
  if (!is_loaded) {
    lazy_table_clear(&group->table);
    return false;
  }
  group->reduce = (array_reducer)kernel_find(&group->loaded, "reduce_arrays");
  group->find_descents = (descent_finder)kernel_find(&group->loaded, "find_descents");
  group->compare = (bruhat_comparer)kernel_find(&group->loaded, "compare_in_bruhat_order");
  return true;
}

void coxeter_group_clear(coxeter_group *group) {
  kernel_clear(&group->loaded);
  lazy_table_clear(&group->table);
}

/* The task counts words, so the letters of a long one only show that it is alive. */
static bool pass_letters(const void *ctx, double letters) {
  (void)letters;
  return progress_advance(ctx, 0);
}

static reduction_settings settings_for(table_user *user, normal_form form) {
  return (reduction_settings){
      form == FORM_INVERSE_SHORTLEX, lazy_table_source(user), {pass_letters, user->ctx}};
}

/* Says why the kernel did not finish with these words. */
static bool fail_on_words(words_outcome outcome, const uint8_t *const *words, const size_t *lengths,
                          size_t count, int rank, context *ctx) {
  for (size_t k = 0; outcome == WORDS_BAD_LETTER && k < count; k++)
    for (size_t i = 0; i < lengths[k]; i++)
      if (words[k][i] < 1 || words[k][i] > rank)
        return fail(ctx, STATUS_INPUT,
                    "word %zu, letter %zu: there is no generator %d; they are 1 to %d", k + 1,
                    i + 1, words[k][i], rank);
  return fail_for_table(ctx);
}

bool coxeter_reduce_many(uint8_t *const *words, size_t *lengths, size_t count, coxeter_group *group,
                         normal_form form, context *ctx) {
  table_user user = {&group->table, ctx};
  reduction_settings settings = settings_for(&user, form);
  if (count >= WORDS_IN_A_TASK) progress_begin(ctx, "reducing words", (double)count);
  words_outcome outcome = group->reduce(words, lengths, count, &settings);
  if (count >= WORDS_IN_A_TASK) progress_end(ctx);
  return outcome == WORDS_DONE ||
         fail_on_words(outcome, (const uint8_t *const *)words, lengths, count, group->rank, ctx);
}

bool coxeter_reduce(uint8_t *letters, size_t *length, coxeter_group *group, normal_form form,
                    context *ctx) {
  return coxeter_reduce_many(&letters, length, 1, group, form, ctx);
}

bool coxeter_descents(bool *left, bool *right, coxeter_group *group, const uint8_t *letters,
                      size_t length, context *ctx) {
  table_user user = {&group->table, ctx};
  reduction_settings settings = settings_for(&user, FORM_SHORTLEX);
  words_outcome outcome = group->find_descents(left, right, letters, length, &settings);
  return outcome == WORDS_DONE || fail_on_words(outcome, &letters, &length, 1, group->rank, ctx);
}

bool coxeter_bruhat_below(bool *is_below, coxeter_group *group, const uint8_t *u, size_t u_length,
                          const uint8_t *w, size_t w_length, context *ctx) {
  table_user user = {&group->table, ctx};
  reduction_settings settings = settings_for(&user, FORM_SHORTLEX);
  words_outcome outcome = group->compare(is_below, u, u_length, w, w_length, &settings);
  return outcome == WORDS_DONE ||
         fail_on_words(outcome, (const uint8_t *[]){u, w}, (size_t[]){u_length, w_length}, 2,
                       group->rank, ctx);
}
