/* A composition series is built from the bottom: the images of all maps from one head are factored
   out, again and again. */
#include "gen/areas/module/series.h"

#include "gen/algebra/exact/tasks.h"
#include "gen/areas/module/row_span.h"

const limit series_limit = {"decomposition-proof", 50000000, INT64_MAX / 2,
                            "products of terms for proving the matrix of `module head`, which "
                            "otherwise stays probable"};

/* A module, or its quotient by vectors that have been eliminated. */
typedef struct {
  size_t size, dimension;
  exact_row *images; /* [generator * size + i]: the image of basis vector i */
  bool *is_eliminated;
} row_module;

typedef struct {
  const family_heads *found;
  const module_family *family;
  bool is_bound;
  row_arithmetic arithmetic;
  row_module *heads;
} series_job;

static void row_module_init(row_module *module, const exact_module *from, const scalar *values,
                            const series_job *job) {
  size_t size = from->dimension, count = job->family->generator_count;
  *module = (row_module){size, size, allocate_zeroed(count * size, sizeof(exact_row)),
                         allocate_zeroed(size, sizeof(bool))};
  size_t *capacities = allocate_zeroed(count * size, sizeof *capacities);
  for (size_t g = 0; g < count; g++)
    for (size_t k = 0; k < from->matrices[g].count && !is_exhausted(&job->arithmetic); k++) {
      module_entry entry = from->matrices[g].entries[k];
      size_t at = g * size + entry.column;
      exact_row *row = &module->images[at];
      row->entries = grow(row->entries, capacities + at, row->count + 1, sizeof *row->entries);
      struct row_entry *x = &row->entries[row->count++];
      x->column = entry.row;
      scalar_init(&x->value, &job->family->field);
      scalar_set(&x->value, &values[entry.value], &job->family->field);
      charge_product(&job->arithmetic, &x->value, &x->value);
    }
  free(capacities);
}

static void free_rows(exact_row *rows, size_t count, const series_job *job) {
  for (size_t k = 0; k < count; k++) exact_row_clear(rows + k, &job->family->field);
  free(rows);
}

static void row_module_clear(row_module *module, const series_job *job) {
  free_rows(module->images, module->size * job->family->generator_count, job);
  free(module->is_eliminated);
}

static exact_row unit_vector(size_t column, const series_job *job) {
  exact_row row = {1, allocate(1, sizeof *row.entries)};
  row.entries->column = column;
  scalar_init(&row.entries->value, &job->family->field);
  scalar_set_integer(&row.entries->value, 1, &job->family->field);
  return row;
}

static exact_row act(const exact_row *vector, const row_module *module, size_t g, row_sum *sum,
                     const series_job *job) {
  for (size_t k = 0; k < vector->count && !is_exhausted(&job->arithmetic); k++) {
    const struct row_entry *x = &vector->entries[k];
    const exact_row *image = &module->images[g * module->size + x->column];
    for (size_t t = 0; t < image->count; t++) {
      charge_product(&job->arithmetic, &x->value, &image->entries[t].value);
      row_sum_add(sum, image->entries[t].column, &x->value, &image->entries[t].value);
    }
  }
  return row_sum_take(sum);
}

/* A search for the maps from a simple module, each of which is known by the image of one vector. */
typedef struct {
  const series_job *job;
  const row_module *from, *to;
  row_sum sum;
  exact_row *seed; /* that vector, and then a basis of the images that are still possible */
  size_t width;
} map_search;

/* Keeps the combinations of the possible images whose defects vanish. It takes the defects. */
static void narrow(map_search *search, exact_row *defects) {
  row_span span = {&search->job->arithmetic, .width = 2};
  size_t kept = 1;
  for (size_t k = 1; k < search->width; k++) {
    exact_row pair[2] = {defects[k], search->seed[k]};
    defects[k] = search->seed[k] = (exact_row){0};
    if (!row_span_add(&span, pair)) search->seed[kept++] = pair[1];
    exact_row_clear(pair, &search->job->family->field);
  }
  search->width = kept;
  row_span_clear(&span);
}

static bool gives_relation(const row_span *graph, size_t i, size_t g, map_search *search) {
  row_span first_rows = *graph;
  first_rows.width = 1;
  exact_row image = act(graph->tuples[i].rows, search->from, g, &search->sum, search->job);
  row_span_reduce(&image, &first_rows);
  bool is_zero = image.count == 0;
  exact_row_clear(&image, &search->job->family->field);
  return is_zero;
}

/* Adds the image of one tuple. If a relation of the simple module fails in the other rows, this
   narrows the search and returns false. */
static bool follow(row_span *graph, size_t i, size_t g, map_search *search) {
  exact_row *tuple = allocate(graph->width, sizeof *tuple);
  for (size_t k = 0; k < graph->width; k++)
    tuple[k] =
        act(graph->tuples[i].rows + k, k ? search->to : search->from, g, &search->sum, search->job);
  row_span_add(graph, tuple);
  bool holds = true;
  for (size_t k = 0; k < graph->width; k++) holds = holds && tuple[k].count == 0;
  if (!holds) narrow(search, tuple);
  free_rows(tuple, graph->width, search->job);
  return holds;
}

/* Spins the seed in the sum of all the modules, and returns whether each image gives a map. The
   relations of a vector come before its new images, on which they may save the work. */
