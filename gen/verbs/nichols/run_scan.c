#include <math.h>

#include "gen/areas/nichols/groupoid/question.h"
#include "gen/areas/nichols/groupoid/scan_shape.h"
#include "gen/base/progress.h"
#include "gen/base/stage.h"
#include "gen/io/read/json_value.h"
#include "gen/verbs/nichols/groupoid_verbs.h"
#include "templates/nichols/groupoid/write_scan.h"

const limit scan_size_limit = {"scan-size", 200000000, 0,
                               "labels in all the finite diagrams of one rank"};

const limit scan_trials_limit = {"scan-trials", UINT64_C(10000000000000), UINT64_C(1) << 62,
                                 "diagrams that a scan tries with --no-prune"};

enum { DIAGRAMS_IN_A_RECORD = 1024 };

static double all_diagrams(scan_shape shape) {
  return pow(shape.order, label_count(shape.rank));
}

/* The finite diagrams up to renumbering are at least these. Let -1 be a label, and let b labels not
   be 1 or -1, and c not be fourth roots of 1. A chain of super type A has any of the b as its
   parameter, and any set of vertices -1. With the three ways to end it that give the types B, C and
   D, that makes (3b + c) 2^(r - 1) diagrams. In rank 3, D(2,1;alpha) has two parameters,
   which give about b^2/2 chains and b^2/6 triangles. */
static double fewest_diagrams(int rank, int order) {
  if (order % 2 || rank < 3) return 0;
  double b = order - 2, c = order % 4 ? b : b - 2;
  return rank == 3 ? 2 * b * b / 3 : ldexp(3 * b + c, rank - 1);
}

/* Only the last rank is divided among shards. */
static bool is_surely_too_large(scan_shape shape, const scan_job *job) {
  for (int rank = 1; rank <= shape.rank; rank++)
    if (fewest_diagrams(rank, shape.order) >
        (double)job->most * (double)(rank == shape.rank ? job->task_step : 1))
      return true;
  return false;
}

static bool load_scan(kernel *loaded, scan_shape shape, bool scans, bool finds_classes,
                      context *ctx) {
  source code;
  source_init(&code, ctx);
  code.optimization = "-O2";
  emit_scan_shape(&code, shape);
  source_include(&code, "templates/nichols/groupoid/scan.c");
  if (scans) source_export(&code, "scan_diagrams");
  if (finds_classes) source_export(&code, "find_classes");
  bool ok = kernel_load(loaded, &code, ctx);
  source_clear(&code);
  return ok;
}

/* The kernel is NULL unless the classes are wanted. */
static bool report_scan(const request *req, scan_shape shape, const diagram_list *found,
                        const kernel *loaded, context *ctx) {
  size_t class_count = 0;
  diagram_class *classes =
      loaded ? ((class_finder)kernel_find(loaded, "find_classes"))(&class_count, found) : NULL;
  if (loaded && !classes)
    return fail(ctx, STATUS_FAILED, "a check failed: a reflection of a finite diagram is missing");
  stage_enter(ctx, STAGE_REPORT);
  buffer text = {0};
  writer w = scan_writer(&text, notation_of_request(req), shape.order);
  write_scan(&w, found, classes, class_count);
  bool ok = report_and_clear(req->out, &text, ctx);
  free(classes);
  return ok;
}

/* A record of the shard is a list of diagrams, each as the numbers of its record in memory. */
static bool write_shard(const request *req, scan_shape shape, const diagram_list *found,
                        context *ctx) {
  value *job = value_record();
  value_set(job, "rank", value_integer(shape.rank));
  value_set(job, "order", value_integer(shape.order));
  value_set(job, "list", value_bool(request_flag(req, "list")));
  value_set(job, "pruning", value_bool(!request_flag(req, "no-prune")));
  shard_writer shard;
  bool ok = shard_begin(&shard, &req->out->sink, "nichols", "scan", req->shard, job, ctx);
  for (size_t n = 0; ok && n < found->count;) {
    value *record = value_list();
    for (; n < found->count && record->count < DIAGRAMS_IN_A_RECORD; n++) {
      value *numbers = value_push(record, value_list());
      for (size_t l = 0; l < record_length(shape.rank); l++)
        value_push(numbers, value_integer(diagram_at(found, n)[l]));
    }
    ok = shard_write(&shard, record, ctx);
  }
  return ok && shard_end(&shard, ctx);
}

static bool save_program_TO_REPLACE(const request *req, scan_shape shape, const scan_job *job,
                                    context *ctx) {
  source code;
  source_init(&code, ctx);
  emit_scan_shape(&code, shape);
  emit_result_notation(&code, req);
  source_define(&code, "PRUNES", job->prunes);
  source_define(&code, "LISTS", request_flag(req, "list"));
  source_define(&code, "MOST_DIAGRAMS", (int64_t)job->most);
  source_include(&code, "templates/nichols/groupoid/scan_main.c");
  bool saved = save_classifier(&code, req, shape, "The finite Dynkin diagrams", ctx);
  source_clear(&code);
  return saved;
}

