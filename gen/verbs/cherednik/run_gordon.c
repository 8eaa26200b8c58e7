#include <inttypes.h>

#include "gen/areas/cherednik/gordon/answer.h"
#include "gen/areas/cherednik/gordon/emit.h"
#include "gen/areas/cherednik/gordon/partition.h"
#include "gen/areas/cherednik/gordon/print.h"
#include "gen/areas/cherednik/gordon/scaled.h"
#include "gen/areas/cherednik/gordon/schedule.h"
#include "gen/base/progress.h"
#include "gen/verbs/cherednik/gordon_verbs.h"

const limit gordon_exact_limit = {
    "exact-modules", 25000, 0,
    "order of the group times the square of its free parameters, for gordon --exact"};

const limit gordon_field_limit = {
    "exact-field", 100000000, 0,
    "order of the group times the square of the degree of its numbers, for gordon --exact"};

/* Each pivot is inverted, and an inverse is longer than its number by a factor near the degree. */
static bool check_exact_field(const study *run, context *ctx) {
  double order = fmpz_get_d(run->group.order), most = (double)limit_value(ctx, &gordon_field_limit);
  double degree = (double)run->base.space.field.numbers.degree;
  if (order * degree * degree > most) {
    scaled_values scaled;
    scaled_values_init(&scaled, &run->base.euler);
    degree = (double)scaled.field.numbers.degree;
    scaled_values_clear(&scaled);
  }
  return order * degree * degree <= most ||
         fail_limit(ctx, &gordon_field_limit,
                    "the numbers have degree %.0f, whose square times the order is %.0f", degree,
                    order * degree * degree);
}

/* Merging shards builds no module, and so is not bound by this. */
static bool check_exact_size(const study *run, context *ctx) {
  if (!run->job.is_exact) return true;
  if (run->finite) return finite_algebra_check_exact(run->finite, ctx);
  uint64_t variables = FLINT_MAX(run->base.space.field.parameter_count, 1);
  uint64_t size = variables * variables * fmpz_get_ui(run->group.order);
  if (size <= limit_value(ctx, &gordon_exact_limit)) return check_exact_field(run, ctx);
  return fail_limit(ctx, &gordon_exact_limit,
                    "the order of the group times the square of the free parameters is %" PRIu64,
                    size);
}

/* `generic` and `entries` are NULL in a shard, which only computes. */
static bool run_hyperplane(value *entries, study *run, const answer *generic, size_t index,
                           context *ctx) {
  const char *equation = run->hyperplanes.forms[index];
  locus part;
  if (!locus_init_hyperplane(&part, run, equation, ctx)) return false;
  part.number = index + 1;
  answer found;
  answer_init(&found, run);
  bool ok = schedule_modules(generic ? found.simples : NULL, run, &part, false, ctx) &&
            (!generic || answer_decompose(&found, &part, ctx));
  if (ok && generic) value_push(entries, answer_hyperplane_value(&found, generic, equation));
  answer_clear(&found);
  locus_clear(&part);
  return ok;
}

static bool run_hyperplanes(value *entries, study *run, const answer *generic, context *ctx) {
  bool ok = true;
  progress_begin(ctx, "hyperplanes", (double)run->hyperplanes.count);
  for (size_t i = 0; ok && i < run->hyperplanes.count; i++) {
    ok = run_hyperplane(entries, run, generic, i, ctx);
    progress_advance(ctx, 1);
  }
  progress_end(ctx);
  return ok;
}

static void set_status(value *result, const study *run) {
  const char *status = "probable", *method = "modular";
  if (run->job.is_exact || (run->finite && run->base.space.field.parameter_count == 0)) {
    status = "proved";
    method = "exact";
  } else if (run->store.keys.count == 0) {
    status = "proved";
    method = "smooth";
  }
  value_set(result, "status", value_string(status));
  value_set(result, "method", value_string(method));
}

