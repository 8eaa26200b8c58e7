#include "gen/areas/lie/emit.h"

#include "gen/algebra/field/emit.h"

void emit_field(source *code, const lie_algebra *algebra, bool needs_matrices) {
  source_define(code, "DIMENSION", (int64_t)algebra->dimension);
  source_define(code, "IS_RATIONAL", algebra->characteristic == 0);
  if (algebra->characteristic)
    (needs_matrices ? field_emit_algebra : field_emit_scalars)(code, &algebra->finite.scalars);
  source_blank(code);
}

void emit_string(source *code, const char *name, const char *text) {
  buffer literal = {0};
  source_quote(&literal, text);
  source_line(code, "#define %s %s", name, literal.data);
  buffer_clear(&literal);
}

void lie_program_init(standalone_program *program, const lie_algebra *algebra, const char *subject,
                      const char *notes, context *ctx) {
  program_init(program, ctx);
  buffer_printf(&program->title, "%s a Lie algebra of dimension %zu over ", subject,
                algebra->dimension);
  field_name_print(&program->title, lie_algebra_field_name(algebra));
  buffer_putc(&program->title, '.');
  buffer_puts(&program->notes, notes);
  program->libraries = algebra->characteristic ? NULL : "-lgmp";
}
