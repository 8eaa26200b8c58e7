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
  buffer field;      /* that of the first Z(...), if there is one */
  size_t root_count; /* 1 if the first name is an algebraic element, and otherwise 0 */
  bool is_number_field;
  size_t latest; /* the greatest index among the names met since this was last set to 0, plus 1 */
} mentions;

/* Returns the name's variable. A user's parameter may be spelled like a keyword, or like the
   functions E and Z, and its variable then ends in an underscore. */
static const char *mention(mentions *seen, const char *text, size_t length) {
  size_t i = 0;
  while (i < seen->count && (strncmp(seen->names[i], text, length) != 0 || seen->names[i][length]))
    i++;
  if (seen->latest <= i) seen->latest = i + 1;
  if (i < seen->count) return seen->variables[i];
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

static bool is_matrix(const value *v) {
  if (v->kind != VALUE_LIST || v->count == 0) return false;
  for (size_t i = 0; i < v->count; i++) {
    const value *row = v->items[i];
    if (row->kind != VALUE_LIST || row->count == 0 || row->count != v->items[0]->count)
      return false;
    for (size_t j = 0; j < row->count; j++)
      if (row->items[j]->kind != VALUE_COEFFICIENT) return false;
  }
  return true;
}

static bool has_only_matrices(const value *v) {
  for (size_t i = 0; i < v->count; i++)
    if (!is_matrix(v->items[i])) return false;
  return true;
}

static void mention_all(mentions *seen, const value *v, buffer *scratch) {
  scratch->length = 0;
  if (v->kind == VALUE_COEFFICIENT) print_with_variables(scratch, v->text, seen);
  for (size_t i = 0; value_has_items(v) && i < v->count; i++)
    mention_all(seen, v->items[i], scratch);
}

/* To GAP a constant is neither a rational function nor an element of a number field, and a list
   that mixes them is no matrix. This gives the variable whose power 0 brings all the entries into
   one ring, or NULL if they are in one. */
static const char *unifying_variable(const value *matrices, mentions *seen) {
  buffer scratch = {0};
  seen->latest = seen->is_number_field;
  mention_all(seen, matrices, &scratch);
  buffer_clear(&scratch);
  bool is_mixed = seen->is_number_field || seen->latest > seen->root_count;
  return is_mixed ? seen->variables[seen->latest - 1] : NULL;
}

static void write_tree(result_writer *w, const value *v, mentions *seen);

/* Matrices that stand together, such as the generators of an algebra, get the same ring. */
static void write_items(result_writer *w, const value *v, mentions *seen) {
  bool is_gap = w->format == FORMAT_GAP, is_family = is_gap && has_only_matrices(v);
  const char *variable = is_family ? unifying_variable(v, seen) : NULL;
  for (size_t i = 0; i < v->count; i++) {
    const value *item = v->items[i];
    if (v->kind == VALUE_RECORD) write_key(w, item->key);
    if (is_gap && !is_family) variable = is_matrix(item) ? unifying_variable(item, seen) : NULL;
    /* In this polynomial the generator's name is an indeterminate, or else it would vanish. */
    if (seen->is_number_field && v->kind == VALUE_RECORD && item->kind == VALUE_COEFFICIENT &&
        strcmp(item->key, "minimal_polynomial") == 0)
      writer_value(w, item);
    else
      write_tree(w, item, seen);
    if (variable) buffer_printf(w->out, "*%s^0", variable);
  }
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
      write_items(w, v, seen);
      writer_close_list(w);
      break;
    case VALUE_RECORD:
      writer_open_record(w);
      write_items(w, v, seen);
      writer_close_record(w);
  }
}

/* The names are known only once an expression is written, so it is then moved into their scope. */
static void enclose(result_writer *w, size_t start, const gap_scope *scope) {
  if (scope->count == 0) return;
  char *body = duplicate_string(w->out->data + start);
  w->out->length = start;
  w->follows_item = false;
  writer_open_scope(w, scope);
  buffer_puts(writer_item(w), body);
  writer_close_scope(w, scope);
  free(body);
}

static void bind_name(result_writer *w, size_t start, const char *variable, const char *meaning) {
  enclose(w, start, &(gap_scope){.count = 1, .names = &variable, .values = &meaning});
}

static void bind_indeterminates(result_writer *w, size_t start, const mentions *seen,
                                const char *field) {
  if (seen->count == seen->root_count) return;
  enclose(w, start,
          &(gap_scope){.count = seen->count - seen->root_count,
                       .names = (const char *const *)seen->names + seen->root_count,
                       .variables = (const char *const *)seen->variables + seen->root_count,
                       .field = field});
}

/* GAP makes another field each time it is asked for an extension, so the indeterminates take
   theirs from the generator. It cannot multiply them by a root of unity from outside that field. */
static void bind_number_field(result_writer *w, size_t start, const mentions *seen,
                              const gap_field *field) {
  const char *generator = seen->variables[0];
  buffer text = {0};
  if (seen->count > 1 && strstr(w->out->data + start, "E(")) {
    buffer_printf(&text, "%s_order -> E(%s_order)*%s^0", generator, generator, generator);
    bind_name(w, start, "E", text.data);
    text.length = 0;
  }
  buffer_printf(&text, "DefaultField(%s)", generator);
  bind_indeterminates(w, start, seen, text.data);
  text.length = 0;
  value *polynomial = value_coefficient(field->polynomial);
  buffer_printf(&text, "RootOfDefiningPolynomial(AlgebraicExtension(%s, ", field->constants);
  print_gap(&text, polynomial);
  buffer_printf(&text, ", \"%s\"))", seen->names[0]);
  bind_name(w, start, generator, text.data);
  value_free(polynomial);
  buffer_clear(&text);
}

/* The algebraic element, if there is one, is the first name. */
static void mention_root(mentions *seen, const gap_field *field) {
  const char *text = field->modulus_root ? "modulus_root" : field->polynomial;
  if (!text) return;
  buffer scratch = {0};
  print_with_variables(&scratch, text, seen);
  buffer_clear(&scratch);
  seen->root_count = 1;
  seen->is_number_field = !field->modulus_root;
}

void writer_value_over(result_writer *w, const value *v, const gap_field *field) {
  if (!format_is_data(w->format)) return;
  size_t start = writer_item(w)->length;
  w->follows_item = false;
  mentions seen = {0};
  if (w->format == FORMAT_GAP) mention_root(&seen, field);
  const char *variable =
      w->format == FORMAT_GAP && is_matrix(v) ? unifying_variable(v, &seen) : NULL;
  write_tree(w, v, &seen);
  if (variable) buffer_printf(w->out, "*%s^0", variable);
  if (seen.is_number_field) {
    bind_number_field(w, start, &seen, field);
  } else {
    bind_indeterminates(w, start, &seen, field->constants ? field->constants : seen.field.data);
    if (seen.root_count) bind_name(w, start, seen.variables[0], field->modulus_root);
  }
  mentions_clear(&seen);
}

void writer_value(result_writer *w, const value *v) {
  writer_value_over(w, v, &(gap_field){0});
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
