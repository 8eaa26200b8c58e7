/* The generators of the rings that other systems make: parameters, roots of unity and Z(q). */
#include <flint/ulong_extras.h>

#include "gen/io/read/resolve.h"
#include "gen/io/read/rings.h"

static const char indeterminate_functions[] = "Indeterminate X var Symbol symbols polygen";
static const char polynomial_rings[] =
    "PolynomialRing LaurentPolynomialRing FunctionField RationalFunctionField FractionField "
    "FieldOfFractions Frac polynomial_ring laurent_polynomial_ring rational_function_field "
    "fraction_field";

bool is_polynomial_ring(const expression *tree) {
  return expression_calls(tree, polynomial_rings);
}

bool is_indeterminate(const expression *tree) {
  return expression_calls(tree, indeterminate_functions);
}

static const expression *call_node(resolver *r, const char *function,
                                   const expression *const *arguments, size_t count) {
  return expression_new(&r->doc->memory, EXPRESSION_CALL, arguments[0]->where, function, arguments,
                        count);
}

const expression *over_ring(resolver *r, const expression *entries, const expression *ring) {
  const expression *one = finite_one(&r->doc->memory, ring_base(&r->doc->memory, ring));
  document_name_ring(r->doc, ring, one ? ROLE_OF_VALUE : ROLE_OF_ENTRIES);
  return one ? resolver_scale(r, entries, one) : entries;
}

/* GAP's indeterminates over Cyclotomics are the same as those over Q. */
static const expression *parameter_over(resolver *r, const expression *name,
                                        const expression *ring) {
  base_field base = ring_base(&r->doc->memory, ring);
  if (base.kind <= RING_RATIONAL || expression_is_name(base.field, "Cyclotomics")) return name;
  document_name_ring(r->doc, ring, ROLE_OF_ENTRIES);
  return over_ring(r, name, ring);
}

const expression *resolve_indeterminate(resolver *r, const expression *name,
                                        const expression *tree) {
  if (!is_indeterminate(tree)) return NULL;
  return tree->count ? parameter_over(r, name, tree->operands[0]) : name;
}

/* With a modulus of its own, the generator of a finite field is not Conway's. Magma and Sage take
   1 for that of a prime field, and Oscar does not, so there it stays a call without a value. */
static const expression *finite_generator(resolver *r, const expression *ring,
                                          const expression *field) {
  if (!expression_calls(field, "GF")) return NULL;
  for (size_t i = field->count; i < ring->count; i++) {
    const expression *extra = ring->operands[i];
    bool is_name =
        extra->kind == EXPRESSION_STRING ||
        (extra->kind == EXPRESSION_EQUATION && (expression_is_name(*extra->operands, "name") ||
                                                expression_is_name(*extra->operands, "names")));
    if (!is_name) return NULL;
  }
  int64_t order, degree = 1;
  context ignored = context_branch(r->ctx);
  if (!expression_integer(&order, field->operands[0], &ignored) ||
      (field->count == 2 && !expression_integer(&degree, field->operands[1], &ignored)))
    return NULL;
  if (degree != 1 || order < 2 || !n_is_prime((ulong)order))
    return call_node(r, "Z", field->operands, field->count);
  return call_node(r, expression_calls(ring, "finite_field") ? "gen" : "One", &field, 1);
}

const expression *resolve_generator(resolver *r, const expression *name, const expression *ring) {
  if (is_polynomial_ring(ring) || ring->kind == EXPRESSION_SUBSCRIPT ||
      expression_calls(ring, "QQ ZZ"))
    return parameter_over(r, name, ring);
  base_field base = ring_base(&r->doc->memory, ring);
  const expression *generator = NULL;
  if (expression_calls(ring, "CF CyclotomicField cyclotomic_field") && base.kind != RING_FOREIGN)
    generator = call_node(r, "E", base.field->operands, 1);
  else if (expression_calls(ring, "QuadraticField quadratic_field") && ring->count > 0)
    generator = call_node(r, "Sqrt", ring->operands, 1);
  else if (base.kind == RING_ALGEBRAIC)
    generator = base.field;
  else if (base.kind == RING_FINITE)
    generator = finite_generator(r, ring, base.field);
  if (generator) document_name_ring(r->doc, ring, ROLE_OF_ENTRIES);
  return generator;
}
