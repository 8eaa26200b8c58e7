/* The kernel: it gives the image of a polynomial under a word in the generators. Its functions are
   those of action_calls. */
#include "templates/reflection/print.h"
#include "templates/reflection/substitute.h"

workspace *action_open(const action_settings *settings);
void action_begin(workspace *w, progress_hook progress, line_failure *failure);
bool action_add(workspace *w, const expression *summand);
bool action_answer(workspace *w, buffer *out, const syllable *word, size_t length);
void action_close(workspace *w);

workspace *action_open(const action_settings *settings) {
  return workspace_new(settings);
}

void action_begin(workspace *w, progress_hook progress, line_failure *failure) {
  w->progress = progress;
  w->failure = failure;
  if (w->sum.total.count == 0) return;
  sum_clear(&w->sum);
  sum_start(&w->sum);
}

bool action_add(workspace *w, const expression *summand) {
  return add_summand(&w->sum, summand, w);
}

bool action_answer(workspace *w, buffer *out, const syllable *word, size_t length) {
  polynomial f = sum_finish(&w->sum);
  sum_start(&w->sum);
  bool ok = true;
  for (size_t i = length; ok && i-- > 0;) {
    int64_t order = (int64_t)ORDERS[word[i].generator], count = word[i].exponent % order;
    for (count += count < 0 ? order : 0; ok && count > 0; count--)
      ok = apply_generator(&f, (int)word[i].generator, w);
  }
  if (ok) print_image(out, &f, &w->speller);
  polynomial_clear(&f);
  return ok;
}

void action_close(workspace *w) {
  workspace_free(w);
}
