#include <inttypes.h>

#include "gen/algebra/exact/field_scope.h"
#include "gen/areas/module/head.h"
#include "gen/verbs/module/module_verbs.h"
#include "gen/verbs/module/write.h"

typedef struct {
  const module_matrix *matrix;
  const scalar *values;
  const size_t *pivots; /* where each row has a 1 besides; or NULL */
  const scalar_field *field;
} exact_entries;

static int compare_columns(const void *column, const void *entry) {
  size_t wanted = *(const size_t *)column, found = ((const module_entry *)entry)->column;
  return (wanted > found) - (wanted < found);
}

static bool print_entry(buffer *out, const void *closure, size_t row, size_t column) {
  const exact_entries *m = closure;
  if (m->pivots && m->pivots[row] == column) {
    if (m->field->characteristic) finite_field_print(out, 1, &m->field->finite);
    if (!m->field->characteristic) buffer_putc(out, '1');
    return true;
  }
  size_t first = m->matrix->row_starts[row], count = m->matrix->row_starts[row + 1] - first;
  const module_entry *entry =
      count ? bsearch(&column, m->matrix->entries + first, count, sizeof *entry, compare_columns)
            : NULL;
  if (entry) scalar_print(out, &m->values[entry->value], m->field);
  return entry != NULL;
}

static void add_matrices(value *record, const exact_quotient *quotient, const exact_module *module,
                         const module_family *family, output_format format) {
  size_t size = quotient->dimension;
  if (format != FORMAT_LATEX) module_describe(record, family);
  value *matrices = value_set(record, "matrices", value_record());
  for (size_t g = 0; g < family->generator_count; g++) {
    exact_entries action = {&quotient->action.matrices[g], quotient->action_values, NULL,
                            &family->field};
    value_set(
        matrices, family->generator_names[g],
        module_matrix_value((matrix_printer){size, size, &action, print_entry}, family, format));
  }
  exact_entries forms = {&quotient->tails, quotient->values, quotient->pivots, &family->field};
  value_set(record, "projection",
            module_matrix_value((matrix_printer){size, module->dimension, &forms, print_entry},
                                family, format));
}

/* The radical is graded, so each form lives in the degree of its pivot. */
static void add_grading(value *record, const exact_quotient *quotient, const int64_t *degrees,
                        bool lists_degrees) {
  int64_t lowest = INT64_MAX;
  for (size_t i = 0; i < quotient->dimension; i++)
    if (degrees[quotient->pivots[i]] < lowest) lowest = degrees[quotient->pivots[i]];
  value_set(record, "lowest_degree", value_integer(lowest));
  value *series = value_set(record, "poincare", value_list());
  value *list = lists_degrees ? value_set(record, "degrees", value_list()) : NULL;
  for (size_t i = 0; i < quotient->dimension; i++) {
    int64_t degree = degrees[quotient->pivots[i]];
    while (series->count <= (size_t)(degree - lowest)) value_push(series, value_integer(0));
    series->items[degree - lowest]->integer++;
    if (list) value_push(list, value_integer(degree));
  }
}

static value *status_value(bool is_proved) {
  return value_string(is_proved ? "proved" : "probable");
}

static value *head_value(const module_head *head, size_t m, const module_family *family,
                         const request *req) {
  const exact_module *module = &family->modules[m];
  value *record = value_record();
  value_set(record, "name",
            module->name ? value_string(module->name) : value_printf(VALUE_STRING, "%zu", m + 1));
  value_set(record, "module_dimension", value_integer((int64_t)module->dimension));
  value_set(record, "dimension", value_integer((int64_t)head->quotient.dimension));
  value_set(record, "simple",
            head->verdict == HEAD_UNDECIDED ? value_string("undecided")
                                            : value_bool(head->verdict == HEAD_SIMPLE));
  value *parts = value_set(record, "summands", value_list());
  for (size_t i = 0; i < head->part_count; i++)
    value_push(parts, value_integer((int64_t)head->parts[i]));
  value_set(record, "status", status_value(head->is_proved));
  bool has_matrices = request_flag(req, "matrices");
  if (module->degrees) add_grading(record, &head->quotient, module->degrees, has_matrices);
  if (has_matrices) add_matrices(record, &head->quotient, module, family, req->out->format);
  return record;
}

/* The classes of the relation "the head of one occurs in the other". */
static value *families_value(const family_heads *found, const value *heads) {
  size_t count = found->count, *classes = allocate(count, sizeof *classes);
  for (size_t m = 0; m < count; m++) classes[m] = m;
  for (size_t m = 0; m < count; m++)
    for (size_t h = 0; h < count; h++) {
      size_t a = classes[m], b = classes[h];
      for (size_t k = 0; a != b && found->decomposition[m * (count + 1) + h] && k < count; k++)
        if (classes[k] == a || classes[k] == b) classes[k] = a < b ? a : b;
    }
  value *families = value_list();
  for (size_t m = 0; m < count; m++) {
    value *members = classes[m] == m ? value_push(families, value_list()) : NULL;
    for (size_t k = m; members && k < count; k++)
      if (classes[k] == m)
        value_push(members, value_string(value_get(heads->items[k], "name")->text));
  }
  free(classes);
  return families;
}

