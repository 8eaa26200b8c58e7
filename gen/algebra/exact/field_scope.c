#include "gen/algebra/exact/field_scope.h"

#include <inttypes.h>

#include "gen/algebra/exact/field_name.h"

static bool has_modulus_root(const finite_field *field) {
  return field && field->degree > 1 && !field->generator;
}

/* Any root will do, since an automorphism of the field takes it to each of the others. */
static void print_modulus_root(buffer *out, const finite_field *field) {
  buffer_printf(out, "RootsOfUPol(GF(%" PRIu64 "), UnivariatePolynomial(GF(%" PRIu64 "), ",
                field->order, field->characteristic);
  for (int i = 0; i <= field->degree; i++)
    buffer_printf(out, "%c%" PRIu64, i ? ',' : '[', field->modulus[i]);
  buffer_printf(out, "]*Z(%" PRIu64 ")^0))[1]", field->characteristic);
}

/* Empties the buffer. */
static const char *move_text(arena *memory, buffer *text) {
  char *copy = memcpy(arena_allocate(memory, text->length + 1, 1), text->data, text->length + 1);
  buffer_clear(text);
  return copy;
}

void field_scope_init(field_scope *made, const finite_field *field, char *const *parameters,
                      size_t count) {
  *made = (field_scope){.scope = {.count = count, .names = (const char *const *)parameters}};
  if (!field || !field->characteristic) return;
  buffer text = {0};
  field_name_print(&text, (field_name){field->characteristic, field->degree});
  made->scope.field = move_text(&made->memory, &text);
  if (!has_modulus_root(field)) return;
  const char **names = arena_allocate(&made->memory, count + 1, sizeof *names);
  const char **values = arena_allocate(&made->memory, count + 1, sizeof *values);
  for (size_t j = 0; j < count; j++) {
    names[j] = parameters[j];
    buffer_printf(&text, "Indeterminate(%s, \"%s\")", made->scope.field, names[j]);
    values[j] = move_text(&made->memory, &text);
  }
  names[count] = "modulus_root";
  print_modulus_root(&text, field);
  values[count] = move_text(&made->memory, &text);
  made->scope = (gap_scope){.count = count + 1, .names = names, .values = values};
}

void field_scope_clear(field_scope *made) {
  arena_clear(&made->memory);
}

static gap_field describe_field(arena *memory, const field_extension *extension) {
  const scalar_field *field = extension->field;
  gap_field described = {0};
  buffer text = {0};
  if (field->characteristic) {
    field_name_print(&text, (field_name){field->characteristic, field->finite.degree});
    described.constants = move_text(memory, &text);
    if (!has_modulus_root(&field->finite)) return described;
    print_modulus_root(&text, &field->finite);
    described.modulus_root = move_text(memory, &text);
  } else if (extension->degree > 1) {
    buffer_printf(&text, "CF(%lu)", field->numbers.order);
    described.constants = move_text(memory, &text);
    scalar_print(&text, &extension->polynomial, field);
    described.polynomial = move_text(memory, &text);
  }
  return described;
}

bool report_over_field(report *out, value *result, const report_style *style,
                       const field_extension *extension, context *ctx) {
  arena memory = {0};
  report over = *out;
  over.field = describe_field(&memory, extension);
  bool ok = report_result(&over, result, style, ctx);
  arena_clear(&memory);
  return ok;
}
