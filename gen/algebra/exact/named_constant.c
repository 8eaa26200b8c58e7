#include "gen/algebra/exact/named_constant.h"

#include <flint/fmpz.h>

#include "gen/algebra/exact/cyclotomic.h"
#include "gen/algebra/exact/scalar_read.h"
#include "gen/io/read/evaluate.h"
#include "gen/io/read/lexer.h"

static bool calls(const expression *node, const char *functions, size_t argument_count) {
  return node->kind == EXPRESSION_CALL && node->count == argument_count &&
         is_one_of(node->text, strlen(node->text), functions);
}

static bool read_root(named_constant *constant, const expression *argument, context *ctx) {
  int64_t order;
  if (!expression_integer(&order, argument, ctx)) return false;
  *constant = (named_constant){CONSTANT_ROOT, .order = (ulong)order};
  return order > 0 || fail_unknown(ctx, argument, "a positive order for the root of unity");
}

/* Sqrt(a/b) = Sqrt(ab)/b, EI(n) = Sqrt(-n), and EB(n) = (-1 + Sqrt(+-n))/2 with +-n = 1 mod 4. */
static bool read_sqrt(named_constant *constant, const expression *call, context *ctx) {
  const expression *argument = call->operands[0];
  fmpq_t square;
  fmpq_init(square);
  bool ok = expression_rational(square, argument, ctx);
  if (ok && fmpz_bits(fmpq_numref(square)) + fmpz_bits(fmpq_denref(square)) > 60)
    ok = fail_at(ctx, argument->where, "this is too large for a square root");
  int64_t a = ok ? fmpz_get_si(fmpq_numref(square)) : 0;
  int64_t b = ok ? fmpz_get_si(fmpq_denref(square)) : 1;
  fmpq_clear(square);
  if (!ok) return false;
  *constant = (named_constant){CONSTANT_SQRT, .square = a * b, .denominator = b};
  bool is_gauss = calls(call, "EB", 1);
  if (calls(call, "EI EB", 1) && (a <= 0 || b != 1 || (is_gauss && a % 2 == 0)))
    return fail_unknown(ctx, argument, is_gauss ? "an odd positive integer" : "a positive integer");
  if (calls(call, "EI", 1) || (is_gauss && a % 4 == 3)) constant->square = -a;
  if (is_gauss) constant->number = -1, constant->denominator = 2;
  constant->order = cyclotomic_sqrt_order(constant->square);
  return true;
}

/* One(a) and Zero(a), of a field or of a scalar, whose finite field they keep. */
static bool read_unit(named_constant *constant, const expression *call, context *ctx) {
  const expression *of = call->operands[0];
  if (calls(of, "CF", 1) && !read_root(constant, of->operands[0], ctx)) return false;
  *constant = (named_constant){CONSTANT_RESIDUE, constant->order, !calls(call, "Zero", 1),
                               .is_whole_field = calls(call, "Identity", 1)};
  if (calls(of, "CF", 1)) return true;
  if (of->kind == EXPRESSION_NAME && field_name_from_tree(&constant->field, of, ctx)) return true;
  if (of->kind == EXPRESSION_CALL) {
    named_constant inner;
    if (!named_constant_read(&inner, of, ctx)) return false;
    constant->field = inner.field;
    return inner.kind != CONSTANT_NONE || field_name_from_tree(&constant->field, of, ctx);
  }
  field_needs needs = {0};
  bool ok = field_needs_add(&needs, of, ctx);
  constant->field = (field_name){needs.characteristic, needs.degree};
  field_needs_clear(&needs);
  return ok;
}

static bool read_residue(named_constant *constant, const expression *call, context *ctx) {
  constant->kind = CONSTANT_RESIDUE;
  if (!expression_integer(&constant->number, call->operands[0], ctx)) return false;
  if (field_name_from_tree(&constant->field, call->operands[1], ctx) && constant->field.degree == 1)
    return true;
  return fail_unknown(ctx, call->operands[1], "a prime modulus");
}

bool named_constant_read(named_constant *constant, const expression *node, context *ctx) {
  *constant = (named_constant){CONSTANT_NONE, .order = 1};
  if (calls(node, "E RootOfUnity", 1)) return read_root(constant, node->operands[0], ctx);
  if (calls(node, "Sqrt sqrt ER EI EB", 1)) return read_sqrt(constant, node, ctx);
  if (calls(node, "One Zero Identity", 1)) return read_unit(constant, node, ctx);
  if (calls(node, "ZmodpZObj ZmodnZObj", 2)) return read_residue(constant, node, ctx);
  if (!calls(node, "Z", 1) && !calls(node, "Z", 2)) return true;
  constant->kind = CONSTANT_GENERATOR;
  return field_name_from_arguments(&constant->field, node, ctx);
}
