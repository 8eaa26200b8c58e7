#include <flint/flint.h>
#include <flint/fmpz_poly.h>
#include <unistd.h>

#include "gen/areas/coxeter/diagram.h"
#include "gen/areas/coxeter/emit.h"
#include "gen/areas/coxeter/listing.h"
#include "gen/base/progress.h"
#include "gen/verbs/coxeter/coxeter_verbs.h"
#include "runtime/parallel.h"

enum { TASKS_FOR_SHARDS = 1 << 16, TASKS_FOR_ONE_PROCESS = 1 << 11, LETTERS_HELD_BACK = 1 << 24 };

static bool read_lengths(enumeration *job, const request *req, const coxeter_matrix *matrix,
                         context *ctx) {
  size_t whole = coxeter_longest_length(matrix);
  if (whole == SIZE_MAX && !request_flag(req, "length"))
    return fail(ctx, STATUS_INPUT,
                "this group is infinite, so give the greatest length with --length N");
  int64_t shortest = 0, longest = (int64_t)whole;
  if (!request_integer(&longest, req, "length", 0, INT32_MAX, ctx) ||
      !request_integer(&shortest, req, "from", 0, longest, ctx))
    return false;
  job->shortest = (size_t)shortest;
  job->longest = request_flag(req, "count") ? (size_t)longest : FLINT_MIN((size_t)longest, whole);
  return !request_flag(req, "count") || job->longest <= limit_value(ctx, &growth_length_limit) ||
         fail_limit(ctx, &growth_length_limit, "the length is %zu", job->longest);
}

/* Subtrees differ greatly in size, so it takes many to share the work evenly. The cut depends on
   the job alone, since all its shards must agree on it. */
static void cut_into_tasks(enumeration *job, enumerator walk, uint64_t enough) {
  enum { LONGEST_TASK = 24 };
  uint64_t counts[LONGEST_TASK + 1] = {1};
  size_t length = 0;
  while (length < job->longest / 2 && length < LONGEST_TASK && counts[length] < enough) {
    length++;
    walk(&(enumeration){.shortest = length,
                        .longest = length,
                        .task_step = 1,
                        .counts = counts,
                        .table = job->table});
  }
  job->task_length = length;
}

typedef struct {
  enumerator walk;
  enumeration job;
  size_t parts;
  pthread_mutex_t lock;
} shared_count;

static void count_part(void *closure, size_t part, int worker) {
  (void)worker;
  shared_count *shared = closure;
  enumeration job = shared->job;
  job.first_task += part * job.task_step;
  job.task_step *= shared->parts;
  job.counts = allocate_aligned(job.longest + 1, sizeof *job.counts);
  shared->walk(&job);
  pthread_mutex_lock(&shared->lock);
  for (size_t n = 0; n <= job.longest; n++) shared->job.counts[n] += job.counts[n];
  pthread_mutex_unlock(&shared->lock);
  free(job.counts);
}

static value *count_elements(enumerator walk, enumeration job, const context *ctx) {
  job.counts = allocate_zeroed(job.longest + 1, sizeof *job.counts);
  shared_count shared = {walk, job, ctx->threads > 1 ? 4 * (size_t)ctx->threads + 1 : 1,
                         PTHREAD_MUTEX_INITIALIZER};
  parallel_for(ctx->threads, shared.parts, count_part, &shared);
  value *result = counts_value(job.counts, job.longest);
  free(job.counts);
  return result;
}

/* The numbers of elements of the first lengths, by the growth series. */
typedef struct {
  size_t known;
  double counts[1 << 11];
} forecast;

static void make_forecast(forecast *sizes, const coxeter_matrix *matrix, size_t longest) {
  fmpz_poly_q_t series;
  fmpz_poly_q_init(series);
  context ignored = context_branch(CONTEXT_TO_PASS);
  if (growth_series(series, matrix, &ignored)) {
    sizes->known = FLINT_MIN(longest + 1, sizeof sizes->counts / sizeof *sizes->counts);
    fmpz_poly_div_series(series->num, series->num, series->den, (slong)sizes->known);
    for (size_t n = 0; n < (size_t)series->num->length; n++)
      sizes->counts[n] = fmpz_get_d(series->num->coeffs + n);
  }
  fmpz_poly_q_clear(series);
}

static bool has_polynomial_growth(const coxeter_matrix *matrix) {
  for (node_set rest = all_nodes(matrix), component; take_component(&component, &rest, matrix);)
    if (!component_type(matrix, &component).letter) return false;
  return true;
}

/* A walk lists one length, and holds back as many more as fit a fixed room. */
static size_t end_of_walk(const forecast *sizes, size_t length) {
  double letters = 0;
  while (length + 1 < sizes->known &&
         (letters += (double)(length + 1) * sizes->counts[length + 1]) <= LETTERS_HELD_BACK)
    length++;
  return length;
}

