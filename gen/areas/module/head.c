#include "gen/areas/module/head.h"

#include "gen/areas/module/lift.h"
#include "gen/areas/module/series.h"
#include "gen/base/progress.h"
#include "runtime/memory.h"

const limit specialization_limit = {"specializations", 12, 0,
                                    "attempts at the heads of a family of modules"};

/* The MeatAxe is quickest below 2^26, and the lift needs fewest primes just below 2^52. */
static const uint64_t MEATAXE_BOUND = 1 << 26, LIFT_BOUND = (uint64_t)1 << 52;

/* A head that is not absolutely simple is tried at this many more primes, or if it has a few
   summands, at that many for each. */
enum { SPLITTING_TRIALS = 16, TRIALS_FOR_A_SUMMAND = 12, FEW_SUMMANDS = 16 };

typedef struct {
  const module_family *family;
  const head_options *options;
  family_heads *found;
  random_stream stream;
  uint64_t lift_bound;
  bool are_heads_apart; /* in the last view they stay simple, and no two are alike */
} head_job;

/* One specialization of the family. */
typedef struct {
  specialization map;
  scalar_images images;
  composition *factors; /* of each module; zeroed where they were not needed yet */
} finite_view;

static bool start_map(specialization *map, head_job *job, context *ctx) {
  uint64_t bound = MEATAXE_BOUND - random_below(&job->stream, MEATAXE_BOUND / 2);
  return specialization_init_extension(map, &job->family->extension, bound, &job->stream, ctx);
}

static bool finite_view_init(finite_view *view, head_job *job, context *ctx) {
  const module_family *family = job->family;
  if (!start_map(&view->map, job, ctx)) return false;
  scalar_images_init(&view->images, family->values, family->value_count, &view->map);
  view->factors = allocate_zeroed(family->count, sizeof *view->factors);
  return true;
}

static void finite_view_clear(finite_view *view, size_t count) {
  for (size_t m = 0; m < count; m++) composition_clear(&view->factors[m]);
  free(view->factors);
  scalar_images_clear(&view->images);
  specialization_clear(&view->map);
}

static las_vegas find_model(finite_head *model, finite_view *view, size_t m, head_job *job,
                            context *ctx) {
  const exact_module *module = &job->family->modules[m];
  finite_module dual;
  if (!exact_module_init_specialized(&dual, module, job->family->generator_count, &view->images))
    return LAS_VEGAS_UNLUCKY;
  bool ok = finite_head_init(model, &dual, job->options->uses_degrees ? module->degrees : NULL,
                             random_word(&job->stream), &view->map.field, ctx);
  finite_module_clear(&dual);
  view->factors[m] = model->factors;
  model->factors = (composition){0};
  return ok ? LAS_VEGAS_DONE : LAS_VEGAS_FAILED;
}

static bool init_specialized_head(finite_module *dual, const exact_quotient *quotient,
                                  const specialization *map, const module_family *family) {
  scalar_images images;
  scalar_images_init(&images, quotient->action_values, quotient->action_value_count, map);
  bool is_defined =
      exact_module_init_specialized(dual, &quotient->action, family->generator_count, &images);
  scalar_images_clear(&images);
  return is_defined;
}

static bool has_proper_unit_span(const finite_module *dual, const loaded_field *field) {
  field_matrix units;
  field_matrix_init_identity(&units, dual->dimension, field);
  bool is_proper = false;
  for (size_t i = 0; i < units.rows && !is_proper; i += 1 + i / 8) {
    field_span span;
    field_matrix unit = field_matrix_rows(&units, i, 1);
    finite_module_init_span(&span, dual, &unit, field);
    is_proper = span.basis.rows < dual->dimension;
    field_span_clear(&span);
  }
  field_matrix_clear(&units);
  return is_proper;
}

