/* From a command line to fields, root data and algebras. */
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
  field_name name = {0, 1};
  *field = (field_choice){0};
  if (text && !field_name_parse(&name, text, (place){"--field", 1, 1}, ctx)) return false;
  if (modulus) return read_modulus(field, name, modulus, ctx);
  return !text || field_choice_init(field, name, ctx);
}

bool request_datum(root_datum *datum, const request *req, const char *type, context *ctx) {
  simple_type named;
  if (!lie_type_read(&named, type, ctx) || !lie_dimension_check(lie_type_dimension(named), ctx))
    return false;
  root_datum_init(datum, named);
  const char *lattice = request_option(req, "isogeny");
  if (!lattice || root_datum_choose(datum, lattice, ctx)) return true;
  root_datum_clear(datum);
  return false;
}

bool is_type_name(const char *object) {
  return cartan_type_is_name(object) && text_is_missing_file(object);
}

static bool construct_named(lie_algebra *algebra, const request *req, const char *object,
                            const field_choice *field, context *ctx) {
  root_datum datum;
  if (!request_datum(&datum, req, object, ctx)) return false;
  bool ok = lie_algebra_init_chevalley(algebra, &datum, field_choice_scalars(field), ctx);
  root_datum_clear(&datum);
  return ok;
}

bool request_algebra(lie_algebra *algebra, const request *req, const char *object,
                     const field_choice *field, context *ctx) {
  bool ok = is_type_name(object) ? construct_named(algebra, req, object, field, ctx)
                                 : lie_algebra_read(algebra, object, field, ctx);
  if (ok) algebra->threads = ctx->threads;
  return ok;
}

bool request_object(lie_algebra *algebra, const request *req, context *ctx) {
  field_choice field;
  if (!request_field(&field, req, ctx)) return false;
  bool ok = request_algebra(algebra, req, req->object, &field, ctx);
  field_choice_clear(&field);
  return ok;
}
