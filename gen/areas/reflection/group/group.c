#include "gen/areas/reflection/group/group.h"

#include "gen/areas/reflection/group/build.h"
#include "gen/areas/reflection/group/generators.h"

static bool refuse_generator(context *ctx, const place *places, size_t i, const char *cause) {
  fail(ctx, STATUS_INPUT, "generator %zu %s", i + 1, cause);
  return places && fail_locate(ctx, places[i]);
}

static bool find_duals(reflection_group *group, const place *places, context *ctx) {
  for (size_t i = 0; i < group->generator_count; i++) {
    scalar_matrix inverse;
    if (!scalar_matrix_init_inverse(&inverse, &group->generators[i], &group->field))
      return refuse_generator(ctx, places, i, "is singular, so it lies in no group");
    scalar_matrix_init_transpose(&group->dual_generators[i], &inverse, &group->field);
    scalar_matrix_clear(&inverse, &group->field);
  }
  return true;
}

static bool find_seeds(seed_list *seeds, reflection_group *group, const place *places,
                       context *ctx) {
  bool needs_search = group->field.characteristic != 0;
  for (size_t i = 0; i < group->generator_count; i++) {
    matrix_shape shape = seed_list_offer(seeds, &group->generators[i], &group->field);
    if (shape == SHAPE_TRANSVECTION)
      return refuse_generator(
          ctx, places, i,
          group->field.characteristic
              ? "is a transvection, but every reflection must be diagonalizable"
              : "is a transvection: it is not diagonalizable, and its group is not finite");
    if (shape == SHAPE_REFLECTION && seeds->items[seeds->count - 1].order == 0)
      return refuse_generator(
          ctx, places, i, "has an eigenvalue that is no root of unity, so the group is infinite");
    needs_search |= shape == SHAPE_OTHER;
  }
  if (!group->name && !group->field.characteristic && !check_element_orders(group, ctx))
    return false;
  if (needs_search && !search_reflections(seeds, group, ctx)) return false;
  return seeds->count > 0 ||
         fail(ctx, STATUS_INPUT, "the group is trivial, and has no reflections");
}

static bool build(reflection_group *group, const generator_list *list, const scalar_field *field,
                  context *ctx) {
  size_t count = list->count;
  *group = (reflection_group){.rank = list->matrices[0].rows, .generator_count = count};
  if (list->name) group->name = duplicate_string(list->name);
  if (field->characteristic)
    scalar_field_init_finite(&group->field, &field->finite, NULL, 0);
  else
    scalar_field_init_cyclotomic(&group->field, field->numbers.order, NULL, 0);
  fmpz_init(group->order);
  group->generators = allocate(count, sizeof *group->generators);
  group->dual_generators = allocate_zeroed(count, sizeof *group->dual_generators);
  for (size_t i = 0; i < count; i++)
    scalar_matrix_init_copy(&group->generators[i], &list->matrices[i], field);

  seed_list seeds = {0};
  bool ok = find_duals(group, list->places, ctx) && find_seeds(&seeds, group, list->places, ctx) &&
            find_hyperplanes(group, &seeds, ctx);
  seed_list_clear(&seeds, group);
  group->is_modular =
      field->characteristic && fmpz_fdiv_ui(group->order, field->characteristic) == 0;
  ok = ok && (group->is_modular || classify_group(group, ctx));
  if (!ok) reflection_group_clear(group);
  return ok;
}

bool reflection_group_init(reflection_group *group, const scalar_matrix *generators, size_t count,
                           const scalar_field *field, context *ctx) {
  generator_list borrowed = {.count = count, .matrices = (scalar_matrix *)generators};
  return check_reflection_rank(generators[0].rows, ctx) && build(group, &borrowed, field, ctx);
}

bool reflection_group_read(reflection_group *group, const char *object, context *ctx) {
  generator_list list;
  if (!generator_list_read(&list, object, ctx)) return false;
  bool ok = build(group, &list, &list.field, ctx);
  generator_list_clear(&list);
  return ok;
}

void reflection_group_clear(reflection_group *group) {
  const scalar_field *field = &group->field;
  for (size_t i = 0; i < group->generator_count; i++) {
    scalar_matrix_clear(&group->generators[i], field);
    scalar_matrix_clear(&group->dual_generators[i], field);
  }
  for (size_t i = 0; i < group->hyperplane_count; i++)
    scalar_vector_free(group->hyperplanes[i].root, 2 * group->rank, field);
  for (size_t i = 0; i < group->class_count; i++)
    scalar_clear(&group->classes[i].determinant, field);
  free(group->name);
  free(group->type);
  free(group->generators);
  free(group->dual_generators);
  free(group->degrees);
  free(group->hyperplanes);
  free(group->orbits);
  free(group->classes);
  free(group->reflections);
  fmpz_clear(group->order);
  scalar_field_clear(&group->field);
}

void reflection_matrix_init(scalar_matrix *m, const reflection_group *group, size_t index) {
  const scalar_field *field = &group->field;
  reflection s = group->reflections[index];
  const reflection_hyperplane *plane = &group->hyperplanes[s.hyperplane];
  scalar *factor = scalar_vector_new(2, field), *moved = factor + 1;
  scalar_set_integer(factor, -1, field);
  scalar_add(factor, factor, &group->classes[s.class_index].determinant, field);
  scalar_matrix_init_identity(m, group->rank, field);
  for (size_t i = 0; i < group->rank; i++) {
    scalar_multiply(moved, factor, plane->root + i, field);
    for (size_t j = 0; j < group->rank; j++)
      scalar_add_product(scalar_matrix_at(m, i, j), moved, plane->coroot + j, field);
  }
  scalar_vector_free(factor, 2, field);
}
