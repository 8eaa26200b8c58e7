#include "gen/algebra/exact/field_name.h"
#include "gen/verbs/cherednik/cherednik_verbs.h"

void describe_parameters(value *record, const parameter_space *space) {
  const scalar_field *field = &space->field;
  value *constants = value_set(record, "field", value_record());
  value_set(constants, "characteristic",
            field->characteristic >> 53 ? value_big_unsigned(field->characteristic)
                                        : value_integer((int64_t)field->characteristic));
  if (field->characteristic)
    value_set(constants, "degree", value_integer(field->finite.degree));
  else
    value_set(constants, "root_order", value_integer((int64_t)field->numbers.order));
  value *names = value_set(record, "parameters", value_list());
  for (size_t j = 0; j < field->parameter_count; j++)
    value_push(names, value_string(field->parameters[j]));
  buffer equations = {0};
  parameter_space_print(&equations, space);
  value_set(record, "where", value_string(equations.data));
  buffer_clear(&equations);
}

void print_gap_opening(buffer *out, const scalar_field *field) {
  for (size_t j = 0; j < field->parameter_count; j++)
    buffer_printf(out, "%s%s", j ? ", " : "CallFuncList(function(", field->parameters[j]);
  if (field->parameter_count) buffer_puts(out, ") return ");
}

void print_gap_closing(buffer *out, const scalar_field *field) {
  for (size_t j = 0; j < field->parameter_count; j++) {
    buffer_puts(out, j ? ", Indeterminate(" : "; end, [Indeterminate(");
    if (field->characteristic)
      field_name_print(out, (field_name){field->characteristic, field->finite.degree});
    else
      buffer_puts(out, "Cyclotomics");
    buffer_printf(out, ", \"%s\")", field->parameters[j]);
  }
  if (field->parameter_count) buffer_puts(out, "])");
}
