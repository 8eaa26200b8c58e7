#include "gen/areas/cherednik/algebra/verma_report.h"

#include "gen/base/stage.h"
#include "gen/io/report/formats.h"
#include "gen/verbs/cherednik/cherednik_verbs.h"
#include "runtime/result_format.h"
#include "templates/cherednik/algebra/write.h"

static size_t matrix_count(const reflection_group *group) {
  return 2 * group->rank + group->generator_count;
}

typedef struct {
  char text[24];
  int degree;
} matrix_name;

static matrix_name name_matrix(const reflection_group *group, size_t matrix) {
  size_t kind = FLINT_MIN(matrix / group->rank, 2);
  matrix_name name = {.degree = kind == 0 ? 1 : kind == 1 ? -1 : 0};
  snprintf(name.text, sizeof name.text, "%c%zu", "xyg"[kind], matrix - kind * group->rank + 1);
  return name;
}

static int compare_monomials(const void *a, const void *b) {
  const value *first = *(value *const *)a, *second = *(value *const *)b;
  size_t v = 0;
  while (v + 1 < first->count && first->items[v]->integer == second->items[v]->integer) v++;
  return (int)(second->items[v]->integer - first->items[v]->integer);
}

/* In the kernel's order: by degree, and then lexicographically from the greatest. */
static void add_basis(value *record, const coinvariant_algebra *quotient, size_t width) {
  value *degrees = value_set(record, "degrees", value_list());
  value *monomials = value_set(record, "monomials", value_list());
  for (size_t d = 0; d <= quotient->top_degree; d++) {
    size_t first = quotient->starts[d], count = quotient->starts[d + 1] - first;
    for (size_t i = 0; i < count * width; i++) value_push(degrees, value_integer((int64_t)d));
    for (size_t i = first; i < first + count; i++)
      value_push(monomials, value_integers((const int *)coinvariant_exponents(quotient, i),
                                           quotient->variables, 0));
    qsort(monomials->items + first, count, sizeof *monomials->items, compare_monomials);
  }
}

static value *heading_for_programs(const algebra_plan *plan, const lowest_weight *lowest,
                                   bool is_summary) {
  const reflection_group *group = plan->space.group;
  const coinvariant_algebra *quotient = &plan->ideals->quotients[VARIABLES_X];
  value *record = value_record();
  value_set(record, "format", value_integer(RESULT_FORMAT));
  if (group->name) value_set(record, "group", value_string(group->name));
  value_set(record, "character", value_string(lowest->label));
  describe_parameters(record, &plan->space);
  value_set(record, "dimension", value_integer((int64_t)(quotient->dimension * lowest->dimension)));
  if (!is_summary) add_basis(record, quotient, lowest->dimension);
  value_set(record, "relations", value_string("proved"));
  value *degrees = value_set(record, "generator_degrees", value_record());
  for (size_t i = 0; i < matrix_count(group); i++)
    value_set(degrees, name_matrix(group, i).text, value_integer(name_matrix(group, i).degree));
  return record;
}

static value *heading_for_people(const algebra_plan *plan, const lowest_weight *lowest) {
  const coinvariant_algebra *quotient = &plan->ideals->quotients[VARIABLES_X];
  value *record = value_record();
  buffer text = {0};
  value_set(record, "character", value_string(lowest->label));
  scalar_field_print(&text, &plan->space.field);
  value_set(record, "field", value_string(text.data));
  text.length = 0;
  parameter_space_print(&text, &plan->space);
  value_set(record, "where", value_string(text.data));
  buffer_clear(&text);
  value_set(record, "dimension", value_integer((int64_t)(quotient->dimension * lowest->dimension)));
  value *sizes = value_set(record, "by_degree", value_list());
  for (size_t d = 0; d <= quotient->top_degree; d++) {
    size_t count = quotient->starts[d + 1] - quotient->starts[d];
    value_push(sizes, value_integer((int64_t)(count * lowest->dimension)));
  }
  value_set(record, "relations", value_string("proved"));
  return record;
}