static bool spin(row_span *graph, map_search *search) {
  const module_family *family = search->job->family;
  exact_row *tuple = allocate(graph->width, sizeof *tuple);
  for (size_t k = 0; k < graph->width; k++)
    tuple[k] = exact_row_copy(search->seed + k, &family->field);
  bool holds = row_span_add(graph, tuple);
  free_rows(tuple, graph->width, search->job);
  bool *is_followed = allocate(family->generator_count, sizeof *is_followed);
  for (size_t i = 0; holds && i < graph->count; i++) {
    for (size_t g = 0; holds && g < family->generator_count; g++) {
      is_followed[g] = gives_relation(graph, i, g, search);
      if (is_followed[g]) holds = follow(graph, i, g, search);
    }
    for (size_t g = 0; holds && g < family->generator_count; g++)
      if (!is_followed[g]) holds = follow(graph, i, g, search);
  }
  free(is_followed);
  return holds;
}

/* Adds the sum of the submodules that are isomorphic to a simple one. */
static void add_copies(row_span *copies, const row_module *simple, const row_module *module,
                       const series_job *job) {
  map_search search = {job, simple, module, .width = 1,
                       .seed = allocate(module->dimension + 1, sizeof(exact_row))};
  row_sum_init(&search.sum, FLINT_MAX(module->size, simple->size), &job->family->extension);
  search.seed[0] = unit_vector(0, job);
  for (size_t i = 0; i < module->size; i++)
    if (!module->is_eliminated[i]) search.seed[search.width++] = unit_vector(i, job);
  for (bool is_done = false; !is_done && search.width > 1 && !is_exhausted(&job->arithmetic);) {
    row_span graph = {&job->arithmetic, .width = search.width};
    is_done = spin(&graph, &search);
    for (size_t i = 0; is_done && i < graph.count; i++)
      for (size_t k = 1; k < graph.width; k++) row_span_add(copies, graph.tuples[i].rows + k);
    row_span_clear(&graph);
  }
  free_rows(search.seed, search.width, job);
  row_sum_clear(&search.sum);
}

static void factor_out(row_module *module, const row_span *submodule, const series_job *job) {
  for (size_t i = 0; i < submodule->count; i++)
    module->is_eliminated[submodule->tuples[i].pivot] = true;
  module->dimension -= submodule->count;
  for (size_t k = 0; k < module->size * job->family->generator_count; k++)
    if (module->is_eliminated[k % module->size])
      exact_row_clear(module->images + k, &job->family->field);
    else
      row_span_reduce(module->images + k, submodule);
}

/* Returns how many copies of the head were at the bottom. */
static size_t remove_head(row_module *module, size_t h, const series_job *job) {
  row_span copies = {&job->arithmetic, .width = 1};
  add_copies(&copies, job->heads + h, module, job);
  size_t count = is_exhausted(&job->arithmetic) ? 0 : copies.count / job->heads[h].size;
  if (count > 0) factor_out(module, &copies, job);
  row_span_clear(&copies);
  return is_exhausted(&job->arithmetic) ? 0 : count;
}

/* Whether all that is missing of module m is its own head, and that is sure to be there. It is if
   nothing of it has been removed, or if the head is a quotient of every quotient. */
static bool lacks_only_head(const size_t *missing, size_t m, size_t dimension,
                            const series_job *job) {
  const family_heads *found = job->found;
  for (size_t h = 0; h < found->count; h++)
    if (missing[h] != (h == m)) return false;
  return (found->heads[m].is_proved || found->decomposition[m * (found->count + 2)] == 1) &&
         (job->is_bound || dimension == found->heads[m].quotient.dimension);
}

static bool has_series(const size_t *row, size_t m, const series_job *job) {
  size_t count = job->found->count, total = 0;
  size_t *missing = duplicate(row, count, sizeof *missing);
  for (size_t h = 0; h < count; h++) total += missing[h];
  row_module module;
  row_module_init(&module, job->family->modules + m, job->family->values, job);
  bool is_proved = false;
  for (size_t h = 0, idle = 0; !is_proved && idle < count; h = (h + 1) % count) {
    size_t copies = missing[h] ? remove_head(&module, h, job) : 0;
    if (copies > missing[h]) break;
    missing[h] -= copies;
    total -= copies;
    idle = copies ? 0 : idle + 1;
    is_proved = (total == 0 && (job->is_bound || module.dimension == 0)) ||
                (total == 1 && lacks_only_head(missing, m, module.dimension, job));
  }
  row_module_clear(&module, job);
  free(missing);
  return is_proved;
}

/* One row without a proof ends the work on all the others. */
static bool prove_row(void *closure, size_t m, context *ctx) {
  const series_job *job = closure;
  size_t count = job->found->count;
  const size_t *row = job->found->decomposition + m * (count + 1);
  if (!is_exhausted(&job->arithmetic) &&
      !lacks_only_head(row, m, job->family->modules[m].dimension, job) && !has_series(row, m, job))
    *job->arithmetic.budget = -1;
  return context_goes_on(ctx);
}

bool series_prove_decomposition(const family_heads *found, const module_family *family,
                                bool is_bound, context *ctx) {
  atomic_int_fast64_t budget = (int64_t)limit_value(ctx, &series_limit);
  series_job job = {found,
                    family,
                    is_bound,
                    {&family->extension, &budget, ctx},
                    allocate(found->count, sizeof(row_module))};
  for (size_t h = 0; h < found->count; h++) {
    const exact_quotient *head = &found->heads[h].quotient;
    row_module_init(job.heads + h, &head->action, head->action_values, &job);
  }
  bool is_proved = run_exact_tasks("Proving the decomposition", ctx->threads, found->count,
                                   prove_row, &job, ctx);
  for (size_t h = 0; h < found->count; h++) row_module_clear(job.heads + h, &job);
  free(job.heads);
  return is_proved && !is_exhausted(&job.arithmetic);
}
