#include "gen/areas/cherednik/algebra/algebra_kernel.h"

#include "gen/areas/cherednik/algebra/limits.h"
#include "gen/base/progress.h"
#include "gen/base/stage.h"

/* The bracket differentiates in t, so t must be free, and the c(s) independent of it. */
static bool check_t_is_independent(const parameter_space *space, context *ctx) {
  const scalar_field *field = &space->field;
  size_t width = field->parameter_count + 1;
  scalar *form = scalar_vector_new(width, scalar_field_constants(field));
  bool is_independent = scalar_field_find_parameter(field, "t") == 0;
  for (size_t j = 0; is_independent && j < space->group->class_count; j++)
    is_independent =
        affine_coefficients(form, &space->c[j], field) && scalar_is_zero(form, field->constants);
  scalar_vector_free(form, width, scalar_field_constants(field));
  return is_independent ||
         fail(ctx, STATUS_INPUT, "--where: leave out t, which is 0 for the Poisson bracket");
}

bool plan_products(algebra_plan *plan, const algebra_group *group, const parameter_choice *choice,
                   bool is_poisson, context *ctx) {
  stage_enter(ctx, STAGE_PLAN);
  const hilbert_ideals *ideals = group->ideals.sides ? &group->ideals : NULL;
  if (!algebra_plan_init(plan, &group->elements, ideals, choice, ctx)) return false;
  if (!is_poisson || check_t_is_independent(&plan->space, ctx)) return true;
  algebra_plan_clear(plan);
  return false;
}

/* The least subfield serves until a line names a root of unity. */
static bool choose_ring(algebra_kernel *k, context *ctx) {
  const algebra_plan *plan = &k->plan;
  const entry_table *tables[] = {&plan->tables[TABLE_ACTIONS], &plan->tables[TABLE_COMMUTATORS],
                                 &plan->tables[TABLE_RULES], &plan->tables[TABLE_VALUES]};
  size_t count = plan->space.choice.root_order <= 2 ? sizeof tables / sizeof *tables : 0;
  return number_ring_init(&k->ring, &plan->space.field, tables, count, ctx);
}

/* A restricted product is reduced only after it has been formed. */
static bool choose_degree(algebra_kernel *k, size_t least, context *ctx) {
  size_t most = limit_value(ctx, &cherednik_degree_limit), top = algebra_plan_top_degree(&k->plan);
  if (top >= most)
    return fail_limit(ctx, &cherednik_degree_limit, "the algebra needs degree %zu", top + 1);
  size_t wanted = FLINT_MIN(most, FLINT_MAX(least, top + 1));
  k->most_degree = FLINT_MIN(most, widest_degree(&k->plan, wanted, k->plan.elements->count));
  return true;
}

static const table_entry *read_scalar(void *closure, size_t *count, const char *text) {
  algebra_kernel *k = closure;
  const scalar_field *field = &k->plan.space.field;
  scalar *x = scalar_vector_new(2, field), *denominator = x + 1;
  const table_entry *entries = NULL;
  if (context_goes_on(k->ctx) && scalar_parse(x, text, (place){0}, field, k->ctx)) {
    entry_table table;
    entry_table_init(&table, field, k->plan.space.group->rank);
    scalar_get_part(denominator, x, SCALAR_DENOMINATOR, field);
    entry_table_add(&table, 0, x, 0, NULL);
    entry_table_add(&table, 1, denominator, 0, NULL);
    arena_clear(&k->entries);
    entries = number_ring_format(&k->entries, &k->ring, &table);
    *count = table.count;
    entry_table_clear(&table);
  }
  scalar_vector_free(x, 2, field);
  return entries;
}

static bool load(algebra_kernel *k, bool is_poisson, context *ctx) {
  source code;
  source_init(&code, ctx);
  emit_algebra(&code, &k->plan, &k->ring, k->most_degree, k->plan.elements->count);
  source_include(&code, "templates/cherednik/algebra/multiply.c");
  bool ok = running_kernel_init(&k->running, &code, ctx);
  source_clear(&code);
  if (!ok) return false;
  k->host = (calculator_host){read_scalar, k, expression_quote};
  k->calculator = k->running.operations()->calculator_new(k->running.h, &k->host, is_poisson);
  return true;
}

algebra_kernel *algebra_kernel_new(const algebra_group *group, const parameter_choice *choice,
                                   bool is_poisson, size_t least_degree, context *ctx) {
  algebra_kernel *k = allocate_zeroed(1, sizeof *k);
  if (plan_products(&k->plan, group, choice, is_poisson, ctx)) {
    if (choose_ring(k, ctx)) {
      if (choose_degree(k, least_degree, ctx) && load(k, is_poisson, ctx)) return k;
      number_ring_clear(&k->ring);
    }
    algebra_plan_clear(&k->plan);
  }
  free(k);
  return NULL;
}

void algebra_kernel_free(algebra_kernel *k) {
  if (!k) return;
  k->running.operations()->calculator_free(k->calculator);
  arena_clear(&k->entries);
  running_kernel_clear(&k->running);
  number_ring_clear(&k->ring);
  algebra_plan_clear(&k->plan);
  free(k);
}

bool algebra_kernel_has_numbers(const algebra_kernel *k, const field_needs *needs) {
  const scalar_field *field = k->ring.constants;
  ulong roots = 2;
  if (field->characteristic)
    roots = field->finite.order - 1;
  else if (!k->ring.field.embedding)
    roots = cyclotomic_field_roots(&field->numbers);
  return (needs->root_order <= 2 || roots % needs->root_order == 0) &&
         (needs->degree <= 1 || (int)k->ring.degree % needs->degree == 0);
}

bool algebra_kernel_answer(algebra_kernel *k, const question *q, term_visitor visitor,
                           void *closure, context *ctx) {
  running_kernel *running = &k->running;
  running->budget = work_budget_of(ctx);
  k->ctx = ctx;
  line_failure failure = {0};
  /* Within a stream of lines, the progress is counted in lines. */
  bool is_alone = ctx->open_tasks == 0;
  running->budget.counts_work = is_alone;
  if (is_alone) progress_begin(ctx, "products of terms", 0);
  bool ok = running->operations()->answer(k->calculator, q, visitor, closure, &failure);
  if (is_alone) progress_end(ctx);
  if (ok || !failure.status) return ok;
  place where = {q->first->where.file, q->first->where.line, failure.column};
  if (work_goes_on(&running->budget, ctx)) return fail_line(ctx, &failure, where);
  return fail_locate(ctx, where);
}
