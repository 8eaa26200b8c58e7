/* Values in JSON and in GAP. */
#include <ctype.h>

#include "gen/io/report/formats.h"

static const char NAME_CHARACTERS[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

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

/* What the coefficients of a value mention. All the strings are owned. */
typedef struct {
  char **names, **variables;
  size_t count;
  buffer field; /* that of the first Z(...), if there is one */
} mentions;

/* Returns the name's variable. A user's parameter may be spelled like a keyword, or like the
   functions E and Z, and its variable then ends in an underscore. */
static const char *mention(mentions *seen, const char *text, size_t length) {
  for (size_t i = 0; i < seen->count; i++)
    if (strncmp(seen->names[i], text, length) == 0 && !seen->names[i][length])
      return seen->variables[i];
  buffer name = {0}, variable = {0};
  buffer_append(&name, text, length);
  bool is_taken = is_keyword(name.data) || !strcmp(name.data, "E") || !strcmp(name.data, "Z");
  buffer_printf(&variable, is_taken ? "%s_" : "%s", name.data);
  seen->names = reallocate(seen->names, seen->count + 1, sizeof *seen->names);
  seen->variables = reallocate(seen->variables, seen->count + 1, sizeof *seen->variables);
  seen->names[seen->count] = name.data;
  seen->variables[seen->count++] = variable.data;
  return variable.data;
}

static void mentions_clear(mentions *seen) {
  for (size_t i = 0; i < seen->count; i++) {
    free(seen->names[i]);
    free(seen->variables[i]);
  }
  free(seen->names);
  free(seen->variables);
  buffer_clear(&seen->field);
}

static void print_with_variables(buffer *out, const char *text, mentions *seen) {
  while (*text) {
    bool is_name = isalpha((unsigned char)*text) || *text == '_';
    size_t length = 1;
    while (text[length] && (isalpha((unsigned char)text[length]) || text[length] == '_' ||
                            (is_name && isdigit((unsigned char)text[length]))) == is_name)
      length++;
    if (is_name && text[length] != '(') {
      buffer_puts(out, mention(seen, text, length));
    } else {
      if (strncmp(text, "Z(", 2) == 0 && seen->field.length == 0)
        buffer_printf(&seen->field, "GF(%.*s)", (int)strcspn(text + 2, ")"), text + 2);
      buffer_append(out, text, length);
    }
    text += length;
  }
}

static result_writer *write_key(result_writer *w, const char *key) {
  bool is_identifier = isalpha((unsigned char)*key) && !key[strspn(key, NAME_CHARACTERS)] &&
                       (w->format == FORMAT_JSON || !is_keyword(key));
  return is_identifier ? writer_key(w, key) : writer_quoted_key(w, key);
}

static void write_tree(result_writer *w, const value *v, mentions *seen) {
  switch (v->kind) {
    case VALUE_NULL:
      writer_infinity(w);
      break;
    case VALUE_BOOL:
      writer_bool(w, v->integer);
      break;
    case VALUE_INTEGER:
      writer_integer(w, v->integer);
      break;
    case VALUE_REAL:
      buffer_printf(writer_item(w), w->format == FORMAT_GAP ? "%f" : "%.6g", v->real);
      break;
    case VALUE_STRING:
      writer_string(w, v->text);
      break;
    case VALUE_BIG:
      writer_coefficient(w, v->text);
      break;
    case VALUE_COEFFICIENT:
      if (w->format == FORMAT_GAP)
        print_with_variables(writer_item(w), v->text, seen);
      else
        writer_string(w, v->text);
      break;
    case VALUE_LIST:
      writer_open_list(w);
      for (size_t i = 0; i < v->count; i++) write_tree(w, v->items[i], seen);
      writer_close_list(w);
      break;
    case VALUE_RECORD:
      writer_open_record(w);
      for (size_t i = 0; i < v->count; i++)
        write_tree(write_key(w, v->items[i]->key), v->items[i], seen);
      writer_close_record(w);
  }
}

void writer_value(result_writer *w, const value *v) {
  if (!format_is_data(w->format)) return;
  size_t start = writer_item(w)->length;
  w->follows_item = false;
  mentions seen = {0};
  write_tree(w, v, &seen);
  if (seen.count > 0) {
    /* The indeterminates are known only now, so the expression is moved into their scope. */
    char *body = duplicate_string(w->out->data + start);
    gap_scope scope = {.count = seen.count,
                       .names = (const char *const *)seen.names,
                       .variables = (const char *const *)seen.variables,
                       .field = seen.field.data};
    w->out->length = start;
    w->follows_item = false;
    writer_open_scope(w, &scope);
    buffer_puts(writer_item(w), body);
    writer_close_scope(w, &scope);
    free(body);
  }
  mentions_clear(&seen);
}

void writer_fields(result_writer *w, const value *record) {
  for (size_t i = 0; i < record->count; i++)
    writer_value(write_key(w, record->items[i]->key), record->items[i]);
}

void print_json(buffer *out, const value *v) {
  writer_value(&(result_writer){.out = out, .format = FORMAT_JSON}, v);
}

void print_gap(buffer *out, const value *v) {
  writer_value(&(result_writer){.out = out, .format = FORMAT_GAP}, v);
}
