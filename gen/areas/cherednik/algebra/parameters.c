#include "gen/areas/cherednik/algebra/parameters.h"

#include <flint/ulong_extras.h>
#include <inttypes.h>

#include "gen/algebra/exact/field_name.h"
#include "gen/areas/cherednik/algebra/equations.h"
#include "gen/areas/cherednik/algebra/limits.h"

/* Where a form's coordinates begin among the names. */
static size_t form_start(const reflection_group *group, parameter_form form) {
  return 1 + form * group->class_count;
}

/* The name of coordinate j, where t is coordinate 0. */
static size_t coordinate_name(const parameter_space *space, size_t j) {
  return j ? form_start(space->group, space->choice.form) + j - 1 : 0;
}

static void name_parameters(parameter_space *space) {
  const reflection_group *group = space->group;
  space->name_count = form_start(group, FORM_COUNT);
  space->names = allocate(space->name_count, sizeof *space->names);
  space->names[0] = duplicate_string("t");
  for (parameter_form form = 0; form < FORM_COUNT; form++) {
    for (size_t i = 0; i < group->class_count; i++) {
      buffer name = {0};
      if (form == FORM_GGOR)
        buffer_printf(&name, "k%zu_%lu", group->classes[i].orbit + 1, group->classes[i].power);
      else
        buffer_printf(&name, "%c%zu", form == FORM_C ? 'c' : 'C', i + 1);
      space->names[form_start(group, form) + i] = name.data;
    }
  }
}

static void free_names(parameter_space *space) {
  for (size_t i = 0; i < space->name_count; i++) free(space->names[i]);
  free(space->names);
}

static size_t find_name(const parameter_space *space, const char *name) {
  size_t i = 0;
  while (i < space->name_count && strcmp(space->names[i], name) != 0) i++;
  return i;
}

const scalar *parameter_space_find(const parameter_space *space, const char *name) {
  size_t i = find_name(space, name);
  return i < space->name_count ? &space->values[i] : NULL;
}

static bool check_names(const parameter_space *space, const expression *tree, context *ctx) {
  if (tree->kind == EXPRESSION_NAME && find_name(space, tree->text) == space->name_count) {
    buffer known = {0};
    for (size_t j = 0; j <= space->group->class_count; j++)
      buffer_printf(&known, "%s%s", j ? ", " : "", space->names[coordinate_name(space, j)]);
    fail_at(ctx, tree->where, "unknown parameter %s; this group has %.600s",
            expression_quote(tree).text, known.data);
    buffer_clear(&known);
    return false;
  }
  for (size_t i = 0; i < tree->count; i++)
    if (!check_names(space, tree->operands[i], ctx)) return false;
  return true;
}

static ulong least_common_multiple(ulong a, ulong b) {
  return a && b ? a / n_gcd(a, b) * b : a + b;
}

static bool add_named_field(field_needs *needs, const char *text, context *ctx) {
  field_name name;
  place start = {"--field", 1, 1};
  if (!field_name_parse(&name, text, start, ctx)) return false;
  if (needs->characteristic && needs->characteristic != name.characteristic)
    return fail_at(ctx, start, "the group is over a field of characteristic %" PRIu64,
                   needs->characteristic);
  needs->characteristic = name.characteristic;
  needs->degree = (int)least_common_multiple((ulong)needs->degree, (ulong)name.degree);
  return true;
}

/* Where GAP's generator of a finite field is unknown, so is the meaning of E(n) or Z(q) in it. */
static bool check_embedding(scalar_field *field, const scalar_field *home, context *ctx) {
  scalar generator, image;
  scalar_init(&generator, home);
  scalar_init(&image, field);
  if (!home->characteristic)
    scalar_set_root(&generator, home->numbers.order, 1, home);
  else if (home->finite.degree > 1)
    scalar_set_element(&generator, home->characteristic, home);
  bool ok = scalar_map(&image, field, &generator, home, NULL) ||
            fail(ctx, STATUS_INPUT,
                 "the group's numbers need the Conway polynomial of GF(%" PRIu64
                 "^%d), which is not known; choose a smaller field, or a prime field that has its "
                 "roots of unity",
                 field->characteristic, field->finite.degree);
  scalar_clear(&generator, home);
  scalar_clear(&image, field);
  if (!ok) scalar_field_clear(field);
  return ok;
}

