#include "gen/algebra/exact/field_name.h"
#include "gen/algebra/exact/polynomial.h"

/* The field so far moves into `constants`, which from then on owns what the two share. */
static void add_parameters(scalar_field *field, const char *const *parameters, size_t count) {
  if (count == 0) return;
  field->constants = duplicate(field, 1, sizeof *field);
  field->parameter_count = count;
  field->parameters = allocate(count, sizeof *field->parameters);
  for (size_t i = 0; i < count; i++) field->parameters[i] = duplicate_string(parameters[i]);
  field->ring = polynomial_ring_new(field->constants, count);
}

void scalar_field_init_cyclotomic(scalar_field *field, ulong order, const char *const *parameters,
                                  size_t count) {
  *field = (scalar_field){0};
  cyclotomic_field_init(&field->numbers, order);
  add_parameters(field, parameters, count);
}

void scalar_field_init_finite(scalar_field *field, const finite_field *finite,
                              const char *const *parameters, size_t count) {
  *field = (scalar_field){.characteristic = finite->characteristic};
  finite_field_init_copy(&field->finite, finite);
  add_parameters(field, parameters, count);
}

void scalar_field_clear(scalar_field *field) {
  if (field->constants) {
    polynomial_ring_free(field->ring);
    for (size_t i = 0; i < field->parameter_count; i++) free(field->parameters[i]);
    free(field->parameters);
    scalar_field_clear(field->constants);
    free(field->constants);
  } else if (field->characteristic) {
    finite_field_clear(&field->finite);
  } else {
    cyclotomic_field_clear(&field->numbers);
  }
}

const scalar_field *scalar_field_constants(const scalar_field *field) {
  return field->constants ? field->constants : field;
}

slong scalar_field_find_parameter(const scalar_field *field, const char *name) {
  for (size_t i = 0; i < field->parameter_count; i++)
    if (strcmp(field->parameters[i], name) == 0) return (slong)i;
  return -1;
}

void scalar_field_print(buffer *out, const scalar_field *field) {
  field_name_print(out, (field_name){field->characteristic, field->finite.degree});
  if (!field->characteristic && field->numbers.degree > 1)
    buffer_printf(out, "(E(%lu))", field->numbers.order);
  for (size_t i = 0; i < field->parameter_count; i++)
    buffer_printf(out, "%s%s", i ? ", " : "(", field->parameters[i]);
  if (field->parameter_count) buffer_putc(out, ')');
}
