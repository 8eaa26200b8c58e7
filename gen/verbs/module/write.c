#include "gen/verbs/module/write.h"

#include "runtime/result_format.h"

value *module_matrix_value(matrix_printer matrix, const module_family *family,
                           output_format format) {
  value *list = value_list();
  buffer text = {0}, zero = {0};
  if (family->field.characteristic) finite_field_print(&zero, 0, &family->field.finite);
  if (!family->field.characteristic) buffer_putc(&zero, '0');
  size_t rows = family->acts_on_rows ? matrix.columns : matrix.rows;
  size_t columns = family->acts_on_rows ? matrix.rows : matrix.columns;
  for (size_t i = 0; i < rows; i++) {
    value *row = format == FORMAT_JSON ? NULL : value_push(list, value_list());
    for (size_t j = 0; j < columns; j++) {
      text.length = 0;
      bool is_present = family->acts_on_rows ? matrix.print(&text, matrix.closure, j, i)
                                             : matrix.print(&text, matrix.closure, i, j);
      if (row) {
        value_push(row, value_coefficient(is_present ? text.data : zero.data));
      } else if (is_present) {
        value *triple = value_push(list, value_integers((int[]){(int)i, (int)j}, 2, 1));
        value_push(triple, value_coefficient(text.data));
      }
    }
  }
  buffer_clear(&zero);
  buffer_clear(&text);
  return list;
}

typedef struct {
  const field_matrix *matrix;
  const finite_field *field;
} finite_entries;

static bool print_element(buffer *out, const void *closure, size_t row, size_t column) {
  const finite_entries *entries = closure;
  uint64_t element = field_matrix_get(entries->matrix, row, column);
  if (element) finite_field_print(out, element, entries->field);
  return element != 0;
}

value *finite_matrix_value(const field_matrix *matrix, const module_family *family,
                           output_format format) {
  finite_entries entries = {matrix, &family->field.finite};
  return module_matrix_value(
      (matrix_printer){matrix->rows, matrix->columns, &entries, print_element}, family, format);
}

value *module_field_value(const module_family *family) {
  buffer name = {0};
  extension_print(&name, &family->extension);
  value *result = value_string(name.data);
  buffer_clear(&name);
  return result;
}

void module_describe(value *record, const module_family *family) {
  const scalar_field *scalars = &family->field;
  value_set(record, "format", value_integer(RESULT_FORMAT));
  value *field = value_set(record, "field", value_record());
  value_set(field, "characteristic", value_integer((int64_t)scalars->characteristic));
  if (scalars->characteristic) value_set(field, "degree", value_integer(scalars->finite.degree));
  if (!scalars->characteristic)
    value_set(field, "root_order", value_integer((int64_t)scalars->numbers.order));
  if (family->extension.degree) {
    char *text = scalar_string(&family->extension.polynomial, scalars);
    value_set(field, "minimal_polynomial", value_coefficient(text));
    free(text);
  }
  value *parameters = value_set(record, "parameters", value_list());
  for (size_t j = 0; j < extension_variables(&family->extension); j++)
    value_push(parameters, value_string(scalars->parameters[j]));
  value_set(record, "acts_on", value_string(family->acts_on_rows ? "rows" : "columns"));
}

void module_print_matrix(buffer *out, const value *rows) {
  size_t columns = rows->items[0]->count;
  int *widths = allocate_zeroed(columns, sizeof *widths);
  for (size_t i = 0; i < rows->count; i++)
    for (size_t j = 0; j < columns; j++) {
      int width = (int)strlen(rows->items[i]->items[j]->text);
      if (width > widths[j]) widths[j] = width;
    }
  for (size_t i = 0; i < rows->count; i++) {
    for (size_t j = 0; j < columns; j++)
      buffer_printf(out, "  %*s", widths[j], rows->items[i]->items[j]->text);
    buffer_putc(out, '\n');
  }
  free(widths);
}

void module_print_matrices(buffer *out, const value *record) {
  const value *matrices = value_get(record, "matrices");
  for (size_t g = 0; matrices && g < matrices->count; g++) {
    buffer_printf(out, "%s:\n", matrices->items[g]->key);
    module_print_matrix(out, matrices->items[g]);
  }
}
