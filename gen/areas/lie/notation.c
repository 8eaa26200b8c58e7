#include "gen/areas/lie/notation.h"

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

void lie_print_entry(buffer *out, const dense_matrix *matrix, size_t row, size_t column,
                     output_format format) {
  if (dense_is_rational(matrix)) {
    fmpq_t number;
    fmpq_init(number);
    dense_get_number(number, matrix, row, column);
    print_rational(out, number, format == FORMAT_JSON);
    fmpq_clear(number);
    return;
  }
  const finite_field *field = &matrix->field.kernels->scalars;
  uint64_t element = field_matrix_get(&matrix->finite, row, column);
  if (format == FORMAT_JSON || (format != FORMAT_GAP && element < field->characteristic))
    buffer_put_integer(out, (int64_t)element);
  else
    finite_field_print(out, element, field);
}

basis_names names_of_roots(const lie_roots *roots) {
  return (basis_names){roots->coordinates, (size_t)roots->count, .rank = (size_t)roots->rank};
}

basis_names names_of_algebra(const lie_algebra *algebra) {
  return (basis_names){algebra->roots, algebra->dimension - algebra->rank, algebra->rank, 'e',
                       algebra->positions};
}

void basis_name_print(buffer *out, basis_names names, size_t index) {
  if (!names.roots) {
    buffer_printf(out, "%c%zu", names.letter,
                  (names.positions ? names.positions[index] : index) + 1);
  } else if (index >= names.root_count) {
    buffer_printf(out, "h%zu", index - names.root_count + 1);
  } else {
    for (size_t i = 0; i < names.rank; i++)
      buffer_printf(out, i ? ",%d" : "X[%d", names.roots[index * names.rank + i]);
    buffer_putc(out, ']');
  }
}
