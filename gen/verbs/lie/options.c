/* The options that name a field. */
#include "gen/verbs/lie/lie_verbs.h"

static bool read_modulus(field_choice *field, field_name name, const char *text, context *ctx) {
  place where = {"--modulus", 0, 0};
  int64_t *coefficients;
  size_t count;
  if (name.characteristic == 0) return fail_at(ctx, where, "this needs a finite --field");
  if (!integers_parse(&coefficients, &count, text, where.file, ctx)) return false;
  field->is_named = true;
  bool ok = count == (size_t)name.degree + 1
                ? finite_field_init_modulus(&field->scalars, name.characteristic, coefficients,
                                            name.degree, ctx)
                : fail(ctx, STATUS_INPUT, "a field of degree %d needs %d coefficients, not %zu",
                       name.degree, name.degree + 1, count);
  free(coefficients);
  return ok || fail_locate(ctx, where);
}

bool request_field(field_choice *field, const request *req, context *ctx) {
  const char *text = request_option(req, "field"), *modulus = request_option(req, "modulus");
  const char *characteristic = request_option(req, "char");
  field_name name = {0, 1};
  *field = (field_choice){0};
  if (characteristic && !field_name_parse(&name, characteristic, (place){"--char", 1, 1}, ctx))
    return false;
  field_name least = name;
  if (text && !field_name_parse(&name, text, (place){"--field", 1, 1}, ctx)) return false;
  if (characteristic &&
      (name.characteristic != least.characteristic || name.degree % least.degree != 0))
    return fail(ctx, STATUS_INPUT, "--field %s does not agree with --char %s", text,
                characteristic);
  if (modulus) return read_modulus(field, name, modulus, ctx);
  if (!text && !characteristic) return true;
  if (!field_choice_init(field, name, ctx)) return false;
  field->is_least = !text;
  return true;
}