static void list_parts(module_head *head, const composition *found) {
  head->parts = allocate(head->quotient.dimension, sizeof *head->parts);
  for (size_t size = 1; size <= head->quotient.dimension; size++)
    for (const composition_factor *f = found->factors; f < found->factors + found->count; f++)
      for (size_t k = 0; f->module.dimension == size * f->splitting_degree &&
                         k < f->multiplicity * f->splitting_degree;
           k++)
        head->parts[head->part_count++] = size;
}

/* Whether the summands over the closure are of several kinds, and at every prime so far all of
   those, or at least one, are defined over the finite field. */
typedef struct {
  bool all, some;
} rational_kinds;

/* A module is simple if one specialization is. Over the closure, the summands of a simple module
   are conjugate, so they are alike in dimension and multiplicity. */
static las_vegas judge(module_head *head, rational_kinds *kinds, const specialization *map,
                       head_job *job, context *ctx) {
  finite_module dual;
  composition found;
  if (!init_specialized_head(&dual, &head->quotient, map, job->family)) return LAS_VEGAS_UNLUCKY;
  bool ok = composition_init(&found, &dual, random_word(&job->stream), &map->field, ctx);
  if (ok && !head->parts) list_parts(head, &found);
  head->verdict = found.length == 1 ? HEAD_SIMPLE : HEAD_UNDECIDED;
  size_t rational = 0;
  for (size_t i = 0; i < found.count && found.length > 1; i++) {
    const composition_factor *f = &found.factors[i];
    rational += f->splitting_degree == 1;
    if (f->module.dimension != head->parts[0] * f->splitting_degree ||
        f->multiplicity != found.factors->multiplicity)
      head->verdict = HEAD_NOT_SIMPLE;
  }
  kinds->some = kinds->some && found.count > 1 && rational > 0;
  kinds->all = kinds->all && kinds->some && rational == found.count;
  if (ok && head->verdict == HEAD_UNDECIDED &&
      (module_family_is_finite(job->family) || has_proper_unit_span(&dual, &map->field)))
    head->verdict = HEAD_NOT_SIMPLE;
  composition_clear(&found);
  finite_module_clear(&dual);
  return ok ? LAS_VEGAS_DONE : LAS_VEGAS_FAILED;
}

/* If the head is simple and the centre of its endomorphism ring has a degree k > 1, then by
   Chebotarev's theorem that fails to split modulo at least half of the primes, and has no root
   modulo at least 1/k of them. */
static las_vegas decide_simplicity(module_head *head, const specialization *first, head_job *job,
                                   context *ctx) {
  rational_kinds kinds = {!job->family->field.characteristic, !job->family->field.characteristic};
  las_vegas result = judge(head, &kinds, first, job, ctx);
  for (size_t trial = 0; result == LAS_VEGAS_DONE && head->verdict == HEAD_UNDECIDED; trial++) {
    kinds.some = kinds.some && (kinds.all || head->part_count <= FEW_SUMMANDS);
    bool needs_more = kinds.some && !kinds.all && trial < TRIALS_FOR_A_SUMMAND * head->part_count;
    if (trial >= SPLITTING_TRIALS && !needs_more) break;
    specialization map;
    if (!start_map(&map, job, ctx)) return LAS_VEGAS_FAILED;
    if (judge(head, &kinds, &map, job, ctx) == LAS_VEGAS_FAILED) result = LAS_VEGAS_FAILED;
    specialization_clear(&map);
  }
  if (head->verdict == HEAD_UNDECIDED && kinds.some) head->verdict = HEAD_NOT_SIMPLE;
  return result;
}

