/* Trees as rationals and integers. */
#include <flint/fmpz.h>
#include <inttypes.h>

#include "gen/io/read/evaluate.h"
#include "gen/io/read/limits.h"

/* Bounds (9^9999)^9999, whose exponents are each within the limit. */
enum { BITS_PER_EXPONENT = 256 };

static void rational_init(void *x, void *closure) {
  (void)closure;
  fmpq_init(x);
}

static void rational_clear(void *x, void *closure) {
  (void)closure;
  fmpq_clear(x);
}

static bool rational_set(void *x, const fmpq_t number, void *closure, context *ctx) {
  (void)closure, (void)ctx;
  fmpq_set(x, number);
  return true;
}

static bool rational_add(void *x, const void *y, void *closure, context *ctx) {
  (void)closure, (void)ctx;
  fmpq_add(x, x, y);
  return true;
}

static bool rational_multiply(void *x, const void *y, void *closure, context *ctx) {
  (void)closure, (void)ctx;
  fmpq_mul(x, x, y);
  return true;
}

static void rational_negate(void *x, void *closure) {
  (void)closure;
  fmpq_neg(x, x);
}

static bool rational_invert(void *x, void *closure, context *ctx) {
  (void)closure;
  if (fmpq_is_zero(x)) return fail(ctx, STATUS_INPUT, "division by zero");
  fmpq_inv(x, x);
  return true;
}

static bool rational_power(void *x, uint64_t n, void *closure, context *ctx) {
  (void)closure;
  uint64_t bits = fmpq_height_bits(x), most = limit_value(ctx, &exponent_limit);
  if (bits <= 1 && n > 2) n = 2 + n % 2;
  if (n > most || bits * n > most * BITS_PER_EXPONENT)
    return fail_limit(ctx, &exponent_limit, "the power with exponent %" PRIu64 " is too large", n);
  fmpq_pow_si(x, x, (slong)n);
  return true;
}

static bool rational_atom(void *x, const expression *node, void *closure, context *ctx) {
  (void)x;
  return fail_unknown(ctx, node, closure);
}

static const ring_operations rationals = {
    .size = sizeof(fmpq),
    .init = rational_init,
    .clear = rational_clear,
    .set_rational = rational_set,
    .add = rational_add,
    .multiply = rational_multiply,
    .negate = rational_negate,
    .invert = rational_invert,
    .power = rational_power,
    .atom = rational_atom,
};

bool expression_rational(fmpq_t number, const expression *tree, context *ctx) {
  return expression_evaluate(number, tree, &rationals, "a number", ctx);
}

bool expression_integer(int64_t *number, const expression *tree, context *ctx) {
  if (expression_is_digits(tree, number)) return true;
  fmpq_t exact;
  fmpq_init(exact);
  bool ok = expression_evaluate(exact, tree, &rationals, "an integer", ctx);
  if (ok && !fmpz_is_one(fmpq_denref(exact))) ok = fail_unknown(ctx, tree, "an integer");
  if (ok && fmpz_bits(fmpq_numref(exact)) > 63)
    ok = fail_at(ctx, tree->where, "%s is too large: it must be below 2^63",
                 expression_quote(tree).text);
  *number = ok ? fmpz_get_si(fmpq_numref(exact)) : 0;
  fmpq_clear(exact);
  return ok;
}

bool expression_integers(int64_t **numbers, size_t *count, const expression *list, context *ctx) {
  if (list->kind != EXPRESSION_LIST) return fail_unknown(ctx, list, "a list of integers");
  int64_t *found = allocate(list->count, sizeof *found);
  for (size_t i = 0; i < list->count; i++) {
    if (expression_integer(&found[i], list->operands[i], ctx)) continue;
    free(found);
    return false;
  }
  *numbers = found;
  *count = list->count;
  return true;
}

bool integers_parse(int64_t **numbers, size_t *count, const char *string, const char *option,
                    context *ctx) {
  arena memory = {0};
  const expression *list;
  bool ok = expression_parse_list(&list, &memory, string, (place){option, 0, 0}, ctx) &&
            expression_integers(numbers, count, list, ctx);
  arena_clear(&memory);
  return ok;
}
