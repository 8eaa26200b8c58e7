#include "gen/verbs/lie/print.h"

#include <inttypes.h>

#include "runtime/ring/spell_latex.h"
#include "runtime/ring/spell_sum.h"

void lie_print_name(buffer *out, basis_names names, size_t index, output_format format) {
  buffer name = {0};
  basis_name_print(&name, names, index);
  if (format == FORMAT_LATEX)
    buffer_printf(out, "%c_{%s}", name.data[0], name.data + 1);
  else
    buffer_puts(out, name.data);
  buffer_clear(&name);
}

static void print_combination(buffer *out, const dense_matrix *matrix, size_t row,
                              basis_names names, output_format format) {
  buffer factor = {0};
  for (size_t j = 0; j < matrix->columns; j++) {
    if (dense_entry_is_zero(matrix, row, j)) continue;
    int position = TERM_HAS_MONOMIAL | TERM_IS_SPACED | (factor.length == 0 ? TERM_IS_FIRST : 0);
    size_t start = out->length;
    factor.length = 0;
    lie_print_entry(&factor, matrix, row, j, format);
    spell_term(out, spelling_of(buffer_string(&factor)), position);
    if (format == FORMAT_LATEX) respell_as_latex(out, start);
    lie_print_name(out, names, j, format);
  }
  if (factor.length == 0) buffer_putc(out, '0');
  buffer_clear(&factor);
}

void lie_print_equation(buffer *out, const char *left, const dense_matrix *matrix, size_t row,
                        basis_names names, output_format format) {
  buffer_printf(out, format == FORMAT_LATEX ? "\\par\\noindent $%s = " : "%s = ", left);
  print_combination(out, matrix, row, names, format);
  buffer_puts(out, format == FORMAT_LATEX ? "$\n" : "\n");
}

void lie_print_description(buffer *out, const root_datum *datum, const lie_algebra *algebra,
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
    field_name_print(out, lie_algebra_field_name(algebra));
  else if (algebra->characteristic)
    buffer_printf(out, "$\\mathbf{F}_{%" PRIu64 "}$", algebra->finite.scalars.order);
  else
    buffer_puts(out, "$\\mathbf{Q}$");
}

void lie_write_row(result_writer *w, const dense_matrix *matrix, size_t row) {
  writer_open_list(w);
  buffer *out = writer_item(w);
  for (size_t j = 0; j < matrix->columns; j++) {
    if (j > 0) buffer_putc(out, ',');
    lie_print_entry(out, matrix, row, j, w->format);
  }
  writer_close_list(w);
}

void lie_write_rows(result_writer *w, const dense_matrix *matrix) {
  writer_open_list(w);
  for (size_t i = 0; i < matrix->rows; i++) lie_write_row(w, matrix, i);
  writer_close_list(w);
}

void lie_write_integers(result_writer *w, const int *entries, int rows, int columns) {
  writer_open_list(w);
  for (int i = 0; i < rows; i++) writer_integers(w, entries + i * columns, (size_t)columns, 0);
  writer_close_list(w);
}

static void write_field(result_writer *w, const finite_field *field) {
  if (w->format == FORMAT_GAP) {
    if (field->characteristic)
      buffer_printf(writer_item(w), "GF(%" PRIu64 ")", field->order);
    else
      writer_coefficient(w, "CF(1)");
    return;
  }
  writer_open_record(w);
  writer_integer(writer_key(w, "characteristic"), (int64_t)field->characteristic);
  if (field->degree > 1) {
    writer_open_list(writer_key(w, "modulus"));
    for (int i = 0; i <= field->degree; i++) writer_integer(w, (int64_t)field->modulus[i]);
    writer_close_list(w);
  }
  writer_close_record(w);
}

void lie_write_datum(result_writer *w, const root_datum *datum, const lie_algebra *algebra) {
  const isogeny *lattice = root_datum_isogeny(datum);
  int n = datum->roots.rank;
  char type[16];
  snprintf(type, sizeof type, "%c%d", datum->roots.type.letter, n);
  writer_string(writer_key(w, "type"), type);
  writer_string(writer_key(w, "isogeny"), lattice->name);
  write_field(writer_key(w, "field"), &algebra->finite.scalars);
  writer_integer(writer_key(w, "dimension"), (int64_t)root_datum_dimension(datum));
  lie_write_integers(writer_key(w, "root_matrix"), lattice->root_matrix, n, n);
  lie_write_integers(writer_key(w, "coroot_matrix"), lattice->coroot_matrix, n, n);
}
