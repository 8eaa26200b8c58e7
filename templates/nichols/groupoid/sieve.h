/* One step of a scan: tasks offer diagrams of one rank, and each thread keeps the canonical ones
   whose root system is finite. */
#pragma once

#include "runtime/parallel.h"
#include "runtime/piece.h"
#include "templates/nichols/groupoid/canonical.h"

typedef struct {
  diagram_batch batch;
  diagram_list kept;
  const uint8_t *entries;
  size_t most;
  bool takes_any_numbering, is_cancelled;
} sieve;

PIECE void sift_batch(sieve *s) {
  int rank = s->kept.rank;
  classify_batch(&s->batch, rank, root_bound(rank), s->entries);
  static const lane NONE[LANES] = {0};
  if (memcmp(s->batch.roots, NONE, sizeof NONE) == 0) s->batch.count = 0;
  for (int n = 0; n < s->batch.count; n++) {
    if (!s->batch.roots[n]) continue;
    scan_label labels[LABELS] = {0};
    for (int l = 0, total = label_count(rank); l < total; l++) labels[l] = s->batch.labels[l][n];
    int symmetries = s->takes_any_numbering ? 1 : canonical_symmetries(labels, rank);
    if (symmetries) diagram_list_add(&s->kept, labels, s->batch.roots[n], symmetries);
  }
  s->batch.count = 0;
}

static inline void offer_diagram(sieve *s, const scan_label *labels) {
  for (int l = 0, n = s->batch.count, total = label_count(s->kept.rank); l < total; l++)
    s->batch.labels[l][n] = (lane)labels[l];
  if (++s->batch.count >= LANES) sift_batch(s);
}

typedef struct {
  const scan_job *job;
  const uint8_t *entries;
  int rank;
  size_t tasks, tasks_in_a_report;
  void (*offer)(sieve *s, const void *closure, size_t task);
  const void *closure;
  bool takes_any_numbering; /* and then it is not shared among shards */

  size_t first, step, share; /* this shard's tasks */
  sieve *sieves;
} scan_step;

/* Threads take tasks in runs, since one may be short. */
enum { MOST_RUNS = 4096 };

/* In a pruned scan, each step takes about twice as long as the last. */
static inline bool report_tasks(const scan_step *step, size_t tasks) {
  const scan_job *job = step->job;
  double part = job->prunes ? 0.5 / (double)(UINT64_C(1) << (job->rank - step->rank)) : 1;
  return report_progress(job->progress, part * (double)tasks / (double)step->share);
}

PIECE void run_tasks(void *closure, size_t run, int worker) {
  const scan_step *step = closure;
  sieve *s = &step->sieves[worker];
  size_t length = (step->share + MOST_RUNS - 1) / MOST_RUNS, done = 0;
  for (size_t n = run * length; done < length && n < step->share; n++) {
    if (s->kept.count > s->most || s->is_cancelled) return;
    step->offer(s, step->closure, step->first + n * step->step);
    if (++done % step->tasks_in_a_report == 0)
      s->is_cancelled = !report_tasks(step, step->tasks_in_a_report);
  }
  s->is_cancelled = !report_tasks(step, done % step->tasks_in_a_report);
}

/* The list is sorted, so it does not depend on the threads. False if it is too long, or if the work
 * is cancelled. */
PIECE bool run_step(diagram_list *found, scan_step step) {
  const scan_job *job = step.job;
  bool is_shared = step.rank == job->rank && !step.takes_any_numbering;
  step.first = is_shared ? job->first_task : 0;
  step.step = is_shared ? job->task_step : 1;
  step.share = step.tasks > step.first ? (step.tasks - step.first - 1) / step.step + 1 : 0;
  step.sieves = allocate_aligned((size_t)job->threads, sizeof *step.sieves);
  for (sieve *s = step.sieves; s < step.sieves + job->threads; s++) {
    s->kept.rank = step.rank;
    s->entries = step.entries;
    s->most = job->most;
    s->takes_any_numbering = step.takes_any_numbering;
  }
  parallel_for(job->threads, step.share < MOST_RUNS ? step.share : MOST_RUNS, run_tasks, &step);

  for (sieve *s = step.sieves; s < step.sieves + job->threads; s++) sift_batch(s);
  *found = step.sieves[0].kept;
  for (sieve *s = step.sieves + 1; s < step.sieves + job->threads; s++) {
    for (size_t n = 0; n < s->kept.count; n++)
      diagram_list_add(found, diagram_at(&s->kept, n), record_field(&s->kept, n, RECORD_ROOTS),
                       record_field(&s->kept, n, RECORD_COUNT));
    free(s->kept.records);
  }
  free(step.sieves);
  if (found->count > job->most || !scan_goes_on(job)) return false;
  diagram_list_sort(found);
  return true;
}
