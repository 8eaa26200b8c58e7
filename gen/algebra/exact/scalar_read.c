/* Scalars as a ring for the evaluator. The closure is the field. */
#include "gen/algebra/exact/scalar_read.h"

#include <inttypes.h>

#include "gen/algebra/exact/limits.h"
#include "gen/algebra/exact/named_constant.h"
#include "gen/algebra/exact/scalar_size.h"
#include "gen/algebra/exact/short_form.h"

static void init(void *x, void *field) {
  scalar_init(x, field);
}

static void clear(void *x, void *field) {
  scalar_clear(x, field);
}

static bool set_rational(void *x, const fmpq_t number, void *field, context *ctx) {
  return scalar_set_rational(x, number, field) ||
         fail(ctx, STATUS_INPUT, "division by zero: the characteristic divides this denominator");
}

static bool add(void *x, const void *y, void *field, context *ctx) {
  if (!scalar_check_sum(x, y, field, ctx)) return false;
  scalar_add(x, x, y, field);
  return true;
}

static bool multiply(void *x, const void *y, void *field, context *ctx) {
  if (!scalar_check_product(x, y, field, ctx)) return false;
  scalar_multiply(x, x, y, field);
  return true;
}

static void negate(void *x, void *field) {
  scalar_negate(x, x, field);
}

static bool invert(void *x, void *closure, context *ctx) {
  const scalar_field *field = closure;
  if (scalar_is_zero(x, field) && field->characteristic)
    return fail(ctx, STATUS_INPUT, "division by zero in characteristic %" PRIu64,
                field->characteristic);
  if (scalar_is_zero(x, field)) return fail(ctx, STATUS_INPUT, "division by zero");
  if (!scalar_check_inverse(x, field, ctx)) return false;
  scalar_invert(x, x, field);
  return true;
}

/* Unless the powers repeat, each step is checked. */
static bool power(void *x, uint64_t n, void *closure, context *ctx) {
  scalar_field *field = closure;
  ulong order, exponent;
  if (!field->ring &&
      (field->characteristic ||
       cyclotomic_get_root(&order, &exponent, &((scalar *)x)->number, &field->numbers))) {
    scalar_power(x, x, (slong)n, field);
    return true;
  }
  scalar base;
  scalar_init(&base, field);
  scalar_swap(&base, x);
  scalar_set_integer(x, 1, field);
  bool ok = true;
  for (int bit = (int)FLINT_BIT_COUNT(n); ok && bit-- > 0;)
    ok = multiply(x, x, field, ctx) && (!(n >> bit & 1) || multiply(x, &base, field, ctx));
  scalar_clear(&base, field);
  return ok;
}

static bool set_sqrt(scalar *x, const named_constant *constant, const scalar_field *field,
                     const context *ctx) {
  /* A Gauss sum needs the roots of unity that it is made of. */
  if (!scalar_set_root(x, constant->order, 1, field)) return false;
  if (constant->order > limit_value(ctx, &root_order_limit)) return false;
  scalar_field home;
  scalar root;
  scalar_field_init_cyclotomic(&home, constant->order, NULL, 0);
  scalar_init(&root, &home);
  cyclotomic_set_sqrt(&root.number, constant->square, &home.numbers);
  fmpq_poly_add_si(&root.number, &root.number, constant->number);
  fmpq_poly_scalar_div_si(&root.number, &root.number, constant->denominator);
  bool ok = scalar_map(x, field, &root, &home, NULL);
  scalar_clear(&root, &home);
  scalar_field_clear(&home);
  return ok;
}

static bool set_named_constant(scalar *x, const named_constant *constant, const scalar_field *field,
                               const context *ctx) {
  if (constant->kind == CONSTANT_ROOT) return scalar_set_root(x, constant->order, 1, field);
  if (constant->kind == CONSTANT_SQRT) return set_sqrt(x, constant, field, ctx);
  uint64_t characteristic = constant->field.characteristic, generator = 0;
  if (characteristic && characteristic != field->characteristic) return false;
  if (constant->kind == CONSTANT_RESIDUE) {
    scalar_set_integer(x, constant->number, field);
    return true;
  }
  if (!finite_field_subfield_generator(&generator, constant->field.degree, &field->finite))
    return false;
  scalar_set_element(x, generator, field);
  return true;
}

static bool fail_outside(context *ctx, const expression *node, const scalar_field *field) {
  buffer name = {0};
  scalar_field_print(&name, field);
  expression_excerpt quoted = expression_quote(node);
  if (node->kind == EXPRESSION_NAME)
    fail_at(ctx, node->where, "unknown name %s; the field is %.200s", quoted.text, name.data);
  else if (field->characteristic && !field->finite.generator)
    fail_at(ctx, node->where, "%s needs the Conway polynomial of %.200s, which is not known",
            quoted.text, name.data);
  else
    fail_at(ctx, node->where, "%s does not lie in the field %.200s", quoted.text, name.data);
  buffer_clear(&name);
  return false;
}

static bool claims(const expression *node, void *field) {
  return short_form_fits(node, field);
}

static bool atom(void *x, const expression *node, void *closure, context *ctx) {
  const scalar_field *field = closure;
  if (short_form_fits(node, field)) return short_form_evaluate(x, node, field, ctx);
  if (node->kind == EXPRESSION_NAME) {
    slong index = scalar_field_find_parameter(field, node->text);
    if (index >= 0)
      scalar_set_parameter(x, (size_t)index, field);
    else if (field->finite.degree > 1 && expression_is_name(node, "modulus_root"))
      scalar_set_element(x, field->characteristic, field);
    else
      return fail_outside(ctx, node, field);
    return true;
  }
  named_constant constant;
  if (!named_constant_read(&constant, node, ctx)) return false;
  if (constant.kind == CONSTANT_NONE)
    return fail_unknown(ctx, node, "a number, a parameter, E(n), Z(q) or Sqrt(n)");
  return set_named_constant(x, &constant, field, ctx) || fail_outside(ctx, node, field);
}

static const ring_operations scalars = {
    .size = sizeof(scalar),
    .init = init,
    .clear = clear,
    .set_rational = set_rational,
    .add = add,
    .multiply = multiply,
    .negate = negate,
    .invert = invert,
    .power = power,
    .atom = atom,
    .claims = claims,
};

bool scalar_evaluate(scalar *x, const expression *tree, const scalar_field *field, context *ctx) {
  return expression_evaluate(x, tree, &scalars, (void *)field, ctx);
}

bool scalar_parse(scalar *x, const char *string, place start, const scalar_field *field,
                  context *ctx) {
  arena memory = {0};
  const expression *tree;
  bool ok =
      expression_parse(&tree, &memory, string, start, ctx) && scalar_evaluate(x, tree, field, ctx);
  arena_clear(&memory);
  return ok;
}
