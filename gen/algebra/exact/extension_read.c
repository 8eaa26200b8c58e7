/* A field of characteristic 0 with parameters or a root, as a ring for the evaluator. The context
   is the extension. */
#include "gen/algebra/exact/extension.h"
#include "gen/algebra/exact/scalar_size.h"

const expression *extension_root_polynomial(const expression *node) {
  if (node->kind != EXPRESSION_CALL || node->count == 0) return NULL;
  const expression *first = node->operands[0];
  if (strcmp(node->text, "RootOf") == 0) return first;
  bool is_gap = (expression_is_call(node, "RootOfDefiningPolynomial", 1) ||
                 expression_is_call(node, "PrimitiveElement", 1)) &&
                (expression_is_call(first, "AlgebraicExtension", 2) ||
                 expression_is_call(first, "AlgebraicExtension", 3)) &&
                expression_is_name(first->operands[0], "Rationals");
  return is_gap ? first->operands[1] : NULL;
}

static const scalar_field *field_of(const void *extension) {
  return ((const field_extension *)extension)->field;
}

static void init(void *x, void *extension) {
  scalar_init(x, field_of(extension));
}

static void clear(void *x, void *extension) {
  scalar_clear(x, field_of(extension));
}

static bool set_rational(void *x, const fmpq_t number, void *extension, context *ctx) {
  (void)ctx;
  return scalar_set_rational(x, number, field_of(extension));
}

static bool add(void *x, const void *y, void *extension, context *ctx) {
  if (!scalar_check_sum(x, y, field_of(extension), ctx)) return false;
  scalar_add(x, x, y, field_of(extension));
  return true;
}

static bool multiply(void *x, const void *y, void *extension, context *ctx) {
  if (!scalar_check_product(x, y, field_of(extension), ctx)) return false;
  extension_multiply(x, x, y, extension);
  return true;
}

static void negate(void *x, void *extension) {
  scalar_negate(x, x, field_of(extension));
}

static bool invert(void *x, void *extension, context *ctx) {
  if (scalar_is_zero(x, field_of(extension))) return fail(ctx, STATUS_INPUT, "division by zero");
  if (!scalar_check_inverse(x, field_of(extension), ctx)) return false;
  extension_invert(x, x, extension);
  return true;
}

static bool has_name(const expression *tree) {
  bool is_found = tree->kind == EXPRESSION_NAME;
  for (size_t i = 0; !is_found && i < tree->count; i++) is_found = has_name(tree->operands[i]);
  return is_found;
}

/* Numbers are far quicker among themselves than as polynomials. Without a root to reduce by, a
   power is left to scalar_evaluate. */
static bool claims(const expression *node, void *closure) {
  const field_extension *extension = closure;
  return !has_name(node) || (node->kind == EXPRESSION_POWER && !extension->degree);
}

static bool evaluate_constant(scalar *x, const expression *tree, const scalar_field *field,
                              context *ctx) {
  scalar constant;
  scalar_init(&constant, field->constants);
  bool ok = scalar_evaluate(&constant, tree, field->constants, ctx);
  scalar_set_constant(x, &constant, field);
  scalar_clear(&constant, field->constants);
  return ok;
}

static bool atom(void *x, const expression *node, void *closure, context *ctx) {
  const field_extension *extension = closure;
  if (!has_name(node)) return evaluate_constant(x, node, extension->field, ctx);
  if (extension_root_polynomial(node))
    scalar_set_parameter(x, extension_variables(extension), extension->field);
  else if (!scalar_evaluate(x, node, extension->field, ctx))
    return false;
  extension_reduce(x, extension);
  return true;
}

bool extension_evaluate(scalar *x, const expression *tree, const field_extension *extension,
                        context *ctx) {
  static const ring_operations ELEMENTS = {.size = sizeof(scalar),
                                           .init = init,
                                           .clear = clear,
                                           .set_rational = set_rational,
                                           .add = add,
                                           .multiply = multiply,
                                           .negate = negate,
                                           .invert = invert,
                                           .atom = atom,
                                           .claims = claims};
  bool has_parameters = extension->field->ring && !extension->field->characteristic;
  return has_parameters ? expression_evaluate(x, tree, &ELEMENTS, (void *)extension, ctx)
                        : scalar_evaluate(x, tree, extension->field, ctx);
}