static bool fail_size(scan_shape shape, context *ctx) {
  return fail_limit(ctx, &scan_size_limit, "rank %d and order %d have too many finite diagrams",
                    shape.rank, shape.order);
}

bool run_nichols_scan(const request *req, context *ctx) {
  scan_shape shape;
  if (req->object)
    return fail(ctx, STATUS_INPUT,
                "a scan takes only --rank and --order; `weylc nichols classify` takes matrices");
  if (!scan_shape_read(&shape, req, ctx)) return false;
  scan_job job = {.rank = shape.rank,
                  .threads = ctx->threads,
                  .prunes = !request_flag(req, "no-prune"),
                  .first_task = req->shard.index,
                  .task_step = req->shard.count ? req->shard.count : 1,
                  .most = limit_value(ctx, &scan_size_limit) / record_length(shape.rank),
                  .progress = PROGRESS_TO_PASS};
  if (!job.prunes && all_diagrams(shape) > (double)limit_value(ctx, &scan_trials_limit))
    return fail_limit(ctx, &scan_trials_limit, "there are %d^%d diagrams", shape.order,
                      label_count(shape.rank));
  if (is_surely_too_large(shape, &job)) return fail_size(shape, ctx);
  if (req->emit) return save_program_TO_REPLACE(req, shape, &job, ctx);

  kernel loaded;
  const kernel *lister = request_flag(req, "list") && !req->shard.count ? &loaded : NULL;
  if (!load_scan(&loaded, shape, true, lister != NULL, ctx)) return false;
  diagram_list found;
  progress_begin(ctx, "scanning", 1);
  bool ok = ((diagram_scanner)kernel_find(&loaded, "scan_diagrams"))(&found, &job) ||
            fail_size(shape, ctx);
  progress_end(ctx);
  ok = ok && (req->shard.count ? write_shard(req, shape, &found, ctx)
                               : report_scan(req, shape, &found, lister, ctx));
  free(found.records);
  kernel_clear(&loaded);
  return ok;
}

static bool take_integer(int *number, const value *v, int least, int most) {
  if (!json_is_integer(v, least, most)) return false;
  *number = (int)v->integer;
  return true;
}

static bool add_diagram(diagram_list *found, const value *numbers, int order) {
  if (numbers->kind != VALUE_LIST || numbers->count != record_length(found->rank)) return false;
  scan_label labels[MOST_SCANNED_RANK * (MOST_SCANNED_RANK + 1) / 2];
  int count = label_count(found->rank), label, roots, symmetries;
  for (int l = 0; l < count; l++) {
    if (!take_integer(&label, numbers->items[l], 0, order - 1)) return false;
    labels[l] = (scan_label)label;
  }
  if (!take_integer(&roots, numbers->items[count + RECORD_ROOTS], 1, root_bound(found->rank)) ||
      !take_integer(&symmetries, numbers->items[count + RECORD_COUNT], 1, UINT16_MAX))
    return false;
  diagram_list_add(found, labels, roots, symmetries);
  return true;
}

static bool read_shard(diagram_list *found, shard_reader *shard, int order, context *ctx) {
  for (value *record; shard_read(&record, shard, ctx);) {
    if (!record) return true;
    bool ok = record->kind == VALUE_LIST;
    for (size_t n = 0; ok && n < record->count; n++)
      ok = add_diagram(found, record->items[n], order);
    value_free(record);
    if (!ok)
      return fail(ctx, STATUS_INPUT, "a shard holds something that is no diagram of its job");
  }
  return false;
}

bool merge_nichols_scan(const request *req, const value *job, shard_reader *const *shards,
                        size_t count, context *ctx) {
  scan_shape shape;
  const value *lists = value_get(job, "list");
  if (!take_integer(&shape.rank, value_get(job, "rank"), 1, MOST_SCANNED_RANK) ||
      !take_integer(&shape.order, value_get(job, "order"), 1, MOST_SCANNED_ORDER) || !lists ||
      lists->kind != VALUE_BOOL)
    return fail(ctx, STATUS_INPUT, "the shards' job is no scan");
  diagram_list found = {.rank = shape.rank};
  bool ok = true;
  for (size_t n = 0; ok && n < count; n++) ok = read_shard(&found, shards[n], shape.order, ctx);
  diagram_list_sort(&found);
  kernel loaded = {0};
  if (ok && lists->integer) ok = load_scan(&loaded, shape, false, true, ctx);
  ok = ok && report_scan(req, shape, &found, lists->integer ? &loaded : NULL, ctx);
  kernel_clear(&loaded);
  free(found.records);
  return ok;
}
