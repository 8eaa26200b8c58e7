/* What one thread needs, and the limits on its work. */
#pragma once

#include "runtime/piece.h"
#include "runtime/ring/spell_number.h"
#include "templates/reflection/polynomial.h"

#define STEP_COUNT (sizeof STEPS / sizeof *STEPS)

struct workspace {
  const action_settings *settings;
  polynomial constants[STEP_COUNT]; /* of the steps; each is read when it is first used */
  hash_index lines;                 /* of a shear */
  number_speller speller;

  /* Of the line at hand. */
  running_sum sum;
  line_failure *failure;
  progress_hook progress;
  size_t unreported_work; /* in terms */
};

static workspace *workspace_new(const action_settings *settings) {
  workspace *w = allocate_zeroed(1, sizeof *w);
  w->settings = settings;
  number_speller_init(&w->speller, &FIELD);
  sum_start(&w->sum);
  return w;
}

static void workspace_free(workspace *w) {
  for (size_t i = 0; i < STEP_COUNT; i++) polynomial_clear(&w->constants[i]);
  hash_index_clear(&w->lines);
  number_speller_clear(&w->speller);
  sum_clear(&w->sum);
  free(w);
}

/* Counts work on so many terms. False if the answer is no longer wanted. */
static bool work_goes_on(workspace *w, size_t terms) {
  enum { TERMS_BETWEEN_REPORTS = 1 << 14 };
  w->unreported_work += terms + 1;
  if (w->unreported_work < TERMS_BETWEEN_REPORTS) return true;
  w->unreported_work = 0;
  return report_progress(w->progress, 0) || line_refuse(w->failure, 1, "the line was cancelled");
}

static bool degree_fits(workspace *w, size_t column, uint64_t degree) {
  size_t most = w->settings->most_degree;
  return degree <= most ||
         line_refuse_limit(w->failure, column, "polynomial-degree", most,
                           "a degree or exponent reaches %llu", (unsigned long long)degree);
}

static bool terms_fit(workspace *w, size_t column, size_t count) {
  size_t most = w->settings->most_terms;
  return count <= most || line_refuse_limit(w->failure, column, "polynomial-terms", most,
                                            "the number of terms reaches %zu", count);
}

/* a = a b. After a failure, a is only a part of the product. */
PIECE bool polynomial_multiply(polynomial *a, const polynomial *b, workspace *w, size_t column) {
  running_sum sum;
  sum_start(&sum);
  bool ok = true;
  for (size_t i = 0; ok && i < a->count; i++) {
    sum_add(&sum, a->terms + i, a->denominator, b);
    ok = terms_fit(w, column, sum.total.count) && work_goes_on(w, b->count);
  }
  polynomial_clear(a);
  *a = sum_finish(&sum);
  return ok;
}
