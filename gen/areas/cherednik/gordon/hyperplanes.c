#include "gen/areas/cherednik/gordon/hyperplanes.h"

#include <inttypes.h>

const limit gordon_hyperplane_limit = {"euler-hyperplanes", 50000, 0,
                                       "Euler hyperplanes that gordon --hyperplanes runs"};

/* A class sum is central, so on an absolutely simple module it is the scalar in its corner. */
static void get_class_sum(scalar *x, const finite_algebra *algebra, size_t character,
                          const reflection_class *class) {
  const factor_table *table = algebra->split;
  scalar sum = {.element = 0}, corner;
  for (size_t s = class->first; s < class->first + class->count; s++) {
    dense_matrix matrix;
    factor_init_element(&matrix, table->simples[character], &algebra->elements,
                        algebra->elements.reflections[s], &table->field);
    dense_get(&corner, &matrix, 0, 0);
    scalar_add(&sum, &sum, &corner, &table->scalars);
    dense_clear(&matrix);
  }
  scalar_map(x, &algebra->space->field, &sum, &table->scalars, NULL);
}

/* Equal values give no hyperplane, so each character may stand as a family of its own. */
static bool find_finite_hyperplanes(euler_hyperplanes *hyperplanes, const finite_algebra *algebra,
                                    context *ctx) {
  const parameter_space *space = algebra->space;
  size_t count = algebra->count;
  euler_families alone = {.space = space,
                          .character_count = count,
                          .values = scalar_vector_new(count, &space->field),
                          .count = count,
                          .family_of = allocate(count, sizeof(size_t)),
                          .first = allocate(count, sizeof(size_t))};
  for (size_t i = 0; i < count; i++) alone.family_of[i] = alone.first[i] = i;
  scalar *coefficient = scalar_vector_new(2, &space->field), *sum = coefficient + 1;
  for (size_t j = 0; j < space->group->class_count; j++) {
    euler_coefficient(coefficient, space, j);
    for (size_t i = 0; i < count; i++) {
      get_class_sum(sum, algebra, i, space->group->classes + j);
      scalar_add_product(alone.values + i, coefficient, sum, &space->field);
    }
  }
  scalar_vector_free(coefficient, 2, &space->field);
  bool ok = euler_hyperplanes_find(hyperplanes, &alone, ctx);
  euler_families_clear(&alone);
  return ok;
}

static bool check_finite_space(const finite_algebra *algebra, context *ctx) {
  const parameter_space *space = algebra->space;
  const finite_field *split = &algebra->split->scalars.finite;
  if (!scalar_is_zero(space->t, &space->field))
    return fail(ctx, STATUS_INPUT, "--hyperplanes needs t = 0, where the Euler element is central");
  return split->order == space->field.finite.order ||
         fail(ctx, STATUS_INPUT,
              "--hyperplanes needs a field that splits the group; add --field 'GF(%" PRIu64 ")'",
              split->order);
}

bool gordon_setup_find_hyperplanes(gordon_setup *setup, context *ctx) {
  if (setup->finite && !check_finite_space(setup->finite, ctx)) return false;
  bool ok = setup->finite ? find_finite_hyperplanes(&setup->hyperplanes, setup->finite, ctx)
                          : euler_hyperplanes_find(&setup->hyperplanes, &setup->base.euler, ctx);
  if (!ok) return false;
  return setup->hyperplanes.count <= limit_value(ctx, &gordon_hyperplane_limit) ||
         fail_limit(ctx, &gordon_hyperplane_limit, "there are %zu Euler hyperplanes",
                    setup->hyperplanes.count);
}
