/* roots --cartan */
#include <flint/fmpz_vec.h>

#include "gen/areas/coxeter/emit.h"
#include "gen/areas/coxeter/root_estimate.h"
#include "gen/base/progress.h"
#include "gen/compiler/emit/program.h"
#include "gen/verbs/coxeter/coxeter_verbs.h"

const limit real_roots_limit = {"real-roots", 1 << 28, 0,
                                "real roots counted; one that is listed counts 256 times"};

enum { COST_OF_LISTING = 256 };

/* The roots that were found, by depth. A root's coordinates follow from its parent's, which is the
   last root that was seen at the depth before. */
typedef struct {
  const cartan_matrix *matrix;
  value *by_depth;
  fmpz *chain; /* `rank` coordinates for each depth */
  size_t capacity, depth;
} root_list;

static void list_root(void *closure, word path) {
  root_list *list = closure;
  int rank = list->matrix->rank, s = path.letters[path.length - 1];
  if (path.length > list->depth) {
    list->chain = grow(list->chain, &list->capacity, ++list->depth * rank, sizeof(fmpz));
    for (int t = 0; t < rank; t++) fmpz_init(list->chain + (list->depth - 1) * rank + t);
    value_push(list->by_depth, value_list());
  }
  fmpz *root = list->chain + (path.length - 1) * rank;
  if (path.length == 1) {
    _fmpz_vec_zero(root, rank);
    fmpz_one(root + s);
  } else {
    const fmpz *parent = root - rank;
    _fmpz_vec_set(root, parent, rank);
    for (int t = 0; t < rank; t++)
      fmpz_submul_si(root + s, parent + t, list->matrix->entries[s * rank + t]);
  }
  value *row = value_push(list->by_depth->items[path.length - 1], value_list());
  for (int t = 0; t < rank; t++) value_push(row, value_big(root + t));
}

static bool begin_search(kernel *loaded, const cartan_matrix *matrix, bool unbounded,
                         context *ctx) {
  source code;
  source_init(&code, ctx);
  code.optimization = "-O2";
  emit_real_roots(&code, matrix, unbounded);
  source_include(&code, "templates/coxeter/real_roots.c");
  kernel_clear(loaded);
  bool ok = kernel_load(loaded, &code, ctx);
  source_clear(&code);
  return ok;
}

static search_outcome search(const kernel *loaded, const real_root_search *job, double roots) {
  memset(job->counts, 0, job->depth * sizeof *job->counts);
  progress_begin(CONTEXT_TO_PASS, "searching for roots", roots);
  search_outcome outcome = ((real_root_searcher)kernel_find(loaded, "search_real_roots"))(job);
  progress_end(CONTEXT_TO_PASS);
  return outcome;
}

/* The search begins again when it outgrows machine words. It leaves the kernel that finished it. */
static bool count_roots(kernel *loaded, real_root_search job, const cartan_matrix *matrix,
                        context *ctx) {
  double hopeless = ESTIMATE_MARGIN * (double)job.most;
  double roots = estimate_real_roots(matrix, job.depth, hopeless);
  job.progress = PROGRESS_TO_PASS;
  search_outcome outcome = roots > hopeless ? SEARCH_TOO_MANY : SEARCH_OVERFLOW;
  for (bool unbounded = false; outcome == SEARCH_OVERFLOW; unbounded = true) {
    if (!begin_search(loaded, matrix, unbounded, ctx)) return false;
    outcome = search(loaded, &job, roots);
  }
  return outcome == SEARCH_DONE ||
         fail_limit(ctx, &real_roots_limit, "there are too many roots up to depth %zu", job.depth);
}

static value *list_roots(const kernel *loaded, real_root_search job, const cartan_matrix *matrix) {
  root_list list = {.matrix = matrix, .by_depth = value_list()};
  job.visit = list_root, job.closure = &list;
  search(loaded, &job, 0);
  for (size_t i = 0; i < list.depth * matrix->rank; i++) fmpz_clear(list.chain + i);
  free(list.chain);
  return list.by_depth;
}

static bool report_roots(const request *req, const cartan_matrix *matrix, size_t depth,
                         context *ctx) {
  bool is_listed = request_flag(req, "list");
  real_root_search job = {
      .depth = depth,
      .most = limit_value(ctx, &real_roots_limit) / (is_listed ? COST_OF_LISTING : 1),
      .counts = allocate(depth, sizeof(uint64_t))};
  kernel loaded = {0};
  bool ok = count_roots(&loaded, job, matrix, ctx);
  if (ok) {
    value *result = value_record(), *counts = value_set(result, "counts", value_list());
    for (size_t d = 0; d < depth; d++) value_push(counts, value_big_unsigned(job.counts[d]));
    if (is_listed) value_set(result, "roots_by_depth", list_roots(&loaded, job, matrix));
    ok = report_result(req->out, result, NULL, ctx);
  }
  kernel_clear(&loaded);
  free(job.counts);
  return ok;
}

static bool save_program_TO_REPLACE(const request *req, const cartan_matrix *matrix, int64_t depth,
                                    context *ctx) {
  if (request_flag(req, "list"))
    return fail(ctx, STATUS_INPUT, "the emitted program counts roots, so leave out --list");
  source code;
  source_init(&code, ctx);
  emit_real_roots(&code, matrix, true);
  emit_notation(&code, req);
  source_define(&code, "DEPTH", depth);
  source_include(&code, "templates/coxeter/real_roots_main.c");
  program_heading heading = {"Counts of the real roots of a Kac-Moody algebra, by depth.",
                             req->command,
                             "Run with --verify to check it against the Cartan matrix.", "-lgmp"};
  bool saved = PROGRAM_SAVE_TO_REPLACE(&code, &heading, req->emit, ctx);
  source_clear(&code);
  return saved;
}

bool run_coxeter_real_roots(const request *req, context *ctx) {
  int64_t depth = 0;
  cartan_matrix matrix;
  if (req->out->format >= FORMAT_DOT)
    return fail(ctx, STATUS_INPUT, "there is no picture of --cartan roots");
  if (!request_flag(req, "depth"))
    return fail(ctx, STATUS_INPUT, "--cartan needs --depth N, the greatest depth");
  if (!request_integer(&depth, req, "depth", 1, INT64_MAX, ctx)) return false;
  if ((uint64_t)depth > limit_value(ctx, &growth_length_limit))
    return fail_limit(ctx, &growth_length_limit, "the depth is %lld", (long long)depth);
  if (!cartan_matrix_read(&matrix, req->object, ctx)) return false;
  bool ok = req->emit ? save_program_TO_REPLACE(req, &matrix, depth, ctx)
                      : report_roots(req, &matrix, (size_t)depth, ctx);
  free(matrix.entries);
  return ok;
}