/* The least field for the group, the choice and the equations, with all the coordinates. */
static bool init_full_field(scalar_field *field, const parameter_space *space,
                            const equation_list *equations, context *ctx) {
  const scalar_field *home = &space->group->field;
  const parameter_choice *choice = &space->choice;
  ulong order = home->characteristic ? 1 : home->numbers.order;
  ulong degree = home->characteristic ? (ulong)home->finite.degree : 1;
  field_needs needs = {.root_order = least_common_multiple(order, choice->root_order),
                       .characteristic = home->characteristic,
                       .degree = (int)least_common_multiple(degree, (ulong)choice->degree)};
  bool ok = !choice->field || add_named_field(&needs, choice->field, ctx);
  for (size_t i = 0; ok && i < equations->count; i++)
    ok = check_names(space, equations->trees[i], ctx) &&
         field_needs_add(&needs, equations->trees[i], ctx);
  field_needs_clear(&needs);
  for (size_t j = 0; j <= space->group->class_count; j++)
    field_needs_add_parameter(&needs, space->names[coordinate_name(space, j)]);
  for (size_t i = 0; ok && needs.characteristic && i < space->group->orbit_count; i++) {
    if (space->group->orbits[i].order % needs.characteristic) continue;
    ok = fail(ctx, STATUS_INPUT,
              "reflections of order %lu are not diagonalizable in characteristic %" PRIu64,
              space->group->orbits[i].order, needs.characteristic);
  }
  ok = ok && scalar_field_init_needs(field, &needs, ctx);
  field_needs_clear(&needs);
  return ok && check_embedding(field, home, ctx);
}

static scalar *map_determinants(const reflection_group *group, const scalar_field *field) {
  scalar *determinants = scalar_vector_new(group->class_count, field);
  for (size_t i = 0; i < group->class_count; i++)
    scalar_map(&determinants[i], field, &group->classes[i].determinant, &group->field, NULL);
  return determinants;
}

/* Here and below, the arrays are those of one orbit, and roots[j - 1] is E(e)^j for 0 < j < e.
   Summing by parts, c(z) = (1/z - 1) times the sum of z^j k_j. */
static void c_from_k(scalar *c, const scalar *k, const scalar *roots, ulong e,
                     const scalar_field *field) {
  scalar *factor = scalar_vector_new(2, field), *one = factor + 1;
  scalar_set_integer(one, 1, field);
  for (ulong a = 1; a < e; a++) {
    for (ulong j = 1; j < e; j++)
      scalar_add_product(&c[a - 1], a * j % e ? &roots[a * j % e - 1] : one, &k[j - 1], field);
    scalar_subtract(factor, &roots[e - a - 1], one, field);
    scalar_multiply(&c[a - 1], &c[a - 1], factor, field);
  }
  scalar_vector_free(factor, 2, field);
}

/* By Fourier inversion, k_{j+1} - k_j is the sum of z^-j c(z) / e. */
static void k_from_c(scalar *k, const scalar *c, const scalar *roots, ulong e,
                     const scalar_field *field) {
  scalar *sum = scalar_vector_new(3, field), *one = sum + 1, *order = sum + 2;
  scalar_set_integer(one, 1, field);
  scalar_set_integer(order, (slong)e, field);
  for (ulong j = 0; j + 1 < e; j++) {
    for (ulong a = 1; a < e; a++)
      scalar_add_product(sum, a * j % e ? &roots[e - a * j % e - 1] : one, &c[a - 1], field);
    scalar_divide(&k[j], sum, order, field);
  }
  scalar_vector_free(sum, 3, field);
}

/* 1 / (det(s) - 1) for a class. It is found in the group's field, since the other can be far
 * larger. */
static void determinant_quotient(scalar *x, const reflection_group *group, size_t class_index,
                                 const scalar_field *field) {
  scalar quotient;
  scalar_init(&quotient, &group->field);
  scalar_set_integer(&quotient, -1, &group->field);
  scalar_add(&quotient, &quotient, &group->classes[class_index].determinant, &group->field);
  scalar_invert(&quotient, &quotient, &group->field);
  scalar_map(x, field, &quotient, &group->field, NULL);
  scalar_clear(&quotient, &group->field);
}

/* The values of all the names, when each coordinate of the chosen form is free. */
static scalar *generic_values(const parameter_space *space, const scalar_field *field) {
  const reflection_group *group = space->group;
  parameter_form form = space->choice.form;
  scalar *values = scalar_vector_new(space->name_count, field), factor;
  scalar *k = values + form_start(group, FORM_GGOR), *c = values + form_start(group, FORM_C);
  scalar *br = values + form_start(group, FORM_BR), *roots = map_determinants(group, field);
  for (size_t j = 0; j <= group->class_count; j++)
    scalar_set_parameter(&values[coordinate_name(space, j)], j, field);
  scalar_init(&factor, field);
  for (size_t orbit = 0; orbit < group->orbit_count; orbit++) {
    size_t first = group->orbits[orbit].first_class;
    ulong e = group->orbits[orbit].order;
    if (form == FORM_GGOR) c_from_k(c + first, k + first, roots + first, e, field);
    for (size_t i = first; i < first + e - 1; i++) {
      if (form == FORM_BR) {
        scalar_multiply(&c[i], &br[i], &roots[i], field);
        scalar_subtract(&c[i], &c[i], &br[i], field);
      } else {
        determinant_quotient(&factor, group, i, field);
        scalar_multiply(&br[i], &c[i], &factor, field);
      }
    }
    if (form != FORM_GGOR) k_from_c(k + first, c + first, roots + first, e, field);
  }
  scalar_clear(&factor, field);
  scalar_vector_free(roots, group->class_count, field);
  return values;
}

