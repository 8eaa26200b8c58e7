#include "gen/areas/nichols/algebra/emit.h"

#include <inttypes.h>

#include "gen/algebra/pbw/table.h"
#include "gen/areas/nichols/algebra/table.h"
#include "gen/compiler/emit/program.h"
#include "templates/nichols/algebra/write.h"

static void emit_strings(source *code, const char *name, const char *const *strings, size_t count,
                         size_t row_length) {
  source_open(code, "static const char *const %s[] =", name);
  buffer row = {0};
  for (size_t n = 0; n < count; n++) {
    source_quote(&row, strings[n]);
    buffer_puts(&row, ", ");
    if ((n + 1) % row_length) continue;
    source_line(code, "%.*s", (int)row.length - 1, row.data);
    row.length = 0;
  }
  if (count == 0) source_line(code, "NULL");
  source_close(code, ";");
  buffer_clear(&row);
}

static void emit_field(source *code, const nichols_plan *plan) {
  const number_field *field = &plan->field;
  source_comment(code, "The field %s.", plan->field_name);
  source_table(code, INTEGER_TABLE(field->modulus, (size_t)field->degree, 0),
               "static const int64_t MODULUS[]");
  emit_strings(code, "PARAMETERS", field->parameters, (size_t)field->parameter_count, 1);
  source_line(code,
              "static const number_field FIELD = {%" PRIu64 ", %d, MODULUS, %" PRIu64
              ", %d, %d, PARAMETERS};",
              field->characteristic, field->degree, field->order, field->word_bits,
              field->parameter_count);
  source_define(code, "FIELD_IS_CONSTANT", 1);
  source_blank(code);
}

static void emit_prelude(source *code, const nichols_plan *plan) {
  const nichols_datum *datum = &plan->datum;
  size_t rank = (size_t)datum->rank;
  code->optimization = "-O1"; /* as fast as -O2 here, and compiled in half the time */
  source_include(code, "templates/nichols/algebra/interface.h");
  emit_field(code, plan);
  source_define(code, "CONSTANT_RANK", datum->rank);
  emit_strings(code, "BRAIDING", datum->braiding, rank * rank, rank);
  source_open(code, "static const hyperword HYPERWORDS[] =");
  for (const hyperword *y = datum->hyperwords; y < datum->hyperwords + datum->count; y++)
    source_line(code, "{\"%s\", %d, %d, %" PRIu64 "},", y->name, y->left, y->right, y->height);
  source_close(code, ";");
}

static void emit_datum(source *code, const nichols_datum *datum, const char *table,
                       size_t coefficient_count) {
  source_line(code,
              "static const nichols_datum DATUM = {&FIELD, %d, %d, BRAIDING, HYPERWORDS, %s, %zu};",
              datum->rank, datum->count, table, coefficient_count);
}

void emit_nichols_kernel(source *code, const nichols_plan *plan) {
  emit_prelude(code, plan);
  emit_datum(code, &plan->datum, "NULL, NULL", 0);
  source_include(code, "templates/nichols/algebra/multiply.c");
}

static void add_entry(pbw_table_builder *table, nichols_algebra *a, pbw_sum x) {
  pbw_term *terms = sorted_terms(a, x);
  for (size_t t = 0; t < x.count; t++) {
    pbw_monomial m = terms[t].monomial;
    size_t length = pbw_length(&a->pbw, m);
    int32_t *letters = allocate(length, sizeof *letters);
    pbw_spell(letters, &a->pbw, m, 0);
    pbw_table_add_term(table, terms[t].c, letters, length);
    free(letters);
  }
  pbw_table_end_entry(table);
  free(terms);
}

static void emit_table(source *code, nichols_algebra *a) {
  nichols_algebra_limit(a, SIZE_MAX);
  pbw_table_builder table;
  pbw_table_init(&table);
  for (int j = 0; j < a->datum->count; j++)
    for (int i = 0; i < j; i++) add_entry(&table, a, pbw_relation(&a->pbw, j, i));
  source_blank(code);
  source_comment(code, "The ordered form of each product of two hyperwords that is not in order.");
  pbw_table_emit(code, &table, "TABLE");
  size_t count = table.coefficients.count;
  char **texts = allocate_zeroed(count, sizeof *texts);
  for (size_t n = 0; n < count; n++)
    texts[n] =
        duplicate_string(coefficient_text(a, pbw_table_coefficient(&table, n), NOTATION_TEXT));
  emit_strings(code, "COEFFICIENTS", (const char *const *)texts, count, 1);
  emit_datum(code, a->datum, "&TABLE, COEFFICIENTS", count);
  for (size_t n = 0; n < count; n++) free(texts[n]);
  free(texts);
  pbw_table_clear(&table);
}

bool save_nichols_program(const request *req, const nichols_plan *plan,
                          const nichols_settings *settings, context *ctx) {
  nichols_algebra a;
  if (!nichols_table_init(&a, plan, ctx)) return false;
  source code;
  source_init(&code, ctx);
  emit_prelude(&code, plan);
  emit_table(&code, &a);
  nichols_algebra_clear(&a);
  source_blank(&code);
  define_notation(&code, settings->notation);
  source_define(&code, "MOST_BYTES", (int64_t)settings->most_bytes);
  source_define(&code, "MOST_DEGREE", settings->most_degree);
  source_include(&code, "templates/nichols/algebra/multiply_main.c");

  buffer title = {0};
  buffer_printf(&title, "Normal forms in a Nichols algebra of rank %d over %s, with %d hyperwords.",
                plan->datum.rank, plan->field_name, plan->datum.count);
  program_heading heading = {
      title.data, req->command,
      "It answers its arguments, or else each line of standard input. Run with --verify to check "
      "that the skew derivations kill each relation of the table, and that its overlaps resolve.",
      "-lgmp"};
  bool saved = PROGRAM_SAVE_TO_REPLACE(&code, &heading, req->emit, ctx);
  buffer_clear(&title);
  source_clear(&code);
  return saved;
}
