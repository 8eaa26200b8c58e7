#include "gen/areas/cherednik/gordon/quiver/scaled.h"

static bool are_linear_forms(const euler_families *euler) {
  const scalar_field *field = &euler->space->field, *constants = scalar_field_constants(field);
  size_t count = field->parameter_count;
  scalar *form = scalar_vector_new(count + 1, constants);
  bool are_linear = count > 0;
  for (size_t v = 0; are_linear && v < euler->character_count; v++)
    are_linear = affine_coefficients(form, euler->values + v, field) &&
                 scalar_is_zero(form + count, constants);
  scalar_vector_free(form, count + 1, constants);
  return are_linear;
}

/* In a larger field than this, only the inverse of a root of unity is quick. */
enum { MOST_DEGREE_TO_INVERT = 1000 };

static bool get_scale(scalar *scale, const parameter_space *space) {
  const scalar *first = space->values, *end = first + space->name_count;
  while (first < end && scalar_is_zero(first, &space->field)) first++;
  if (first == end) {
    scalar_set_integer(scale, 1, &space->field);
    return true;
  }
  fmpq_t factor;
  ulong order, power;
  fmpq_init(factor);
  bool is_quick =
      space->field.numbers.degree <= MOST_DEGREE_TO_INVERT ||
      cyclotomic_get_root_multiple(factor, &order, &power, &first->number, &space->field.numbers);
  fmpq_clear(factor);
  if (is_quick) scalar_invert(scale, first, &space->field);
  return is_quick;
}

static bool init_in_own_field(scaled_values *scaled, const euler_families *euler) {
  const scalar_field *from = &euler->space->field, *own = &euler->space->group->field;
  if (from->parameter_count > 0 || from->numbers.degree == own->numbers.degree) return false;
  scalar_field_init_cyclotomic(&scaled->field, own->numbers.order, NULL, 0);
  scaled->count = euler->character_count;
  scaled->values = scalar_vector_new(scaled->count, own);
  scalar *scale = scalar_vector_new(2, from), *product = scale + 1;
  bool is_inside = get_scale(scale, euler->space);
  for (size_t v = 0; is_inside && v < scaled->count; v++) {
    scalar_multiply(product, scale, euler->values + v, from);
    is_inside = scalar_map(scaled->values + v, own, product, from, NULL);
  }
  scalar_vector_free(scale, 2, from);
  if (!is_inside) scaled_values_clear(scaled);
  return is_inside;
}

void scaled_values_init(scaled_values *scaled, const euler_families *euler) {
  if (init_in_own_field(scaled, euler)) return;
  const scalar_field *from = &euler->space->field, *to = &scaled->field;
  size_t kept = from->parameter_count - are_linear_forms(euler);
  scalar_field_init_cyclotomic(&scaled->field, from->numbers.order,
                               (const char *const *)from->parameters, kept);
  scaled->count = euler->character_count;
  scaled->values = scalar_vector_new(scaled->count, to);
  scalar *point = scalar_vector_new(from->parameter_count, to);
  for (size_t j = 0; j < from->parameter_count; j++)
    if (j < kept)
      scalar_set_parameter(point + j, j, to);
    else
      scalar_set_integer(point + j, 1, to);
  for (size_t v = 0; v < scaled->count; v++)
    scalar_map(scaled->values + v, to, euler->values + v, from, point);
  scalar_vector_free(point, from->parameter_count, to);
}

void scaled_values_clear(scaled_values *scaled) {
  scalar_vector_free(scaled->values, scaled->count, &scaled->field);
  scalar_field_clear(&scaled->field);
}
