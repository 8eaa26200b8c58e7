/* Work on a module, in steps that run side by side. A step has its own budget, and may look up the
   algebra's rows but not add any. */
#pragma once

#include "runtime/parallel.h"
#include "runtime/ring/spell_number.h"
#include "templates/cherednik/algebra/algebra.h"

enum { MATRIX_COUNT = 2 * RANK + GENERATORS, STEPS_OF_A_THREAD = 64 };

struct verma_module {
  algebra *h;
  int threads;
  int worker;              /* which of them has this copy of the module */
  size_t width, dimension; /* of W, and of the module */
  term_table monomials;
  number_speller *spellers; /* one for each thread */
  element *lowest;          /* [g * width + k]: g applied to vector k of W */
  element *columns;         /* [matrix * dimension + monomial * width + k] */
};

typedef void (*module_step)(const verma_module *m, size_t index, void *closure);

typedef struct {
  const verma_module *m;
  module_step step;
  void *closure;
  size_t first;
  work_budget *spent; /* by each step */
} step_batch;

static void run_step(void *closure, size_t index, int worker) {
  const step_batch *batch = closure;
  work_budget budget = {.most_terms = batch->m->h->budget->most_terms,
                        .progress = batch->m->h->budget->progress};
  algebra h = *batch->m->h;
  verma_module m = *batch->m;
  h.budget = &budget;
  h.is_shared = true;
  m.h = &h;
  m.worker = worker;
  batch->step(&m, batch->first + index, batch->closure);
  batch->spent[index] = budget;
}

static inline size_t batch_size(const verma_module *m) {
  return (size_t)m->threads * STEPS_OF_A_THREAD;
}

/* Runs the step on the indices from `first` to below `end`. Each counts as `weight`
   towards the progress. */
static void run_steps(const verma_module *m, module_step step, size_t first, size_t end,
                      void *closure, double weight) {
  work_budget *budget = m->h->budget;
  step_batch batch = {m, step, closure, first, allocate(batch_size(m), sizeof *batch.spent)};
  for (; batch.first < end && !budget->stop; batch.first += batch_size(m)) {
    size_t count = end - batch.first < batch_size(m) ? end - batch.first : batch_size(m);
    parallel_for(m->threads, count, run_step, &batch);
    for (size_t i = 0; i < count; i++) {
      budget->work += batch.spent[i].work;
      if (batch.spent[i].stop) budget->stop = batch.spent[i].stop;
    }
    if (!report_progress(budget->progress, weight * (double)count)) budget->stop = STOP_CANCELLED;
  }
  free(batch.spent);
}

/* The first monomial of a higher degree than this one. */
static size_t end_of_degree(const verma_module *m, size_t monomial) {
  const term *terms = m->monomials.terms;
  uint32_t degree = key_degree(terms[monomial].key, 0, RANK);
  while (monomial < m->monomials.count && key_degree(terms[monomial].key, 0, RANK) == degree)
    monomial++;
  return monomial;
}
