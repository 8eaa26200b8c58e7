/* A matrix M substitutes its column j for variable j. Column operations F1, F2, ... reduce M to the
   identity, so it acts as their inverses do in that order. */
#include "gen/areas/reflection/action/action.h"

#include "gen/areas/reflection/group/reduction.h"
#include "runtime/memory.h"

/* Returns its constant, which is zero. */
static scalar *add_step(action_plan *plan, step_kind kind, size_t variable, size_t other) {
  plan->steps = grow(plan->steps, &plan->capacity, plan->count + 1, sizeof *plan->steps);
  action_step *step = &plan->steps[plan->count++];
  *step = (action_step){kind, variable, .other = other};
  scalar_init(&step->constant, &plan->group->field);
  return &step->constant;
}

/* A shear by a / d is one by a, between a division of the variable by d and a product with it. */
static void add_shear(action_plan *plan, size_t variable, size_t other, const scalar *a) {
  const scalar_field *field = &plan->group->field;
  if (field->characteristic || fmpz_is_one(a->number.den)) {
    scalar_set(add_step(plan, STEP_SHEAR, variable, other), a, field);
    return;
  }
  scalar d;
  scalar_init(&d, field);
  fmpq_poly_set_fmpz(&d.number, a->number.den);
  scalar_invert(add_step(plan, STEP_SCALE, variable, 0), &d, field);
  scalar_multiply(add_step(plan, STEP_SHEAR, variable, other), a, &d, field);
  scalar_set(add_step(plan, STEP_SCALE, variable, 0), &d, field);
  scalar_clear(&d, field);
}

/* Makes row r that of the identity. The rows above it already are. */
static void clear_row(action_plan *plan, scalar_matrix *m, size_t r, size_t offset) {
  const scalar_field *field = &plan->group->field;
  size_t n = m->rows, pivot = r;
  while (scalar_is_zero(scalar_matrix_at(m, r, pivot), field)) pivot++;
  if (pivot != r) add_step(plan, STEP_SWAP, offset + r, offset + pivot);
  for (size_t i = r; i < n; i++)
    scalar_swap(scalar_matrix_at(m, i, r), scalar_matrix_at(m, i, pivot));

  scalar factor;
  scalar_init(&factor, field);
  if (!scalar_is_one(scalar_matrix_at(m, r, r), field))
    scalar_set(add_step(plan, STEP_SCALE, offset + r, 0), scalar_matrix_at(m, r, r), field);
  scalar_invert(&factor, scalar_matrix_at(m, r, r), field);
  for (size_t i = r; i < n; i++)
    scalar_multiply(scalar_matrix_at(m, i, r), scalar_matrix_at(m, i, r), &factor, field);
  for (size_t j = 0; j < n; j++) {
    if (j == r || scalar_is_zero(scalar_matrix_at(m, r, j), field)) continue;
    add_shear(plan, offset + j, offset + r, scalar_matrix_at(m, r, j));
    scalar_negate(&factor, scalar_matrix_at(m, r, j), field);
    for (size_t i = r; i < n; i++)
      scalar_add_product(scalar_matrix_at(m, i, j), &factor, scalar_matrix_at(m, i, r), field);
  }
  scalar_clear(&factor, field);
}

static void add_matrix(action_plan *plan, const scalar_matrix *generator, size_t offset) {
  scalar_matrix m;
  scalar_matrix_init_copy(&m, generator, &plan->group->field);
  for (size_t r = 0; r < m.rows; r++) clear_row(plan, &m, r, offset);
  scalar_matrix_clear(&m, &plan->group->field);
}

static uint64_t matrix_order(const uint64_t *m, size_t n, const finite_field *field) {
  uint64_t *power = duplicate(m, n * n, sizeof *m), *next = allocate(n * n, sizeof *m), order = 0;
  do {
    residues_multiply(next, power, n, m, n, field);
    memcpy(power, next, n * n * sizeof *m);
    order++;
  } while (memcmp(power, m, n * n * sizeof *m) != 0);
  free(power);
  free(next);
  return order;
}

void action_plan_init(action_plan *plan, const reflection_group *group) {
  size_t n = group->rank, count = group->generator_count;
  *plan = (action_plan){group, .first_steps = allocate_zeroed(count + 1, sizeof(uint32_t)),
                        .orders = allocate(count, sizeof(uint64_t))};
  reduction_mod_p reduction;
  reduction_mod_p_init(&reduction, group->generators, count, &group->field, REDUCTION_PRIME_BOUND);
  for (size_t g = 0; g < count; g++) {
    add_matrix(plan, &group->dual_generators[g], 0);
    add_matrix(plan, &group->generators[g], n);
    plan->first_steps[g + 1] = (uint32_t)plan->count;
    plan->orders[g] = matrix_order(reduction.entries + g * n * n, n, &reduction.field);
  }
  reduction_mod_p_clear(&reduction);
}

void action_plan_clear(action_plan *plan) {
  for (size_t i = 0; i < plan->count; i++)
    scalar_clear(&plan->steps[i].constant, &plan->group->field);
  free(plan->steps);
  free(plan->first_steps);
  free(plan->orders);
}
