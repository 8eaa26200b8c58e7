#include <ctype.h>

#include "gen/io/report/formats.h"
#include "runtime/ring/spell_latex.h"

/* A display cannot break across pages, so a long table is set as several. TeX also holds a whole
   input line in memory, so a long one is broken. */
enum { ROWS_IN_A_DISPLAY = 40, WIDEST_ARRAY = 40, ITEMS_IN_A_LINE = 200 };

/* In points, as in the class article. */
enum { PAGE_WIDTH = 345, COLUMN_GAP = 10 };

static void print_label(buffer *out, const char *key) {
  char *words = duplicate_string(key);
  for (char *c = words; (c = strchr(c, '_'));) *c = ' ';
  print_latex_escaped(out, words);
  free(words);
}

static void print_items(buffer *out, const value *v) {
  buffer_putc(out, '(');
  for (size_t i = 0; i < v->count; i++) {
    if (i > 0) buffer_puts(out, i % ITEMS_IN_A_LINE ? ",\\allowbreak " : ",\\allowbreak\n");
    if (v->kind == VALUE_RECORD) {
      buffer_puts(out, "\\text{");
      print_label(out, v->items[i]->key);
      buffer_puts(out, ": }");
    }
    print_latex_inline(out, v->items[i]);
  }
  buffer_putc(out, ')');
}

void print_latex_inline(buffer *out, const value *v) {
  if (value_has_items(v)) {
    print_items(out, v);
  } else if (v->kind == VALUE_COEFFICIENT) {
    spell_latex(out, v->text);
  } else if (v->kind == VALUE_NULL) {
    buffer_puts(out, "\\infty");
  } else if (v->kind == VALUE_STRING || v->kind == VALUE_BOOL) {
    buffer_puts(out, "\\text{");
    print_latex_escaped(out, v->kind == VALUE_STRING ? v->text : v->integer ? "yes" : "no");
    buffer_putc(out, '}');
  } else {
    print_text_inline(out, v);
  }
}

static size_t widest_row(const value *table) {
  size_t width = 0;
  for (size_t i = 0; i < table->count; i++)
    if (table->items[i]->count > width) width = table->items[i]->count;
  return width;
}

/* About how many points a formula takes in a font of 10 points, and seldom too few. */
static size_t formula_width(const char *latex) {
  size_t width = 0;
  int depth = 0, script_depth = 0; /* of braces; the second is 0 outside indices and exponents */
  for (const char *c = latex; *c; c++) {
    if (*c == '\\') {
      size_t letters = strspn(c + 1, LATEX_LETTERS);
      width += letters == 0 ? 2 : c[letters + 1] == '{' ? 0 : 7;
      c += letters ? letters : c[1] != '\0';
    } else if (*c == '{') {
      depth++;
      if (!script_depth && c > latex && strchr("^_", c[-1])) script_depth = depth;
    } else if (*c == '}') {
      if (depth-- == script_depth) script_depth = 0;
    } else if (*c == '+' || *c == '-' || *c == '=') {
      width += script_depth || c == latex ? 8 : 13;
    } else if (*c != '^' && *c != '_') {
      width += script_depth ? 4 : isupper((unsigned char)*c) || *c == 'm' || *c == 'w' ? 8 : 5;
    }
  }
  return width;
}

static void print_heading(buffer *out, const value *field) {
  buffer_puts(out, "\\text{");
  print_label(out, field->key);
  buffer_putc(out, '}');
}

/* How a table's columns are dealt out to displays that fit the page. */
typedef struct {
  const value *table, *heading; /* the heading is its first row, if the rows are records */
  size_t count, widths[WIDEST_ARRAY];
  size_t labels; /* 1 if the first column names the rows, and so is in every display */
} column_plan;

