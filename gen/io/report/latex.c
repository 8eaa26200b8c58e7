#include "gen/io/report/formats.h"
#include "runtime/ring/spell_latex.h"

/* A display cannot break across pages, so a long table is set as several. TeX also holds a whole
   input line in memory, so a long one is broken. */
enum { ROWS_IN_A_DISPLAY = 40, WIDEST_ARRAY = 40, ITEMS_IN_A_LINE = 200 };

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

static void print_array(buffer *out, const value *table, size_t first, size_t end) {
  const value *heading = table->items[0]->kind == VALUE_RECORD ? table->items[0] : NULL;
  buffer_printf(out, "\\[\\begin{array}{*{%zu}{%c}}\n", widest_row(table), heading ? 'l' : 'r');
  for (size_t j = 0; heading && j < heading->count; j++) {
    buffer_puts(out, j > 0 ? " & \\text{" : "\\text{");
    print_label(out, heading->items[j]->key);
    buffer_puts(out, j + 1 < heading->count ? "}" : "} \\\\ \\hline\n");
  }
  for (size_t i = first; i < end; i++) {
    for (size_t j = 0; j < table->items[i]->count; j++) {
      if (j > 0) buffer_puts(out, " & ");
      print_latex_inline(out, table->items[i]->items[j]);
    }
    buffer_puts(out, " \\\\\n");
  }
  buffer_puts(out, "\\end{array}\\]\n");
}

static bool is_nested(const value *v) {
  for (size_t i = 0; v->kind == VALUE_LIST && i < v->count; i++)
    if (value_has_items(v->items[i])) return true;
  return v->kind == VALUE_RECORD;
}

void print_latex(buffer *out, const value *v) {
  size_t width = value_is_table(v) ? widest_row(v) : 0;
  bool has_tables = width > 0 && value_is_table(v->items[0]);
  if (width > 0 && width <= WIDEST_ARRAY && !has_tables) {
    for (size_t first = 0; first < v->count; first += ROWS_IN_A_DISPLAY)
      print_array(out, v, first, FLINT_MIN(first + ROWS_IN_A_DISPLAY, v->count));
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