static las_vegas find_head(finite_view *view, size_t m, head_job *job, context *ctx) {
  module_head *head = &job->found->heads[m];
  finite_head model = {0};
  lift_task task = {job->family, &job->family->modules[m], &model, &job->stream, ctx};
  las_vegas result = find_model(&model, view, m, job, ctx);
  if (result == LAS_VEGAS_DONE)
    result = exact_quotient_init_lift(&head->quotient, &task, job->lift_bound, ctx);
  if (result == LAS_VEGAS_DONE) result = decide_simplicity(head, &view->map, job, ctx);
  bool is_whole = head->quotient.dimension == task.module->dimension;
  head->is_proved = module_family_is_finite(job->family) ||
                    (head->verdict == HEAD_SIMPLE && (model.proves_local || is_whole));
  head->is_local_there = model.is_absolutely_simple;
  finite_head_clear(&model);
  progress_advance(ctx, (double)task.module->dimension);
  return result;
}

/* Specializing can make a head smaller or larger, so one that is not proved is found again. */
static las_vegas confirm_head(finite_view *view, size_t m, head_job *job, context *ctx) {
  finite_head model = {0};
  las_vegas result = find_model(&model, view, m, job, ctx);
  if (result == LAS_VEGAS_DONE && model.forms.basis.rows != job->found->heads[m].quotient.dimension)
    result = LAS_VEGAS_UNLUCKY;
  finite_head_clear(&model);
  return result;
}

static las_vegas find_factors(finite_view *view, size_t m, head_job *job, context *ctx) {
  finite_module dual;
  if (view->factors[m].count > 0) return LAS_VEGAS_DONE;
  if (!exact_module_init_specialized(&dual, &job->family->modules[m], job->family->generator_count,
                                     &view->images))
    return LAS_VEGAS_UNLUCKY;
  bool ok =
      composition_init(&view->factors[m], &dual, random_word(&job->stream), &view->map.field, ctx);
  finite_module_clear(&dual);
  return ok ? LAS_VEGAS_DONE : LAS_VEGAS_FAILED;
}

/* A head that splits in this specialization is counted by its first summand. */
static las_vegas count_head(size_t *matrix, size_t h, finite_view *view, head_job *job,
                            context *ctx) {
  size_t count = job->family->count;
  const loaded_field *field = &view->map.field;
  const exact_quotient *quotient = &job->found->heads[h].quotient;
  finite_module dual;
  composition own;
  if (!init_specialized_head(&dual, quotient, &view->map, job->family)) return LAS_VEGAS_UNLUCKY;
  bool ok = composition_init(&own, &dual, random_word(&job->stream), field, ctx);
  for (size_t m = 0; ok && m < count; m++) {
    size_t *row = matrix + m * (count + 1);
    for (size_t k = 0; k < own.count; k++) {
      size_t index = composition_find(&view->factors[m], &own.factors[k].module, field);
      if (index == view->factors[m].count) break;
      size_t *unclaimed = &view->factors[m].factors[index].multiplicity;
      if (k == 0) row[h] = *unclaimed / own.factors->multiplicity;
      *unclaimed = 0;
    }
    row[count] -= row[h] * quotient->dimension;
  }
  job->are_heads_apart = job->are_heads_apart && own.length == 1 && matrix[h * (count + 2)] > 0;
  composition_clear(&own);
  finite_module_clear(&dual);
  return ok ? LAS_VEGAS_DONE : LAS_VEGAS_FAILED;
}

/* The first view makes the matrix, and the second must agree with it. */
static las_vegas decompose(finite_view *view, head_job *job, context *ctx) {
  size_t count = job->family->count, size = count * (count + 1);
  for (size_t m = 0; m < count; m++)
    if (job->found->heads[m].verdict != HEAD_SIMPLE) return LAS_VEGAS_DONE;
  size_t *matrix = allocate_zeroed(size, sizeof *matrix);
  las_vegas result = LAS_VEGAS_DONE;
  for (size_t m = 0; m < count && result == LAS_VEGAS_DONE; m++) {
    matrix[m * (count + 1) + count] = job->family->modules[m].dimension;
    result = find_factors(view, m, job, ctx);
  }
  job->are_heads_apart = true;
  for (size_t h = 0; h < count && result == LAS_VEGAS_DONE; h++)
    result = count_head(matrix, h, view, job, ctx);
  size_t *earlier = job->found->decomposition;
  if (result == LAS_VEGAS_DONE && earlier && memcmp(earlier, matrix, size * sizeof *matrix) != 0)
    result = LAS_VEGAS_UNLUCKY;
  free(earlier);
  job->found->decomposition = matrix;
  return result;
}

