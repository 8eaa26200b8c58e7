#include "gen/areas/lie/emit.h"

#include "gen/algebra/field/emit.h"
#include "gen/compiler/emit/program.h"

void emit_ground(source *code, const lie_algebra *algebra, bool needs_matrices) {
  source_define(code, "DIMENSION", (int64_t)algebra->dimension);
  source_define(code, "IS_RATIONAL", algebra->field.characteristic == 0);
  if (algebra->field.characteristic)
    (needs_matrices ? field_emit_algebra : field_emit_scalars)(code,
                                                               &algebra->field.finite.scalars);
  source_blank(code);
}

void emit_string(source *code, const char *name, const char *text) {
  buffer literal = {0};
  source_quote(&literal, text);
  source_line(code, "#define %s %s", name, literal.data);
  buffer_clear(&literal);
}

bool save_lie_program(const source *code, const request *req, const lie_algebra *algebra,
                      const char *subject, const char *notes, context *ctx) {
  buffer title = {0};
  buffer_printf(&title, "%s a Lie algebra of dimension %zu over ", subject, algebra->dimension);
  field_name_print(&title, ground_field_name(&algebra->field));
  buffer_putc(&title, '.');
  program_heading heading = {title.data, req->command, notes,
                             algebra->field.characteristic ? NULL : "-lgmp"};
  bool saved = PROGRAM_SAVE_TO_REPLACE(code, &heading, req->emit, ctx);
  buffer_clear(&title);
  return saved;
}
