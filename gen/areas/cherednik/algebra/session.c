#include "gen/areas/cherednik/algebra/session.h"

#include <flint/ulong_extras.h>

#include "gen/areas/cherednik/algebra/limits.h"
#include "gen/areas/cherednik/algebra/reduction.h"
#include "gen/base/stage.h"

/* Few questions go past this degree, and with it most groups of rank 3 fit a key in one word. */
enum { FIRST_DEGREE = 63 };

bool session_init(session *s, const request *req, bool is_poisson, context *ctx) {
  bool is_restricted = !is_poisson && request_flag(req, "restricted");
  *s = (session){.req = req,
                 .is_poisson = is_poisson,
                 .choice = parameter_choice_of(req, is_restricted ? "0" : NULL),
                 .least_degree = FIRST_DEGREE};
  if (is_poisson && s->choice.t && strcmp(s->choice.t, "0") != 0)
    return fail(ctx, STATUS_INPUT, "--t: the Poisson bracket is defined at t = 0");
  if (is_poisson) s->choice.t = NULL;
  if (is_restricted ? !restricted_group_read(&s->group, req->object, &s->choice, ctx)
                    : !reflection_group_read(&s->group, req->object, ctx))
    return false;
  if (group_elements_init(&s->elements, &s->group, ctx)) {
    if (hilbert_ideals_init(&s->ideals, &s->group, is_restricted ? 2 : 0, ctx)) return true;
    group_elements_clear(&s->elements);
  }
  reflection_group_clear(&s->group);
  return false;
}

void session_clear_plan(session *s) {
  number_ring_clear(&s->ring);
  algebra_plan_clear(&s->plan);
}

static void unload(session *s) {
  if (!s->is_loaded) return;
  for (size_t i = 0; i < s->names.count; i++) algebra_value_clear(&s->values[i], s);
  string_table_clear(&s->names);
  s->evaluated = 0;
  s->kernel.operations()->algebra_free(s->h);
  running_kernel_clear(&s->kernel);
  session_clear_plan(s);
  s->is_loaded = false;
}

void session_clear(session *s) {
  unload(s);
  free(s->definitions);
  free(s->values);
  arena_clear(&s->trees);
  hilbert_ideals_clear(&s->ideals);
  group_elements_clear(&s->elements);
  reflection_group_clear(&s->group);
}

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

bool session_plan(session *s, bool may_shrink, context *ctx) {
  stage_enter(ctx, STAGE_PLAN);
  algebra_plan *plan = &s->plan;
  if (!algebra_plan_init(plan, &s->elements, s->ideals.sides ? &s->ideals : NULL, &s->choice, ctx))
    return false;
  /* Any name may occur in a line, so the values of all of them must lie in the ring. */
  entry_table values;
  entry_table_init(&values, &plan->space.field, s->group.rank);
  for (size_t i = 0; i < plan->space.name_count; i++)
    entry_table_add(&values, i, &plan->space.values[i], 0, NULL);
  const entry_table *tables[] = {&plan->tables[TABLE_ACTIONS], &plan->tables[TABLE_COMMUTATORS],
                                 &plan->tables[TABLE_RULES], &values};
  bool ok = (!s->is_poisson || check_t_is_independent(&plan->space, ctx)) &&
            number_ring_init(&s->ring, &plan->space.field, tables, may_shrink ? 4 : 0, ctx);
  entry_table_clear(&values);
  if (!ok) algebra_plan_clear(plan);
  return ok;
}

/* A restricted product is reduced only after it has been formed. */
static bool choose_degree(session *s, context *ctx) {
  size_t most = limit_value(ctx, &cherednik_degree_limit), top = algebra_plan_top_degree(&s->plan);
  if (top >= most)
    return fail_limit(ctx, &cherednik_degree_limit, "the algebra needs degree %zu", top + 1);
  size_t wanted = FLINT_MIN(most, FLINT_MAX(s->least_degree, top + 1));
  s->most_degree = FLINT_MIN(most, widest_degree(&s->plan, wanted, s->elements.count));
  return true;
}