static las_vegas run_view(bool is_first, head_job *job, context *ctx) {
  finite_view view;
  if (!finite_view_init(&view, job, ctx)) return LAS_VEGAS_FAILED;
  las_vegas result = LAS_VEGAS_DONE;
  for (size_t m = 0; m < job->family->count && result == LAS_VEGAS_DONE; m++) {
    if (is_first)
      result = find_head(&view, m, job, ctx);
    else if (!job->found->heads[m].is_proved)
      result = confirm_head(&view, m, job, ctx);
  }
  if (result == LAS_VEGAS_DONE && job->options->decomposes && !job->found->is_decomposition_proved)
    result = decompose(&view, job, ctx);
  finite_view_clear(&view, job->family->count);
  return result;
}

/* Every simple quotient of a module specializes to one that has the head of the specialized module
   as a factor. Once the multiplicities are proved, only the module's own head does so, and there
   are no more maps onto it than after specializing. */
static void prove_decomposition(head_job *job, context *ctx) {
  family_heads *found = job->found;
  found->is_decomposition_proved =
      module_family_is_finite(job->family) ||
      series_prove_decomposition(found, job->family, job->are_heads_apart, ctx);
  for (size_t m = 0; found->is_decomposition_proved && m < found->count; m++)
    found->heads[m].is_proved |= job->are_heads_apart && found->heads[m].is_local_there;
}

static las_vegas attempt(head_job *job, context *ctx) {
  const module_family *family = job->family;
  *job->found =
      (family_heads){allocate_zeroed(family->count, sizeof(module_head)), .count = family->count};
  double total = 0;
  for (size_t m = 0; m < family->count; m++) total += (double)family->modules[m].dimension;
  progress_begin(ctx, "Finding heads", total);
  las_vegas result = run_view(true, job, ctx);
  progress_end(ctx);
  if (result == LAS_VEGAS_DONE && job->found->decomposition) prove_decomposition(job, ctx);
  bool is_in_doubt = job->found->decomposition && !job->found->is_decomposition_proved;
  for (size_t m = 0; m < family->count; m++) is_in_doubt |= !job->found->heads[m].is_proved;
  if (result == LAS_VEGAS_DONE && is_in_doubt && !module_family_is_finite(family))
    result = run_view(false, job, ctx);
  /* A cancelled step only seems unlucky, or leaves something unproved. */
  if (!context_goes_on(ctx)) result = LAS_VEGAS_FAILED;
  if (result != LAS_VEGAS_DONE) family_heads_clear(job->found, family);
  return result;
}

bool family_heads_init(family_heads *found, const module_family *family,
                       const head_options *options, context *ctx) {
  /* The lift starts with the same primes whatever the seed, so that their kernels are cached. */
  head_job job = {family, options, found, random_start(ctx->seed, 0), .lift_bound = LIFT_BOUND};
  size_t attempts = 0;
  for (; attempts < limit_value(ctx, &specialization_limit); attempts++) {
    las_vegas result = attempt(&job, ctx);
    if (result != LAS_VEGAS_UNLUCKY) return result == LAS_VEGAS_DONE;
    job.lift_bound = LIFT_BOUND - random_below(&job.stream, LIFT_BOUND / 2);
  }
  return fail_limit(ctx, &specialization_limit, "the heads need more than %zu attempts", attempts);
}

void family_heads_clear(family_heads *found, const module_family *family) {
  for (size_t m = 0; m < found->count; m++) {
    exact_quotient_clear(&found->heads[m].quotient, family);
    free(found->heads[m].parts);
  }
  free(found->heads);
  free(found->decomposition);
  *found = (family_heads){0};
}
