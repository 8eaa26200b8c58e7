#include "gen/algebra/field/field.h"

#include "gen/algebra/field/code.h"
#include "gen/algebra/field/emit.h"

bool field_load_source(loaded_field *field, const finite_field *scalars, source *text,
                       context *ctx) {
  *field = (loaded_field){.entry_bits = field_entry_bits(scalars->order)};
  source_include(text, "templates/field/kernel.c");
  source_export(text, "list_field_operations");
  text->optimization = "-O1";
  bool ok = kernel_load(&field->code, text, ctx);
  source_clear(text);
  if (!ok) return false;
  finite_field_init_copy(&field->scalars, scalars);
  field->list_operations = kernel_find(&field->code, "list_field_operations");
  return true;
}

bool field_load(loaded_field *field, const finite_field *scalars, context *ctx) {
  source text;
  source_init(&text, ctx);
  field_emit_algebra(&text, scalars);
  return field_load_source(field, scalars, &text, ctx);
}

bool field_load_prime(loaded_field *field, uint64_t prime, context *ctx) {
  finite_field scalars;
  if (!finite_field_init(&scalars, prime, 1, ctx)) return false;
  bool loaded = field_load(field, &scalars, ctx);
  finite_field_clear(&scalars);
  return loaded;
}

void field_clear(loaded_field *field) {
  if (!field->code.handle) return;
  kernel_clear(&field->code);
  finite_field_clear(&field->scalars);
}

const field_operations *field_operations_of(const loaded_field *field) {
  return ((field_operations_function *)field->list_operations)();
}
