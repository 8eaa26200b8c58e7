#include "gen/areas/cherednik/algebra/algebra_group.h"

#include <inttypes.h>

/* The generators over a finite field, while the group is replaced. */
typedef struct {
  scalar_field field;
  scalar_matrix *generators;
  size_t count;
} reduced_generators;

/* Clear them after a failure too. */
static bool reduce_generators(reduced_generators *reduced, const parameter_space *space,
                              context *ctx) {
  const reflection_group *group = space->group;
  scalar_field_init_finite(&reduced->field, &space->field.finite, NULL, 0);
  reduced->count = group->generator_count;
  reduced->generators = allocate(reduced->count, sizeof *reduced->generators);
  scalar image;
  scalar_init(&image, &space->field);
  bool ok = true;
  for (size_t i = 0; i < reduced->count; i++) {
    scalar_matrix_init(&reduced->generators[i], group->rank, group->rank, &reduced->field);
    for (size_t at = 0; ok && at < group->rank * group->rank; at++)
      ok = parameter_space_embed(&image, space, &group->generators[i].entries[at], ctx) &&
           scalar_get_constant(&reduced->generators[i].entries[at], &image, &space->field);
  }
  scalar_clear(&image, &space->field);
  return ok;
}

static void reduced_generators_clear(reduced_generators *reduced) {
  for (size_t i = 0; i < reduced->count; i++)
    scalar_matrix_clear(&reduced->generators[i], &reduced->field);
  free(reduced->generators);
  scalar_field_clear(&reduced->field);
}

/* The old group is cleared, whatever happens. */
static bool replace_group(reflection_group *group, const reduced_generators *reduced,
                          context *ctx) {
  char *name = group->name ? duplicate_string(group->name) : NULL;
  size_t reflections = group->reflection_count;
  fmpz_t order;
  fmpz_init_set(order, group->order);
  reflection_group_clear(group);
  bool exists =
      reflection_group_init(group, reduced->generators, reduced->count, &reduced->field, ctx);
  bool is_same =
      exists && fmpz_equal(group->order, order) && group->reflection_count == reflections;
  fmpz_clear(order);
  if (is_same) {
    group->name = name;
    return true;
  }
  free(name);
  if (!exists) return fail_locate(ctx, (place){.file = "--field"});
  reflection_group_clear(group);
  return fail(ctx, STATUS_INPUT,
              "modulo %" PRIu64
              " the group has another order or other reflections; give it by "
              "matrices over the finite field",
              reduced->field.characteristic);
}

static bool restricted_group_read(reflection_group *group, const char *object,
                                  const parameter_choice *choice, context *ctx) {
  if (!reflection_group_read(group, object, ctx)) return false;
  parameter_space space;
  if (!parameter_space_init(&space, group, choice, ctx)) {
    reflection_group_clear(group);
    return false;
  }
  bool is_reduction = space.field.characteristic != group->field.characteristic;
  reduced_generators reduced;
  bool ok = !is_reduction || reduce_generators(&reduced, &space, ctx);
  parameter_space_clear(&space);
  if (!is_reduction) return true;
  if (!ok) reflection_group_clear(group);
  ok = ok && replace_group(group, &reduced, ctx);
  reduced_generators_clear(&reduced);
  return ok;
}

bool algebra_group_read(algebra_group *g, const char *object, const parameter_choice *restricted_at,
                        context *ctx) {
  g->ideals.sides = 0;
  if (restricted_at ? !restricted_group_read(&g->group, object, restricted_at, ctx)
                    : !reflection_group_read(&g->group, object, ctx))
    return false;
  if (group_elements_init(&g->elements, &g->group, ctx)) return true;
  reflection_group_clear(&g->group);
  return false;
}

bool algebra_group_find_ideals(algebra_group *g, int sides, context *ctx) {
  for (; g->ideals.sides < sides; g->ideals.sides++) {
    variable_side side = (variable_side)g->ideals.sides;
    if (!coinvariant_algebra_init(&g->ideals.quotients[side], &g->group, side, ctx)) return false;
  }
  return true;
}

void algebra_group_clear(algebra_group *g) {
  while (g->ideals.sides > 0) coinvariant_algebra_clear(&g->ideals.quotients[--g->ideals.sides]);
  group_elements_clear(&g->elements);
  reflection_group_clear(&g->group);
}