/* A record is printed whole and then reopened, by taking back its last bracket. */
static void print_opening(buffer *out, const algebra_plan *plan, const lowest_weight *lowest,
                          output_format format) {
  value *heading = format == FORMAT_TEXT ? heading_for_people(plan, lowest)
                                         : heading_for_programs(plan, lowest, false);
  if (format == FORMAT_GAP) print_gap_opening(out, &plan->space.field);
  (format == FORMAT_TEXT   ? print_text
   : format == FORMAT_JSON ? print_json
                           : print_gap)(out, heading);
  value_free(heading);
  if (format == FORMAT_TEXT) return;
  out->length--;
  buffer_puts(out, format == FORMAT_JSON ? ", \"matrices\": {" : ", matrices := rec(");
}

static value *frame(const algebra_plan *plan, const lowest_weight *lowest, output_format format,
                    bool is_line) {
  value *texts = value_list();
  buffer text = {0};
  if (format == FORMAT_GAP) buffer_puts(&text, is_line ? "Add(result, " : "result := ");
  print_opening(&text, plan, lowest, format);
  for (size_t i = 0; i < matrix_count(plan->space.group); i++, text.length = 0) {
    matrix_name name = name_matrix(plan->space.group, i);
    if (format == FORMAT_TEXT)
      buffer_printf(&text, "%s (row, column, entry):\n", name.text);
    else
      buffer_printf(&text, format == FORMAT_JSON ? "%s\"%s\": [" : "%s%s := [", i ? "], " : "",
                    name.text);
    value_push(texts, value_string(text.data));
  }
  if (format == FORMAT_JSON) buffer_puts(&text, "]}}\n");
  if (format == FORMAT_GAP) {
    buffer_puts(&text, "]))");
    print_gap_closing(&text, &plan->space.field);
    buffer_puts(&text, is_line ? ");\n" : ";;\n");
  }
  value_push(texts, value_string(buffer_string(&text)));
  buffer_clear(&text);
  return texts;
}

value *verma_framing(const algebra_plan *plan, const lowest_weight *lowest, output_format format) {
  return frame(plan, lowest, format, false);
}

static void push_entry(void *list, size_t row, size_t column, const char *coefficient) {
  value *entry = value_push(list, value_list());
  value_push(entry, value_integer((int64_t)row + 1));
  value_push(entry, value_integer((int64_t)column + 1));
  value_push(entry, value_coefficient(coefficient));
}

/* The summary, and LaTeX, which have the general layout. */
static value *module_value(const algebra_plan *plan, const lowest_weight *lowest,
                           const request *req, const kernel_operations *operations,
                           const verma_module *module) {
  bool is_summary = request_flag(req, "summary");
  bool is_for_people = req->out->format == FORMAT_TEXT || req->out->format == FORMAT_LATEX;
  value *record =
      is_for_people ? heading_for_people(plan, lowest) : heading_for_programs(plan, lowest, true);
  value *parent = is_summary ? value_set(record, "entries", value_record()) : record;
  for (size_t i = 0; i < matrix_count(plan->space.group); i++) {
    value *entries = value_set(
        parent, name_matrix(plan->space.group, i).text,
        is_summary ? value_integer((int64_t)operations->count_entries(module, i)) : value_list());
    if (!is_summary) operations->visit_matrix(module, i, push_entry, entries);
  }
  return record;
}

bool report_verma(const request *req, const algebra_plan *plan, const lowest_weight *lowest,
                  const kernel_operations *operations, const verma_module *module, context *ctx) {
  stage_enter(ctx, STAGE_REPORT);
  output_format format = req->out->format;
  bool is_line = request_flag(req, "all") || request_option(req, "family");
  if (is_line && req->out->has_lines && format == FORMAT_TEXT) putchar('\n');
  if (is_line && !report_begin_lines(req->out, ctx)) return false;
  if (request_flag(req, "summary") || format == FORMAT_LATEX) {
    value *record = module_value(plan, lowest, req, operations, module);
    return (is_line && format == FORMAT_GAP ? report_line : report_result)(req->out, record, NULL,
                                                                           ctx);
  }
  value *texts = frame(plan, lowest, format, is_line);
  matrix_writer writer = {.format = (write_format)format};
  for (size_t i = 0; i < texts->count; i++, writer.count = 0) {
    buffer_puts(&writer.text, texts->items[i]->text);
    if (i + 1 < texts->count) operations->visit_matrix(module, i, write_visited_entry, &writer);
  }
  bool ok = report_text(req->out, &writer.text, ctx) && report_flush(req->out, ctx);
  buffer_clear(&writer.text);
  value_free(texts);
  return ok;
}
