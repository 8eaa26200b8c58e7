#include "gen/io/report/formats.h"

/* A cell wider than this does not widen its column. */
enum { WIDEST_COLUMN = 40 };

static bool holds_record(const value *v) {
  if (v->kind != VALUE_LIST) return v->kind == VALUE_RECORD;
  for (size_t i = 0; i < v->count; i++)
    if (holds_record(v->items[i])) return true;
  return false;
}

bool value_is_table(const value *v) {
  if (v->kind != VALUE_LIST || v->count == 0 || !value_has_items(v->items[0])) return false;
  const value *first = v->items[0];
  for (size_t i = 0; i < v->count; i++) {
    const value *row = v->items[i];
    if (row->kind != first->kind) return false;
    if (row->kind == VALUE_RECORD && row->count != first->count) return false;
    for (size_t j = 0; j < row->count; j++) {
      if (holds_record(row->items[j])) return false;
      if (row->kind == VALUE_RECORD && strcmp(row->items[j]->key, first->items[j]->key) != 0)
        return false;
    }
  }
  return true;
}

static void print_label(buffer *out, const char *key) {
  for (; *key; key++) buffer_putc(out, *key == '_' ? ' ' : *key);
}

void print_text_inline(buffer *out, const value *v) {
  if (value_has_items(v)) {
    buffer_putc(out, v->kind == VALUE_LIST ? '[' : '(');
    for (size_t i = 0; i < v->count; i++) {
      if (i > 0) buffer_puts(out, ", ");
      if (v->kind == VALUE_RECORD) {
        print_label(out, v->items[i]->key);
        buffer_puts(out, ": ");
      }
      print_text_inline(out, v->items[i]);
    }
    buffer_putc(out, v->kind == VALUE_LIST ? ']' : ')');
  } else if (v->kind == VALUE_NULL) {
    buffer_puts(out, "infinite");
  } else if (v->kind == VALUE_BOOL) {
    buffer_puts(out, v->integer ? "yes" : "no");
  } else if (v->kind == VALUE_INTEGER || v->kind == VALUE_REAL) {
    print_json(out, v);
  } else {
    buffer_puts(out, v->text);
  }
}

typedef struct {
  size_t width;
  bool has_words; /* numbers are set flush right, and anything else flush left */
} column;

/* Row 0 of a table of records is its heading. */
static void print_cell(buffer *cell, const value *table, size_t row, size_t j) {
  cell->length = 0;
  if (row == 0)
    print_label(cell, table->items[0]->items[j]->key);
  else
    print_text_inline(cell, table->items[row - 1]->items[j]);
  buffer_string(cell);
}

static void print_table(buffer *out, const value *table, int indent) {
  size_t first_row = table->items[0]->kind == VALUE_RECORD ? 0 : 1, column_count = 0;
  for (size_t i = 0; i < table->count; i++)
    if (table->items[i]->count > column_count) column_count = table->items[i]->count;
  column *columns = allocate_zeroed(column_count, sizeof *columns);
  buffer cell = {0};
  for (size_t row = first_row; row <= table->count; row++) {
    const value *cells = table->items[row ? row - 1 : 0];
    for (size_t j = 0; j < cells->count; j++) {
      print_cell(&cell, table, row, j);
      if (cell.length > columns[j].width && cell.length <= WIDEST_COLUMN)
        columns[j].width = cell.length;
      columns[j].has_words |= cells->items[j]->kind >= VALUE_STRING;
    }
  }
  for (size_t row = first_row; row <= table->count; row++) {
    size_t count = table->items[row ? row - 1 : 0]->count;
    buffer_printf(out, count ? "%*s" : "%*s[]", indent, "");
    for (size_t j = 0; j < count; j++) {
      int width = (int)columns[j].width;
      if (columns[j].has_words) width = j + 1 < count ? -width : 0;
      print_cell(&cell, table, row, j);
      buffer_printf(out, "%s%*s", j == 0 ? "" : first_row ? " " : "  ", width, cell.data);
    }
    buffer_putc(out, '\n');
  }
  buffer_clear(&cell);
  free(columns);
}

static bool fits_on_a_line(const value *v) {
  if (!value_has_items(v)) return true;
  for (size_t i = 0; i < v->count; i++)
    if (value_has_items(v->items[i])) return false;
  return v->kind == VALUE_LIST || v->count == 0;
}

/* A list of matrices is shown matrix by matrix, and not as a table of their rows. */
static bool is_list_of_tables(const value *v) {
  for (size_t i = 0; i < v->count; i++)
    if (value_is_table(v->items[i])) return true;
  return false;
}

static void print_block(buffer *out, const value *v, int indent) {
  if (value_is_table(v) && !is_list_of_tables(v)) {
    print_table(out, v, indent);
    return;
  }
  for (size_t i = 0; i < v->count; i++) {
    const value *item = v->items[i];
    buffer_printf(out, "%*s", indent, "");
    if (v->kind == VALUE_RECORD)
      print_label(out, item->key);
    else
      buffer_printf(out, "%zu", i + 1);
    buffer_puts(out, fits_on_a_line(item) ? ": " : ":\n");
    if (fits_on_a_line(item)) {
      print_text_inline(out, item);
      buffer_putc(out, '\n');
    } else {
      print_block(out, item, indent + 2);
    }
  }
}

void print_text(buffer *out, const value *v) {
  if (fits_on_a_line(v)) {
    print_text_inline(out, v);
    buffer_putc(out, '\n');
  } else {
    print_block(out, v, 0);
  }
}
