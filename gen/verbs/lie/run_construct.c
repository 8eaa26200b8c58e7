/* A table has up to d^3 constants, so it is printed one basis element at a time. */
#include "gen/areas/lie/print.h"
#include "gen/base/stage.h"
#include "gen/io/report/formats.h"
#include "gen/verbs/lie/lie_verbs.h"

typedef struct {
  const lie_algebra *algebra;
  const root_datum *datum;
  bool is_scrambled;
  output_format format;
  size_t printed; /* brackets so far */
} table_printer;

static basis_names names_of(const table_printer *table) {
  return (basis_names){table->is_scrambled ? NULL : &table->datum->roots, 'e', NULL};
}

/* The record stays open for its last field. */
static void print_open_record(buffer *out, const table_printer *table) {
  const lie_algebra *algebra = table->algebra;
  value *record = lie_value_datum(table->datum, &algebra->field, table->format);
  if (!table->is_scrambled) value_set(record, "roots", lie_value_roots(&table->datum->roots));
  if (algebra->cartan.rows)
    value_set(record, "cartan", lie_value_rows(&algebra->cartan, table->format));
  report_stamp(record, table->format);
  bool is_gap = table->format == FORMAT_GAP;
  if (is_gap) buffer_puts(out, "result := ");
  (is_gap ? print_gap : print_json)(out, record);
  out->length--;
  buffer_puts(out, is_gap ? ", table := [" : ",\"brackets\":[");
  value_free(record);
}

static void print_heading(buffer *out, const table_printer *table) {
  const lie_algebra *algebra = table->algebra;
  buffer_puts(out, "The Chevalley Lie algebra of ");
  lie_print_description(out, table->datum, &algebra->field, table->format);
  buffer_printf(out, ", of dimension %zu.\n", algebra->dimension);
  for (size_t i = 0; table->is_scrambled && i < algebra->cartan.rows; i++) {
    buffer name = {0};
    lie_print_name(&name, (basis_names){NULL, 'H', NULL}, i, table->format);
    lie_print_equation(out, name.data, &algebra->cartan, i, names_of(table), table->format);
    buffer_clear(&name);
  }
}

static void print_json_bracket(buffer *out, table_printer *table, size_t i, size_t j) {
  size_t d = table->algebra->dimension;
  buffer_printf(out, "%s[%zu,%zu,", table->printed++ ? "," : "", i + 1, j + 1);
  for (size_t k = 0; k < d; k++) {
    buffer_putc(out, k ? ',' : '[');
    lie_print_entry(out, &table->algebra->table, i * d + j, k, FORMAT_JSON);
  }
  buffer_puts(out, "]]");
}

static void print_equation(buffer *out, const table_printer *table, size_t i, size_t j) {
  buffer left = {0};
  buffer_putc(&left, '[');
  lie_print_name(&left, names_of(table), i, table->format);
  buffer_puts(&left, ", ");
  lie_print_name(&left, names_of(table), j, table->format);
  buffer_putc(&left, ']');
  lie_print_equation(out, left.data, &table->algebra->table, i * table->algebra->dimension + j,
                     names_of(table), table->format);
  buffer_clear(&left);
}

/* [[positions], [constants]] */
static void print_gap_product(buffer *out, const ground_matrix *table, size_t row) {
  for (int half = 0; half < 2; half++) {
    buffer_puts(out, half ? "],[" : "[[");
    for (size_t k = 0, count = 0; k < table->columns; k++) {
      if (ground_matrix_entry_is_zero(table, row, k)) continue;
      if (count++) buffer_putc(out, ',');
      if (half)
        lie_print_entry(out, table, row, k, FORMAT_GAP);
      else
        buffer_put_integer(out, (int64_t)k + 1);
    }
  }
  buffer_puts(out, "]]");
}

static void print_brackets_of(buffer *out, table_printer *table, size_t i) {
  const ground_matrix *constants = &table->algebra->table;
  size_t d = constants->columns;
  if (table->format == FORMAT_GAP) {
    for (size_t j = 0; j < d; j++) {
      buffer_puts(out, j ? "," : "\n[");
      print_gap_product(out, constants, i * d + j);
    }
    buffer_puts(out, "],");
    return;
  }
  for (size_t j = i + 1; j < d; j++) {
    if (ground_matrix_leading_column(constants, i * d + j) == d) continue;
    if (table->format == FORMAT_JSON)
      print_json_bracket(out, table, i, j);
    else
      print_equation(out, table, i, j);
  }
}

static bool print_table(table_printer *table, context *ctx) {
  stage_enter(ctx, STAGE_REPORT);
  buffer out = {0};
  bool is_record = table->format == FORMAT_JSON || table->format == FORMAT_GAP, written = true;
  (is_record ? print_open_record : print_heading)(&out, table);
  for (size_t i = 0; written && i < table->algebra->dimension; i++, out.length = 0) {
    print_brackets_of(&out, table, i);
    written = report_text(REPORT_TO_PASS, &out, ctx);
  }
  if (table->format == FORMAT_JSON) buffer_puts(&out, "]}\n");
  if (table->format == FORMAT_GAP) {
    /* GAP's table ends with -1 for an antisymmetric product, and the field's zero. */
    buffer_puts(&out, "\n-1,");
    lie_print_entry(&out, &table->algebra->table, 0, 0, FORMAT_GAP);
    buffer_puts(&out, "]);;\n");
  }
  written = written && report_text(REPORT_TO_PASS, &out, ctx);
  buffer_clear(&out);
  return written;
}

bool run_lie_construct(const request *req, context *ctx) {
  field_choice field;
  root_datum datum;
  lie_algebra algebra;
  if (!request_datum(&datum, req, req->object, ctx)) return false;
  bool ok = request_field(&field, req, ctx) &&
            lie_algebra_init_chevalley(&algebra, &datum, field_choice_scalars(&field), ctx);
  if (ok) {
    table_printer table = {&algebra, &datum, request_flag(req, "scramble"), req->out->format, 0};
    random_stream stream = random_start(ctx->seed, 1);
    algebra.threads = ctx->threads;
    if (table.is_scrambled) lie_algebra_scramble(&algebra, &stream);
    if (request_flag(req, "no-cartan")) ground_matrix_clear(&algebra.cartan);
    ok = print_table(&table, ctx);
    lie_algebra_clear(&algebra);
  }
  field_choice_clear(&field);
  root_datum_clear(&datum);
  return ok;
}
