#include <ctype.h>

#include "gen/io/report/formats.h"

static const char NAME_CHARACTERS[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

/* What the coefficients of a value mention. */
typedef struct {
  value *names; /* a record whose keys are the indeterminates */
  buffer field; /* the argument of the first Z(...), if there is one */
} mentions;

static bool is_keyword(const char *name) {
  static const char KEYWORDS[] =
      " and atomic break continue do elif else end false fi for function if in local mod not od or"
      " quit readonly readwrite rec repeat return then true until while Assert Info IsBound QUIT"
      " TryNextMethod Unbind ";
  size_t length = strlen(name);
  for (const char *at = strstr(KEYWORDS, name); at && length > 0; at = strstr(at + 1, name))
    if (at[-1] == ' ' && at[length] == ' ') return true;
  return false;
}

static void print_string(buffer *out, const char *text) {
  buffer_putc(out, '"');
  for (const char *c = text; *c; c++) {
    if (*c == '"' || *c == '\\') buffer_putc(out, '\\');
    if ((unsigned char)*c < ' ')
      buffer_printf(out, "\\%03o", *c);
    else
      buffer_putc(out, *c);
  }
  buffer_putc(out, '"');
}

static void print_key(buffer *out, const char *key) {
  if (isalpha((unsigned char)*key) && !key[strspn(key, NAME_CHARACTERS)] && !is_keyword(key)) {
    buffer_puts(out, key);
  } else {
    buffer_putc(out, '(');
    print_string(out, key);
    buffer_putc(out, ')');
  }
  buffer_puts(out, " := ");
}

/* A user's parameter may be spelled like a keyword, or like the functions E and Z. */
static void print_variable(buffer *out, const char *name) {
  bool is_taken = is_keyword(name) || strcmp(name, "E") == 0 || strcmp(name, "Z") == 0;
  buffer_printf(out, is_taken ? "%s_" : "%s", name);
}

static void print_coefficient(buffer *out, const char *text, mentions *seen) {
  while (*text) {
    size_t length = strspn(text, NAME_CHARACTERS);
    if (length == 0) length = 1;
    bool is_name = isalpha((unsigned char)*text) || *text == '_';
    if (is_name && text[length] != '(') {
      buffer name = {0};
      buffer_append(&name, text, length);
      if (!value_get(seen->names, name.data)) value_set(seen->names, name.data, value_null());
      print_variable(out, name.data);
      buffer_clear(&name);
    } else {
      if (strncmp(text, "Z(", 2) == 0 && seen->field.length == 0)
        buffer_append(&seen->field, text + 2, strcspn(text + 2, ")"));
      buffer_append(out, text, length);
    }
    text += length;
  }
}

static void print_expression(buffer *out, const value *v, mentions *seen) {
  if (value_has_items(v)) {
    bool is_record = v->kind == VALUE_RECORD;
    buffer_puts(out, is_record ? "rec(" : "[");
    for (size_t i = 0; i < v->count; i++) {
      if (i > 0) buffer_puts(out, is_record ? ", " : ",");
      if (is_record) print_key(out, v->items[i]->key);
      print_expression(out, v->items[i], seen);
    }
    buffer_putc(out, is_record ? ')' : ']');
  } else if (v->kind == VALUE_COEFFICIENT) {
    print_coefficient(out, v->text, seen);
  } else if (v->kind == VALUE_STRING) {
    print_string(out, v->text);
  } else if (v->kind == VALUE_REAL) {
    buffer_printf(out, "%f", v->real);
  } else if (v->kind == VALUE_BIG || v->kind == VALUE_NULL) {
    buffer_puts(out, v->kind == VALUE_BIG ? v->text : "infinity");
  } else {
    print_json(out, v);
  }
}

/* CallFuncList(function(q) return BODY; end, [Indeterminate(Cyclotomics, "q")]) */
static void print_with_indeterminates(buffer *out, const buffer *body, const mentions *seen) {
  const value *names = seen->names;
  buffer_puts(out, "CallFuncList(function(");
  for (size_t i = 0; i < names->count; i++) {
    if (i > 0) buffer_puts(out, ", ");
    print_variable(out, names->items[i]->key);
  }
  buffer_puts(out, ") return ");
  buffer_append(out, body->data, body->length);
  buffer_puts(out, "; end, [");
  for (size_t i = 0; i < names->count; i++) {
    buffer_puts(out, i > 0 ? ", Indeterminate(" : "Indeterminate(");
    if (seen->field.length > 0)
      buffer_printf(out, "GF(%s)", seen->field.data);
    else
      buffer_puts(out, "Cyclotomics");
    buffer_printf(out, ", \"%s\")", names->items[i]->key);
  }
  buffer_puts(out, "])");
}

void print_gap(buffer *out, const value *v) {
  mentions seen = {.names = value_record()};
  buffer body = {0};
  print_expression(&body, v, &seen);
  if (seen.names->count > 0)
    print_with_indeterminates(out, &body, &seen);
  else
    buffer_append(out, body.data, body.length);
  buffer_clear(&body);
  buffer_clear(&seen.field);
  value_free(seen.names);
}
