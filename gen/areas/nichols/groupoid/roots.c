#include "gen/areas/nichols/groupoid/roots.h"

#include "gen/areas/nichols/groupoid/exponents.h"
#include "runtime/sort.h"

bool braiding_roots_init(braiding_roots *roots, const braiding *q, context *ctx) {
  groupoid_plan plan;
  if (!groupoid_plan_init_braiding(&plan, q, ctx)) return false;
  groupoid_kernel compiled;
  bool ok = groupoid_kernel_load(&compiled, &plan, WITH_LYNDON_WORDS, ctx);
  if (ok) {
    compiled.functions.find_roots(&roots->walk, plan.start);
    walk_verdict verdict = roots->walk.verdict;
    roots->words =
        verdict == WALK_FINITE ? compiled.functions.find_lyndon_words(&roots->walk) : NULL;
    kernel_clear(&compiled.loaded);
    ok = verdict != WALK_OVERFLOW || fail_coordinate_overflow(ctx);
    if (!ok) braiding_roots_clear(roots);
  }
  groupoid_plan_clear(&plan);
  return ok;
}

void braiding_roots_clear(braiding_roots *roots) {
  lyndon_words_free(roots->words, roots->walk.length);
  root_walk_clear(&roots->walk);
}

static int by_word(const void *left, const void *right, void *closure) {
  const lyndon_word *words = closure;
  const lyndon_word *a = &words[*(const int *)left], *b = &words[*(const int *)right];
  for (int n = 0; n < a->length && n < b->length; n++)
    if (a->letters[n] != b->letters[n]) return a->letters[n] - b->letters[n];
  return a->length - b->length;
}

int *braiding_roots_lexicographic_order(const braiding_roots *roots) {
  int *order = allocate((size_t)roots->walk.length, sizeof *order);
  for (int k = 0; k < roots->walk.length; k++) order[k] = k;
  sort_with(order, (size_t)roots->walk.length, sizeof *order, by_word, roots->words);
  return order;
}