/* False if some column is too wide even for a display of its own. */
static bool plan_columns(column_plan *plan, const value *table) {
  const value *first = table->items[0];
  *plan =
      (column_plan){table, first->kind == VALUE_RECORD ? first : NULL, .count = widest_row(table)};
  plan->labels = plan->count > 1 && first->count > 0 &&
                 (plan->heading || first->items[0]->kind == VALUE_STRING);
  buffer cell = {0};
  for (size_t i = 0; i <= table->count; i++) {
    const value *row = i < table->count ? table->items[i] : plan->heading;
    for (size_t j = 0; row && j < row->count; j++) {
      cell.length = 0;
      (i < table->count ? print_latex_inline : print_heading)(&cell, row->items[j]);
      size_t width = formula_width(buffer_string(&cell)) + COLUMN_GAP;
      if (width > plan->widths[j]) plan->widths[j] = width;
    }
  }
  buffer_clear(&cell);
  for (size_t j = plan->labels; j < plan->count; j++)
    if (plan->labels * plan->widths[0] + plan->widths[j] > PAGE_WIDTH) return false;
  return true;
}

/* The label and the columns from `left` to before `right`. */
static void print_row(buffer *out, const column_plan *plan, const value *row, size_t left,
                      size_t right, printer print) {
  if (plan->labels && row->count > 0) print(out, row->items[0]);
  for (size_t j = left; j < right && j < row->count; j++) {
    if (j > left || plan->labels) buffer_puts(out, " & ");
    print(out, row->items[j]);
  }
}

static void print_columns(buffer *out, const column_plan *plan, size_t left, size_t right) {
  const value *table = plan->table;
  if (!plan->labels && right - left < plan->count)
    buffer_printf(out, "\\par\\noindent Columns %zu to %zu:\n", left + 1, right);
  for (size_t first = 0; first < table->count; first += ROWS_IN_A_DISPLAY) {
    buffer_printf(out, "\\[\\begin{array}{*{%zu}{%c}}\n", plan->labels + right - left,
                  plan->heading ? 'l' : 'r');
    if (plan->heading) {
      print_row(out, plan, plan->heading, left, right, print_heading);
      buffer_puts(out, " \\\\ \\hline\n");
    }
    for (size_t i = first; i < table->count && i < first + ROWS_IN_A_DISPLAY; i++) {
      print_row(out, plan, table->items[i], left, right, print_latex_inline);
      buffer_puts(out, " \\\\\n");
    }
    buffer_puts(out, "\\end{array}\\]\n");
  }
}

static void print_table(buffer *out, const column_plan *plan) {
  for (size_t left = plan->labels; left < plan->count;) {
    size_t right = left, width = plan->labels * plan->widths[0];
    while (right < plan->count && width + plan->widths[right] <= PAGE_WIDTH)
      width += plan->widths[right++];
    print_columns(out, plan, left, right);
    left = right;
  }
}

static bool is_nested(const value *v) {
  for (size_t i = 0; v->kind == VALUE_LIST && i < v->count; i++)
    if (value_has_items(v->items[i])) return true;
  return v->kind == VALUE_RECORD;
}

void print_latex(buffer *out, const value *v) {
  size_t width = value_is_table(v) ? widest_row(v) : 0;
  bool has_tables = width > 0 && value_is_table(v->items[0]);
  column_plan plan;
  if (width > 0 && width <= WIDEST_ARRAY && !has_tables && plan_columns(&plan, v)) {
    print_table(out, &plan);
  } else if (is_nested(v)) {
    for (size_t i = 0; i < v->count; i++) {
      buffer_puts(out, "\\par\\noindent\\textbf{");
      if (v->kind == VALUE_RECORD)
        print_label(out, v->items[i]->key);
      else
        buffer_printf(out, "%zu", i + 1);
      buffer_puts(out, ":} ");
      print_latex(out, v->items[i]);
    }
  } else if (v->kind == VALUE_STRING) {
    print_latex_escaped(out, v->text);
    buffer_putc(out, '\n');
  } else {
    buffer_putc(out, '$');
    print_latex_inline(out, v);
    buffer_puts(out, "$\n");
  }
}
