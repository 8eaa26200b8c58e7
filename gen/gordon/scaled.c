#include "gen/gordon/scaled.h"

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

void scaled_values_init(scaled_values *scaled, const euler_families *euler) {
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