static bool list_elements(enumerator walk, enumeration job, const request *req,
                          const forecast *sizes, shard_writer *shard, context *ctx) {
  element_listing listing = {.notation = notation_of(req->out->format),
                             .backwards = request_choice(req, "form"),
                             .shard = shard,
                             .ctx = ctx};
  job.visit = list_element;
  job.closure = &listing;
  if (isatty(STDOUT_FILENO)) job.progress = NULL;
  bool by_length = request_choice(req, "order") == 0;
  bool ok = shard || report_begin_lines(req->out, ctx);
  for (size_t longest = job.longest; ok && job.shortest <= longest;
       job.shortest = job.longest + 1) {
    if (by_length) job.longest = shard ? job.shortest : end_of_walk(sizes, job.shortest);
    if (by_length) listing_hold_back(&listing, job.shortest, job.longest);
    listing.pass = (int64_t)job.longest;
    ok = walk(&job);
    ok = listing_flush(&listing, ok);
  }
  return ok;
}

/* With exponential growth, the shorter lengths are a small part of a walk, so none is held back. */
static bool walk_job(enumerator walk, enumeration job, const request *req,
                     const coxeter_matrix *matrix, shard_writer *shard, context *ctx) {
  cut_into_tasks(&job, walk, shard ? TASKS_FOR_SHARDS : TASKS_FOR_ONE_PROCESS);
  forecast sizes = {0};
  bool is_polynomial = has_polynomial_growth(matrix);
  if (is_polynomial || isatty(STDERR_FILENO)) make_forecast(&sizes, matrix, job.longest);
  double total = 0;
  for (size_t n = job.shortest; n <= job.longest && job.longest < sizes.known; n++)
    total += sizes.counts[n];
  if (!is_polynomial) sizes.known = 0;
  progress_begin(ctx, "enumerating", total / (double)job.task_step);
  value *counts = request_flag(req, "count") ? count_elements(walk, job, ctx) : NULL;
  bool listed = !counts && list_elements(walk, job, req, &sizes, shard, ctx);
  progress_end(ctx);
  if (!counts) return listed;
  return shard ? shard_write(shard, counts, ctx) : report_result(req->out, counts, NULL, ctx);
}

static value *job_value(const request *req, const coxeter_matrix *matrix, const enumeration *job) {
  value *record = value_record();
  value_set(record, "coxeter_matrix", coxeter_matrix_value(matrix));
  value_set(record, "from", value_integer((int64_t)job->shortest));
  value_set(record, "length", value_integer((int64_t)job->longest));
  value_set(record, "count", value_bool(request_flag(req, "count")));
  value_set(record, "dictionary_order", value_bool(request_choice(req, "order")));
  value_set(record, "inverse_shortlex", value_bool(request_choice(req, "form")));
  return record;
}

static bool run_job(source *code, const request *req, lazy_table *table, enumeration job,
                    context *ctx) {
  job.first_task = req->shard.index;
  job.task_step = req->shard.count ? req->shard.count : 1;
  job.table = lazy_table_source(table);
  job.progress = PROGRESS_TO_PASS;
  source_include(code, "templates/coxeter/enumerate.c");
  kernel loaded = {0};
  shard_writer writer, *shard = req->shard.count ? &writer : NULL;
  bool ok = lazy_table_require(table, ctx) && kernel_load(&loaded, code, ctx);
  enumerator walk = ok ? (enumerator)kernel_find(&loaded, "enumerate_elements") : NULL;
  ok = ok &&
       (!shard || shard_begin(shard, &req->out->sink, "coxeter", "enumerate", req->shard,
                              job_value(req, table->matrix, &job), ctx)) &&
       walk_job(walk, job, req, table->matrix, shard, ctx) && (!shard || shard_end(shard, ctx));
  kernel_clear(&loaded);
  return ok;
}

static bool save_program_TO_REPLACE(source *code, const request *req, lazy_table *table,
                                    enumeration job, context *ctx) {
  emit_notation(code, req);
  source_define(code, "SHORTEST", (int64_t)job.shortest);
  source_define(code, "LONGEST", (int64_t)job.longest);
  source_define(code, "BY_LENGTH", request_choice(req, "order") == 0);
  source_define(code, "COUNT_ONLY", request_flag(req, "count"));
  source_include(code, "templates/coxeter/enumerate_main.c");
  return save_group_program(code, req, table, req->emit, "The elements up to a length", NULL, ctx);
}

bool run_coxeter_enumerate(const request *req, context *ctx) {
  coxeter_matrix matrix;
  if (!coxeter_matrix_read(&matrix, req->object, ctx)) return false;
  enumeration job = {0};
  bool ok = read_lengths(&job, req, &matrix, ctx);
  if (ok) {
    lazy_table table;
    lazy_table_init(&table, &matrix, req->emit != NULL);
    source code;
    source_init(&code, ctx);
    emit_group(&code, &table);
    ok = (req->emit ? save_program_TO_REPLACE : run_job)(&code, req, &table, job, ctx);
    source_clear(&code);
    lazy_table_clear(&table);
  }
  coxeter_matrix_clear(&matrix);
  return ok;
}
