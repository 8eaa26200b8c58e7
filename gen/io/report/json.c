#include "gen/io/report/formats.h"

static void print_string(buffer *out, const char *text) {
  buffer_putc(out, '"');
  for (const char *c = text; *c; c++) {
    if (*c == '"' || *c == '\\') buffer_putc(out, '\\');
    if ((unsigned char)*c < ' ')
      buffer_printf(out, "\\u%04x", *c);
    else
      buffer_putc(out, *c);
  }
  buffer_putc(out, '"');
}

static void print_items(buffer *out, const value *v) {
  bool is_record = v->kind == VALUE_RECORD;
  buffer_putc(out, is_record ? '{' : '[');
  for (size_t i = 0; i < v->count; i++) {
    if (i > 0) buffer_puts(out, is_record ? ", " : ",");
    if (is_record) {
      print_string(out, v->items[i]->key);
      buffer_puts(out, ": ");
    }
    print_json(out, v->items[i]);
  }
  buffer_putc(out, is_record ? '}' : ']');
}

void print_json(buffer *out, const value *v) {
  switch (v->kind) {
    case VALUE_NULL:
      buffer_puts(out, "null");
      break;
    case VALUE_BOOL:
      buffer_puts(out, v->integer ? "true" : "false");
      break;
    case VALUE_INTEGER:
      buffer_put_integer(out, v->integer);
      break;
    case VALUE_REAL:
      buffer_printf(out, "%.6g", v->real);
      break;
    case VALUE_LIST:
    case VALUE_RECORD:
      print_items(out, v);
      break;
    default:
      print_string(out, v->text);
  }
}