static void keep_free_coordinates(parameter_space *space, const scalar *values,
                                  const bool *is_solved, const scalar_field *full) {
  char **kept = allocate(full->parameter_count, sizeof *kept);
  size_t count = 0;
  for (size_t j = 0; j < full->parameter_count; j++)
    if (!is_solved[j]) kept[count++] = full->parameters[j];
  scalar_field_init_over(&space->field, full, kept, count);
  free(kept);
  space->values = scalar_vector_new(space->name_count, &space->field);
  for (size_t i = 0; i < space->name_count; i++)
    scalar_map(&space->values[i], &space->field, &values[i], full, NULL);
  space->t = space->values;
  space->c = space->values + form_start(space->group, FORM_C);
  space->determinants = map_determinants(space->group, &space->field);
  field_scope_init(&space->gap, full->characteristic ? &full->finite : NULL,
                   space->field.parameters, space->field.parameter_count);
}

bool parameter_space_init(parameter_space *space, const reflection_group *group,
                          const parameter_choice *choice, context *ctx) {
  if (group->class_count > limit_value(ctx, &cherednik_parameter_limit))
    return fail_limit(ctx, &cherednik_parameter_limit, "the group has %zu classes of reflections",
                      group->class_count);
  *space = (parameter_space){.group = group, .choice = *choice};
  name_parameters(space);
  equation_list equations;
  scalar_field full;
  bool ok = equation_list_parse(&equations, choice, ctx) &&
            init_full_field(&full, space, &equations, ctx);
  if (ok) {
    scalar *values = generic_values(space, &full);
    bool *is_solved = allocate_zeroed(full.parameter_count, sizeof *is_solved);
    ok = equations_solve(values, is_solved, &full, &equations, space, ctx);
    if (ok) keep_free_coordinates(space, values, is_solved, &full);
    free(is_solved);
    scalar_vector_free(values, space->name_count, &full);
    scalar_field_clear(&full);
  }
  equation_list_clear(&equations);
  if (!ok) free_names(space);
  return ok;
}

void parameter_space_clear(parameter_space *space) {
  scalar_vector_free(space->determinants, space->group->class_count, &space->field);
  scalar_vector_free(space->values, space->name_count, &space->field);
  scalar_field_clear(&space->field);
  field_scope_clear(&space->gap);
  free_names(space);
}

void parameter_space_print(buffer *out, const parameter_space *space) {
  const char *comma = "";
  for (size_t j = 0; j <= space->group->class_count; j++) {
    size_t i = coordinate_name(space, j);
    if (scalar_field_find_parameter(&space->field, space->names[i]) >= 0) continue;
    buffer_printf(out, "%s%s=", comma, space->names[i]);
    scalar_print(out, &space->values[i], &space->field);
    comma = ",";
  }
  buffer_string(out);
}

gap_scope parameter_space_scope(const parameter_space *space) {
  return space->gap.scope;
}

bool parameter_space_embed(scalar *x, const parameter_space *space, const scalar *a, context *ctx) {
  return scalar_map(x, &space->field, a, &space->group->field, NULL) ||
         fail(ctx, STATUS_INPUT,
              "the prime %" PRIu64
              " divides a denominator in this basis; choose another prime, or give the group by "
              "matrices over the finite field",
              space->field.characteristic);
}

bool commutator_coefficient(scalar *x, const parameter_space *space, size_t i, size_t j,
                            size_t index, context *ctx) {
  const reflection_group *group = space->group;
  const reflection *s = &group->reflections[index];
  const reflection_hyperplane *hyperplane = &group->hyperplanes[s->hyperplane];
  scalar pairing;
  scalar_init(&pairing, &group->field);
  scalar_multiply(&pairing, &hyperplane->coroot[i], &hyperplane->root[j], &group->field);
  bool ok = parameter_space_embed(x, space, &pairing, ctx);
  scalar_clear(&pairing, &group->field);
  if (ok) scalar_multiply(x, x, &space->c[s->class_index], &space->field);
  return ok;
}
