#include "gen/algebra/exact/field_name.h"

#include <flint/ulong_extras.h>
#include <inttypes.h>

#include "gen/algebra/exact/primes.h"
#include "gen/io/read/evaluate.h"
#include "gen/io/read/lexer.h"

static bool from_order(field_name *name, int64_t order, place where, context *ctx) {
  n_factor_t primes = prime_factors(order > 1 ? (ulong)order : 1);
  if (primes.num != 1)
    return fail_at(ctx, where, "no field has %" PRId64 " elements, as that is no prime power",
                   order);
  if (primes.p[0] >> 62) return fail_at(ctx, where, "the characteristic must be below 2^62");
  *name = (field_name){primes.p[0], primes.exp[0]};
  return true;
}

bool field_name_from_arguments(field_name *name, const expression *call, context *ctx) {
  int64_t order, degree = 1;
  if (call->count < 1 || call->count > 2)
    return fail_unknown(ctx, call, "an order, or a prime and a degree, in the brackets");
  bool has_degree = call->count == 2 && call->operands[1]->kind != EXPRESSION_STRING;
  if (!expression_integer(&order, call->operands[0], ctx) ||
      !from_order(name, order, call->operands[0]->where, ctx) ||
      (has_degree && !expression_integer(&degree, call->operands[1], ctx)))
    return false;
  if (degree < 1) return fail_unknown(ctx, call->operands[1], "a positive degree");
  for (int64_t i = 1, power = order; i < degree; i++, power *= order)
    if (power > INT64_MAX / order)
      return fail_at(ctx, call->where, "this field is too large: the order must be below 2^63");
  name->degree *= (int)degree;
  return true;
}

static bool is_named(const expression *tree, const char *names) {
  return tree->text && is_one_of(tree->text, strlen(tree->text), names);
}

bool field_name_from_tree(field_name *name, const expression *tree, context *ctx) {
  if (tree->count == 0 && is_named(tree, "Q q QQ Rationals rationals RationalField 0")) {
    *name = (field_name){0, 1};
    return true;
  }
  if (tree->kind == EXPRESSION_CALL && is_named(tree, "GF gf F FiniteField GaloisField"))
    return field_name_from_arguments(name, tree, ctx);
  int64_t order;
  if (expression_is_indexed_name(tree, "F", &order) ||
      expression_is_indexed_name(tree, "GF", &order) ||
      expression_is_indexed_name(tree, "gf", &order))
    return from_order(name, order, tree->where, ctx);
  if (tree->kind != EXPRESSION_NUMBER && tree->kind != EXPRESSION_POWER)
    return fail_unknown(ctx, tree, "a field such as Q, GF(5) or GF(3^3)");
  return expression_integer(&order, tree, ctx) && from_order(name, order, tree->where, ctx);
}

bool field_name_parse(field_name *name, const char *string, place where, context *ctx) {
  arena memory = {0};
  const expression *tree;
  bool ok =
      expression_parse(&tree, &memory, string, where, ctx) && field_name_from_tree(name, tree, ctx);
  arena_clear(&memory);
  return ok;
}

void field_name_print(buffer *out, field_name name) {
  if (name.characteristic == 0)
    buffer_putc(out, 'Q');
  else if (name.degree == 1)
    buffer_printf(out, "GF(%" PRIu64 ")", name.characteristic);
  else
    buffer_printf(out, "GF(%" PRIu64 "^%d)", name.characteristic, name.degree);
}