/* Everything that follows from the simple modules of the study's own space. */
static bool find_result(value **result, study *run, answer *found, context *ctx) {
  if (!answer_decompose(found, &run->base, ctx)) return false;
  *result = answer_value(found);
  bool ok = (!run->job.partition || answer_compare(*result, found, run->job.partition, ctx)) &&
            (!run->job.has_hyperplanes ||
             run_hyperplanes(value_set(*result, "hyperplanes", value_list()), run, found, ctx));
  if (ok)
    set_status(*result, run);
  else
    value_free(*result);
  return ok;
}

static bool report_study(study *run, const request *req, context *ctx) {
  answer found;
  answer_init(&found, run);
  value *result = NULL;
  bool ok = schedule_modules(found.simples, run, &run->base, true, ctx) &&
            find_result(&result, run, &found, ctx);
  answer_clear(&found);
  return ok && report_result(req->out, result, &gordon_style, ctx);
}

static bool emit_study(study *run, const request *req, context *ctx) {
  if (run->job.has_hyperplanes)
    return fail(ctx, STATUS_INPUT, "--emit saves the modules of one space; choose it with --where");
  answer found;
  answer_init(&found, run);
  proved_modules modules;
  value *result = NULL;
  bool ok = proved_modules_init(&modules, found.simples, run, ctx) &&
            find_result(&result, run, &found, ctx);
  if (ok) {
    ok = emit_checker(req, run, &modules, result, ctx);
    value_free(result);
  }
  proved_modules_clear(&modules);
  answer_clear(&found);
  return ok;
}

static bool write_shard(study *run, context *ctx) {
  shard_writer writer;
  bool ok = schedule_modules(NULL, run, &run->base, true, ctx) &&
            (!run->job.has_hyperplanes || run_hyperplanes(NULL, run, NULL, ctx)) &&
            shard_begin(&writer, &REPORT_TO_PASS->sink, "cherednik", "gordon", run->shard,
                        gordon_job_value(&run->job, run->group_text), ctx);
  for (size_t n = run->shard.index; ok && n < run->store.keys.count; n += run->shard.count) {
    graded_class simple;
    module_store_get(&simple, &run->store, n);
    ok = shard_write(&writer, graded_value(&simple), ctx);
    graded_clear(&simple);
  }
  return ok && shard_end(&writer, ctx);
}

bool run_gordon(const request *req, context *ctx) {
  gordon_job job = gordon_job_of(req);
  study run;
  value *partition = NULL;
  bool ok = study_init(&run, &job, req, request_option(req, "checkpoint"), ctx) &&
            check_exact_size(&run, ctx) &&
            (!job.compare || partition_read(&partition, job.compare, run.characters,
                                            run.base.is_wanted, run.count, ctx));
  run.job.partition = partition;
  if (ok && req->emit)
    ok = emit_study(&run, req, ctx);
  else if (ok)
    ok = (req->shard.count ? write_shard(&run, ctx) : report_study(&run, req, ctx)) &&
         report_flush(req->out, ctx);
  if (ok) module_store_finish(&run.store);
  value_free(partition);
  study_clear(&run);
  return ok;
}

/* Shard i of n holds the modules i, i + n, ..., so taking turns puts them in order. */
static bool read_modules(value *modules, shard_reader *const *shards, size_t count, context *ctx) {
  for (size_t n = 0;; n++) {
    value *record;
    if (!shard_read(&record, shards[n % count], ctx)) return false;
    if (!record) return true;
    value_push(modules, record);
  }
}

bool merge_gordon(const request *req, const value *record, shard_reader *const *shards,
                  size_t count, context *ctx) {
  gordon_job job;
  if (!gordon_job_read(&job, record, ctx)) return false;
  study run;
  value *modules = value_list();
  bool ok = study_init(&run, &job, req, NULL, ctx) && read_modules(modules, shards, count, ctx);
  if (ok) {
    module_store_stay_in_memory(&run.store);
    run.given = modules;
    ok = report_study(&run, req, ctx);
  }
  value_free(modules);
  study_clear(&run);
  return ok;
}
