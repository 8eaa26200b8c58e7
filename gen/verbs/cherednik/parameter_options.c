#include "gen/verbs/cherednik/parameter_options.h"

parameter_choice parameter_choice_of(const request *req, const char *usual_t) {
  const char *t = request_option(req, "t");
  return (parameter_choice){.form = (parameter_form)request_choice(req, "parameters"),
                            .t = t ? t : usual_t,
                            .where = request_option(req, "where"),
                            .field = request_option(req, "field")};
}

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