static void add_decomposition(value *result, const family_heads *found) {
  size_t count = found->count;
  bool is_closed = true;
  value *matrix = value_set(result, "decomposition", value_list());
  value *rests = value_set(result, "other_dimensions", value_list());
  for (size_t m = 0; m < count; m++) {
    const size_t *counts = found->decomposition + m * (count + 1);
    value *row = value_push(matrix, value_list());
    for (size_t h = 0; h < count; h++) value_push(row, value_integer((int64_t)counts[h]));
    value_push(rests, value_integer((int64_t)counts[count]));
    is_closed = is_closed && counts[count] == 0;
  }
  value_set(result, "closed", value_bool(is_closed));
  value_set(result, "families", families_value(found, value_get(result, "heads")));
  value_set(result, "decomposition_status", status_value(found->is_decomposition_proved));
}

static void print_numbers(buffer *out, const value *list, const char *between) {
  for (size_t i = 0; i < list->count; i++)
    buffer_printf(out, "%s%" PRId64, i ? between : "", list->items[i]->integer);
}

static void print_head(buffer *out, const value *head) {
  const value *simple = value_get(head, "simple"), *parts = value_get(head, "summands");
  buffer_printf(out,
                "\nModule %s, of dimension %" PRId64 ": the head has dimension %" PRId64
                " and %s (%s).\n",
                value_get(head, "name")->text, value_get(head, "module_dimension")->integer,
                value_get(head, "dimension")->integer,
                simple->kind != VALUE_BOOL ? "is not absolutely simple"
                : simple->integer          ? "is simple"
                                           : "is not simple",
                value_get(head, "status")->text);
  if (parts->count > 1) {
    buffer_puts(out, "Over the algebraic closure it splits as ");
    print_numbers(out, parts, " + ");
    buffer_puts(out, ".\n");
  }
  if (value_get(head, "poincare")) {
    buffer_printf(out, "Its dimensions from degree %" PRId64 " up: ",
                  value_get(head, "lowest_degree")->integer);
    print_numbers(out, value_get(head, "poincare"), " ");
    buffer_putc(out, '\n');
  }
  module_print_matrices(out, head);
  if (!value_get(head, "projection")) return;
  buffer_puts(out, "The projection onto the head:\n");
  module_print_matrix(out, value_get(head, "projection"));
}

static void print_decomposition(buffer *out, const value *result) {
  const value *heads = value_get(result, "heads"), *matrix = value_get(result, "decomposition");
  const value *rests = value_get(result, "other_dimensions");
  int width = 0;
  for (size_t m = 0; m < heads->count; m++) {
    int length = (int)strlen(value_get(heads->items[m], "name")->text);
    if (length > width) width = length;
  }
  buffer_printf(out, "\nHow often each head (column) occurs in each module (row) (%s):\n",
                value_get(result, "decomposition_status")->text);
  for (size_t m = 0; m < heads->count; m++) {
    buffer_printf(out, "%-*s:", width, value_get(heads->items[m], "name")->text);
    for (size_t h = 0; h < heads->count; h++)
      buffer_printf(out, " %3" PRId64, matrix->items[m]->items[h]->integer);
    if (rests->items[m]->integer)
      buffer_printf(out, "   and other factors of total dimension %" PRId64,
                    rests->items[m]->integer);
    buffer_putc(out, '\n');
  }
}

static void print_heads(buffer *out, const value *result) {
  const value *heads = value_get(result, "heads");
  buffer_printf(out, "Over %s.\n", value_get(result, "field_name")->text);
  for (size_t m = 0; m < heads->count; m++) print_head(out, heads->items[m]);
  if (value_get(result, "decomposition"))
    print_decomposition(out, result);
  else if (heads->count > 1)
    buffer_puts(out, "\nThere is no decomposition matrix, since it needs simple heads.\n");
}

bool run_module_head(const request *req, context *ctx) {
  static const report_style STYLE = {.text = print_heads};
  module_family family;
  family_heads found;
  if (!read_modules(&family, req, ctx)) return false;
  head_options options = {!request_flag(req, "ungraded"),
                          family.count > 1 || request_flag(req, "decompose")};
  bool ok = family_heads_init(&found, &family, &options, ctx);
  if (ok) {
    value *result = value_record();
    value_set(result, "field_name", module_field_value(&family));
    value *heads = value_set(result, "heads", value_list());
    for (size_t m = 0; m < found.count; m++)
      value_push(heads, head_value(&found.heads[m], m, &family, req));
    if (found.decomposition) add_decomposition(result, &found);
    family_heads_clear(&found, &family);
    ok = report_over_field(req->out, result, &STYLE, &family.extension, ctx);
  }
  module_family_clear(&family);
  return ok;
}
