/* A number field as a ring for the evaluator. The context is the extension. */
#include "gen/exact/extension.h"
#include "gen/exact/scalar_size.h"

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

static bool set_rational(void *x, const fmpq_t number, void *extension, error *err) {
  (void)err;
  return scalar_set_rational(x, number, field_of(extension));
}

static bool add(void *x, const void *y, void *extension, error *err) {
  if (!scalar_check_sum(x, y, field_of(extension), err)) return false;
  scalar_add(x, x, y, field_of(extension));
  return true;
}

static bool multiply(void *x, const void *y, void *extension, error *err) {
  if (!scalar_check_product(x, y, field_of(extension), err)) return false;
  extension_multiply(x, x, y, extension);
  return true;
}

static void negate(void *x, void *extension) {
  scalar_negate(x, x, field_of(extension));
}

static bool invert(void *x, void *extension, error *err) {
  if (scalar_is_zero(x, field_of(extension))) return fail(err, STATUS_INPUT, "division by zero");
  if (!scalar_check_inverse(x, field_of(extension), err)) return false;
  extension_invert(x, x, extension);
  return true;
}

static bool atom(void *x, const expression *node, void *context, error *err) {
  const field_extension *extension = context;
  if (extension_root_polynomial(node))
    scalar_set_parameter(x, extension_variables(extension), extension->field);
  else if (!scalar_evaluate(x, node, extension->field, err))
    return false;
  extension_reduce(x, extension);
  return true;
}

bool extension_evaluate(scalar *x, const expression *tree, const field_extension *extension,
                        error *err) {
  static const ring_operations ELEMENTS = {.size = sizeof(scalar),
                                           .init = init,
                                           .clear = clear,
                                           .set_rational = set_rational,
                                           .add = add,
                                           .multiply = multiply,
                                           .negate = negate,
                                           .invert = invert,
                                           .atom = atom};
  return extension->degree ? expression_evaluate(x, tree, &ELEMENTS, (void *)extension, err)
                           : scalar_evaluate(x, tree, extension->field, err);
}