static bool load(session *s, context *ctx) {
  if (!session_plan(s, s->choice.root_order <= 2, ctx)) return false;
  s->is_loaded = choose_degree(s, ctx);
  if (s->is_loaded) {
    source code;
    emit_algebra(&code, &s->plan, &s->ring, s->most_degree, s->elements.count);
    source_include(&code, "templates/cherednik/algebra/multiply.c");
    s->is_loaded = running_kernel_init(&s->kernel, &code, ctx);
    source_clear(&code);
  }
  if (!s->is_loaded) {
    session_clear_plan(s);
    return false;
  }
  s->kernel.budget.work_weight = 1;
  s->h = s->kernel.operations()->algebra_new(&s->kernel.budget);
  if (s->is_poisson) s->kernel.operations()->set_t_to_zero(s->h);
  return true;
}

static bool is_any_name(const expression *node, void *closure) {
  (void)closure;
  return node->kind == EXPRESSION_NAME;
}

static bool add_needs(field_needs *needs, const session *s, const expression *tree, context *ctx) {
  if (!field_needs_add(needs, tree, ctx)) return false;
  return !needs->characteristic || s->plan.space.field.characteristic ||
         fail_at(ctx, tree->where,
                 "this has elements of a finite field, but the algebra has characteristic 0; "
                 "use --field");
}

/* A new field has only what this line and the definitions need, so that fields do not pile up. */
static bool prepare_field(session *s, const expression *const *trees, size_t count, context *ctx) {
  field_needs needs = {.characteristic = s->plan.space.field.characteristic,
                       .is_reserved = is_any_name};
  bool ok = true;
  for (size_t i = 0; ok && i < count; i++) ok = add_needs(&needs, s, trees[i], ctx);
  bool has_roots = needs.root_order <= 2 ||
                   (s->choice.root_order && s->choice.root_order % needs.root_order == 0);
  bool has_degree = needs.degree <= 1 || (int)s->ring.degree % needs.degree == 0;
  if (!ok || (has_roots && has_degree)) return ok;
  for (size_t i = 0; ok && i < s->definition_count; i++)
    ok = add_needs(&needs, s, s->definitions[i].tree, ctx);
  s->choice.root_order = needs.root_order;
  s->choice.degree = needs.degree;
  unload(s);
  return ok && (load(s, ctx) || fail_locate(ctx, trees[0]->where));
}

void session_define(session *s, const char *name, algebra_value x) {
  size_t known = s->names.count, i = string_table_insert(&s->names, name, NULL);
  s->values = grow(s->values, &s->value_capacity, i + 1, sizeof *s->values);
  if (i < known) algebra_value_clear(&s->values[i], s);
  s->values[i] = x;
}

static bool evaluate_definitions(session *s, context *ctx) {
  for (; s->evaluated < s->definition_count; s->evaluated++) {
    const definition *next = &s->definitions[s->evaluated];
    algebra_value x = {0};
    if (!session_evaluate(&x, s, next->tree, ctx)) {
      algebra_value_clear(&x, s);
      return false;
    }
    session_define(s, next->name, x);
  }
  return true;
}

bool session_run(session *s, const expression *const *trees, size_t count, session_task task,
                 void *closure, context *ctx) {
  if ((!s->is_loaded && !load(s, ctx)) || !prepare_field(s, trees, count, ctx)) return false;
  while (!evaluate_definitions(s, ctx) || !task(s, closure, ctx)) {
    size_t most = limit_value(ctx, &cherednik_degree_limit);
    if (s->kernel.budget.stop != STOP_DEGREE || s->most_degree >= most) return false;
    s->least_degree = most;
    unload(s);
    if (!load(s, ctx)) return false;
  }
  return true;
}
