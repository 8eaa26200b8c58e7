#include "gen/compiler/emit/format.h"

void source_define_format(source *code, output_format format) {
  static const char *const NAMES[] = {"TEXT", "JSON", "GAP", "LATEX", "DOT", "SVG"};
  source_include(code, "runtime/result_format.h");
  source_line(code, "#define FORMAT FORMAT_%s", NAMES[format]);
}

/* Defines the array SCOPE_<member> if there is one, and adds it to the scope's initializer. */
static void define_strings(source *code, buffer *initializer, const char *member,
                           const char *const *strings, size_t count) {
  if (!strings || count == 0) return;
  buffer list = {0};
  for (size_t i = 0; i < count; i++) {
    if (i > 0) buffer_puts(&list, i % 8 ? ", " : ",\n    ");
    source_quote(&list, strings[i]);
  }
  source_line(code, "static const char *const SCOPE_%s[] = {%s};", member, list.data);
  buffer_printf(initializer, ", .%s = SCOPE_%s", member, member);
  buffer_clear(&list);
}

void source_define_scope(source *code, const gap_scope *scope) {
  source_include(code, "runtime/result_writer.h");
  buffer initializer = {0};
  buffer_printf(&initializer, ".count = %zu", scope->count);
  define_strings(code, &initializer, "names", scope->names, scope->count);
  define_strings(code, &initializer, "variables", scope->variables, scope->count);
  define_strings(code, &initializer, "values", scope->values, scope->count);
  if (scope->field) {
    buffer_puts(&initializer, ", .field = ");
    source_quote(&initializer, scope->field);
  }
  source_line(code, "static const gap_scope SCOPE = {%s};", initializer.data);
  buffer_clear(&initializer);
}
