#include "gen/areas/cherednik/gordon/finite/point.h"

#include "gen/areas/cherednik/gordon/finite/plain.h"

/* The algebra's constants, in the table's field or in one of rational functions over it. */
typedef struct {
  trial_point point;
  const matrix_field *field;
  scalar *weights; /* as in plain.h, followed by t */
  size_t weight_count;
} recursion;

/* With t = 0 and c = 0. */
static void recursion_init(recursion *run, const reflection_group *group, trial_point point,
                           const matrix_field *field) {
  size_t count = group->reflection_count * group->rank * group->rank;
  *run = (recursion){point, field, scalar_vector_new(count + 1, field->scalars), count};
}

static void recursion_clear(recursion *run) {
  scalar_vector_free(run->weights, run->weight_count + 1, run->field->scalars);
}

static bool set_parameters(recursion *run, const parameter_space *space, context *ctx) {
  const scalar_field *field = run->field->scalars;
  size_t rank = space->group->rank;
  scalar coefficient;
  scalar_init(&coefficient, &space->field);
  bool ok = true;
  for (size_t k = 0; ok && k < run->weight_count; k++) {
    ok = commutator_coefficient(&coefficient, space, k % rank, k / rank % rank, k / rank / rank,
                                ctx);
    scalar_map(run->weights + k, field, &coefficient, &space->field, run->point.values);
  }
  scalar_map(run->weights + run->weight_count, field, space->t, &space->field, run->point.values);
  scalar_clear(&coefficient, &space->field);
  return ok;
}

static void make_exact(dense_matrix *m, const matrix_field *to) {
  dense_matrix exact;
  dense_init(&exact, m->rows, m->columns, to);
  for (size_t k = 0; k < m->rows * m->columns; k++) {
    scalar entry;
    dense_get(&entry, m, k / m->columns, k % m->columns);
    scalar_set_element(exact.exact.entries + k, entry.element, to->scalars);
  }
  dense_replace(m, &exact);
}

/* The generators' matrices, followed by those of all the reflections. */
static dense_matrix *with_reflections(const dense_matrix *generators, const finite_algebra *algebra,
                                      const recursion *run) {
  const group_elements *elements = &algebra->elements;
  const matrix_field *finite = &run->point.table->field;
  size_t count = elements->generator_count, reflections = elements->group->reflection_count;
  dense_matrix *all = dense_array_new(count + reflections);
  for (size_t k = 0; k < count + reflections; k++) {
    factor_init_element(all + k, generators, elements,
                        k < count ? elements->right[k] : elements->reflections[k - count], finite);
    if (run->field != finite) make_exact(all + k, run->field);
  }
  return all;
}

/* The factors of each degree of a simple module. */
static bool count_head(graded_class *simple, const finite_algebra *algebra, const recursion *run,
                       size_t character, context *ctx) {
  const factor_table *table = run->point.table;
  const reflection_group *group = algebra->space->group;
  size_t elements = group->generator_count + group->reflection_count;
  dense_matrix *generators =
      factor_table_import(table, group->dual_generators, group->generator_count, &group->field);
  dense_matrix *on_dual = with_reflections(generators, algebra, run);
  dense_matrix *lowest = with_reflections(table->simples[character], algebra, run);
  plain_algebra rules = {run->field,  group->rank,
                         elements,    group->reflection_count,
                         on_dual,     run->weights[run->weight_count],
                         run->weights};
  plain_degree piece;
  plain_degree_init(&piece, lowest, &rules);
  *simple = (graded_class){.count = run->point.splits ? table->count : 1};
  bool ok = true;
  while (ok && piece.dimension > 0) {
    if (run->point.splits)
      ok = factor_table_count(graded_extend(simple), table, piece.action, ctx);
    else
      *graded_extend(simple) = (int64_t)piece.dimension;
    ok = ok && context_goes_on(ctx);
    if (ok) plain_degree_raise(&piece, &rules);
  }
  plain_degree_clear(&piece, &rules);
  dense_array_free(generators, group->generator_count);
  dense_array_free(on_dual, elements);
  dense_array_free(lowest, elements);
  if (!ok) graded_clear(simple);
  return ok;
}

static bool find_over(graded_class *simple, const finite_algebra *algebra, trial_point point,
                      const matrix_field *field, size_t character, context *ctx) {
  recursion run;
  recursion_init(&run, algebra->space->group, point, field);
  bool ok = set_parameters(&run, algebra->space, ctx) &&
            count_head(simple, algebra, &run, character, ctx);
  recursion_clear(&run);
  return ok;
}

bool finite_find_at_point(graded_class *simple, const finite_algebra *algebra, trial_point point,
                          size_t character, context *ctx) {
  return find_over(simple, algebra, point, &point.table->field, character, ctx);
}

bool finite_find_exact_series(graded_class *series, const finite_algebra *algebra, size_t character,
                              context *ctx) {
  const scalar_field *given = &algebra->space->field;
  scalar_field functions;
  scalar_field_init_finite(&functions, &algebra->split->scalars.finite,
                           (const char *const *)given->parameters, given->parameter_count);
  bool ok = find_over(series, algebra, (trial_point){algebra->split, NULL, false},
                      &(matrix_field){&functions, NULL}, character, ctx);
  scalar_field_clear(&functions);
  return ok;
}

bool finite_find_truncated(graded_class *simple, const finite_algebra *algebra, context *ctx) {
  recursion run;
  recursion_init(&run, algebra->space->group, (trial_point){algebra->split, NULL, true},
                 &algebra->split->field);
  run.weights[run.weight_count].element = 1;
  bool ok = count_head(simple, algebra, &run, 0, ctx);
  recursion_clear(&run);
  return ok;
}
