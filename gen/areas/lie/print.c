#include "gen/areas/lie/print.h"

#include <inttypes.h>

#include "gen/areas/lie/chevalley.h"
#include "gen/io/report/formats.h"

/* Integers that a double holds exactly are JSON numbers. */
static bool is_json_number(const fmpq_t number) {
  return fmpz_is_one(fmpq_denref(number)) && fmpz_bits(fmpq_numref(number)) <= 53;
}

static void print_rational(buffer *out, const fmpq_t number, bool is_json) {
  if (is_json_number(number)) {
    buffer_put_integer(out, fmpz_get_si(fmpq_numref(number)));
    return;
  }
  char *digits = fmpq_get_str(NULL, 10, number);
  buffer_printf(out, is_json ? "\"%s\"" : "%s", digits);
  flint_free(digits);
}

void lie_print_entry(buffer *out, const ground_matrix *matrix, size_t row, size_t column,
                     output_format format) {
  if (matrix->field->characteristic == 0) {
    fmpq_t number;
    fmpq_init(number);
    ground_matrix_get(number, matrix, row, column);
    print_rational(out, number, format == FORMAT_JSON);
    fmpq_clear(number);
    return;
  }
  const finite_field *field = &matrix->field->finite.scalars;
  uint64_t element = field_matrix_get(&matrix->finite, row, column);
  if (format == FORMAT_JSON || (format != FORMAT_GAP && element < field->characteristic))
    buffer_put_integer(out, (int64_t)element);
  else
    finite_field_print(out, element, field);
}

void lie_print_name(buffer *out, basis_names names, size_t index, output_format format) {
  buffer name = {0};
  if (names.roots)
    chevalley_basis_name(&name, names.roots, index);
  else
    buffer_printf(&name, "%c%zu", names.letter,
                  (names.positions ? names.positions[index] : index) + 1);
  if (format == FORMAT_LATEX)
    buffer_printf(out, "%c_{%s}", name.data[0], name.data + 1);
  else
    buffer_puts(out, name.data);
  buffer_clear(&name);
}

static void print_factor(buffer *out, const char *factor, output_format format) {
  bool is_sum = strchr(factor, '+') != NULL;
  if (strcmp(factor, "1") == 0) return;
  if (is_sum) buffer_putc(out, '(');
  (format == FORMAT_LATEX ? print_latex_coefficient : buffer_puts)(out, factor);
  if (is_sum) buffer_putc(out, ')');
  buffer_puts(out, format == FORMAT_LATEX ? "\\," : "*");
}

void lie_print_combination(buffer *out, const ground_matrix *matrix, size_t row, basis_names names,
                           output_format format) {
  buffer factor = {0};
  for (size_t j = 0; j < matrix->columns; j++) {
    if (ground_matrix_entry_is_zero(matrix, row, j)) continue;
    bool is_first = factor.length == 0;
    factor.length = 0;
    lie_print_entry(&factor, matrix, row, j, format);
    bool is_negative = *buffer_string(&factor) == '-';
    buffer_puts(out, is_first ? (is_negative ? "-" : "") : is_negative ? " - " : " + ");
    print_factor(out, factor.data + is_negative, format);
    lie_print_name(out, names, j, format);
  }
  if (factor.length == 0) buffer_putc(out, '0');
  buffer_clear(&factor);
}

void lie_print_equation(buffer *out, const char *left, const ground_matrix *matrix, size_t row,
                        basis_names names, output_format format) {
  buffer_printf(out, format == FORMAT_LATEX ? "\\par\\noindent $%s = " : "%s = ", left);
  lie_print_combination(out, matrix, row, names, format);
  buffer_puts(out, format == FORMAT_LATEX ? "$\n" : "\n");
}

void lie_print_description(buffer *out, const root_datum *datum, const ground_field *field,
                           output_format format) {
  const char *name = root_datum_isogeny(datum)->name;
  bool is_latex = format == FORMAT_LATEX;
  buffer_printf(out, is_latex ? "type $%c_{%d}$" : "type %c%d", datum->roots.type.letter,
                datum->roots.rank);
  if (datum->chosen > 0 && datum->chosen + 1 < datum->isogeny_count)
    buffer_printf(out, " (with the fundamental weight %s)", name);
  else if (datum->isogeny_count > 1)
    buffer_printf(out, " (%s)", datum->chosen == 0 ? "simply connected" : name);
  buffer_puts(out, " over ");
  if (!is_latex)
    field_name_print(out, ground_field_name(field));
  else if (field->characteristic)
    buffer_printf(out, "$\\mathbf{F}_{%" PRIu64 "}$", field->finite.scalars.order);
  else
    buffer_puts(out, "$\\mathbf{Q}$");
}

static value *value_of_entry(buffer *text, const ground_matrix *matrix, size_t row, size_t column,
                             output_format format) {
  if (matrix->field->characteristic && format == FORMAT_JSON)
    return value_integer((int64_t)field_matrix_get(&matrix->finite, row, column));
  text->length = 0;
  lie_print_entry(text, matrix, row, column, format);
  char *start = buffer_string(text);
  if (format != FORMAT_JSON) return value_coefficient(start);
  if (*start != '"') return value_integer(strtoll(start, NULL, 10));
  start[text->length - 1] = '\0';
  return value_coefficient(start + 1);
}

value *lie_value_rows(const ground_matrix *matrix, output_format format) {
  value *rows = value_list();
  buffer text = {0};
  for (size_t i = 0; i < matrix->rows; i++) {
    value *row = value_push(rows, value_list());
    for (size_t j = 0; j < matrix->columns; j++)
      value_push(row, value_of_entry(&text, matrix, i, j, format));
  }
  buffer_clear(&text);
  return rows;
}

static value *value_of_field(const ground_field *field, output_format format) {
  const finite_field *scalars = &field->finite.scalars;
  if (format == FORMAT_GAP)
    return field->characteristic
               ? value_printf(VALUE_COEFFICIENT, "GF(%" PRIu64 ")", scalars->order)
               : value_coefficient("CF(1)");
  value *record = value_record();
  value_set(record, "characteristic", value_integer((int64_t)field->characteristic));
  if (scalars->degree > 1) {
    value *modulus = value_set(record, "modulus", value_list());
    for (int i = 0; i <= scalars->degree; i++)
      value_push(modulus, value_integer((int64_t)scalars->modulus[i]));
  }
  return record;
}

static value *value_of_integers(const int *entries, int rows, int columns) {
  value *list = value_list();
  for (int i = 0; i < rows; i++)
    value_push(list, value_integers(entries + i * columns, (size_t)columns, 0));
  return list;
}

value *lie_value_datum(const root_datum *datum, const ground_field *field, output_format format) {
  const isogeny *lattice = root_datum_isogeny(datum);
  int n = datum->roots.rank;
  value *result = value_record();
  value_set(result, "type", value_printf(VALUE_STRING, "%c%d", datum->roots.type.letter, n));
  value_set(result, "isogeny", value_string(lattice->name));
  value_set(result, "field", value_of_field(field, format));
  value_set(result, "dimension", value_integer((int64_t)root_datum_dimension(datum)));
  value_set(result, "root_matrix", value_of_integers(lattice->root_matrix, n, n));
  value_set(result, "coroot_matrix", value_of_integers(lattice->coroot_matrix, n, n));
  return result;
}

value *lie_value_roots(const lie_roots *roots) {
  return value_of_integers(roots->coordinates, roots->count, roots->rank);
}
