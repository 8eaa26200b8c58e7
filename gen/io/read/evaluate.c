#include "gen/io/read/evaluate.h"

#include <flint/fmpz.h>
#include <inttypes.h>

#include "gen/io/read/limits.h"

/* A fraction with more digits than this was rounded from something else, such as 1/3. */
enum { MOST_DECIMAL_DIGITS = 6, MOST_DECIMAL_EXPONENT = 400 };

typedef struct {
  const ring_operations *ring;
  void *closure;
  context *ctx;
} evaluator;

bool fail_unknown(context *ctx, const expression *node, const char *expected) {
  return fail_at(ctx, node->where, "expected %s, but found %s", expected,
                 expression_quote(node).text);
}

static bool read_number(fmpq_t number, const expression *node, context *ctx) {
  const char *text = node->text;
  int64_t small;
  fmpz_one(fmpq_denref(number));
  if (expression_is_digits(node, &small)) return fmpz_set_si(fmpq_numref(number), small), true;
  size_t whole = strspn(text, "0123456789");
  if (!text[whole]) return fmpz_set_str(fmpq_numref(number), text, 10) == 0;
  size_t end = strcspn(text, "eE"), decimals = end > whole ? end - whole - 1 : 0;
  long exponent = text[end] ? strtol(text + end + 1, NULL, 10) : 0;
  if (exponent > MOST_DECIMAL_EXPONENT || exponent < -MOST_DECIMAL_EXPONENT)
    return fail_at(ctx, node->where, "the exponent of %s is out of range",
                   expression_quote(node).text);
  buffer digits = {0};
  buffer_putc(&digits, '0');
  buffer_append(&digits, text, whole);
  buffer_append(&digits, text + end - decimals, decimals);
  exponent -= (long)decimals;
  for (; digits.length > 1 && digits.data[digits.length - 1] == '0'; exponent++) digits.length--;
  size_t significant = digits.length - strspn(buffer_string(&digits), "0");
  fmpz_set_str(fmpq_numref(number), digits.data, 10);
  buffer_clear(&digits);
  if (exponent < 0 && significant > MOST_DECIMAL_DIGITS)
    return fail_at(ctx, node->where, "%s looks rounded; give it exactly, as in 1/3 or Sqrt(2)",
                   expression_quote(node).text);
  fmpz *scale = fmpq_denref(number);
  fmpz_set_ui(scale, 10);
  fmpz_pow_ui(scale, scale, (ulong)labs(exponent));
  if (exponent > 0) {
    fmpz_mul(fmpq_numref(number), fmpq_numref(number), scale);
    fmpz_one(scale);
  }
  fmpq_canonicalise(number);
  return true;
}

static bool evaluate(void *x, const expression *tree, const evaluator *e);

static void *element_new(const evaluator *e) {
  void *x = allocate_zeroed(1, e->ring->size);
  e->ring->init(x, e->closure);
  return x;
}

static void element_free(void *x, const evaluator *e) {
  e->ring->clear(x, e->closure);
  free(x);
}

static bool located(bool ok, const expression *node, const evaluator *e) {
  return ok || fail_locate(e->ctx, node->where);
}

static bool evaluate_number(void *x, const expression *node, const evaluator *e) {
  fmpq_t number;
  fmpq_init(number);
  bool ok = read_number(number, node, e->ctx) &&
            located(e->ring->set_rational(x, number, e->closure, e->ctx), node, e);
  fmpq_clear(number);
  return ok;
}

static bool evaluate_product(void *x, const expression *tree, const evaluator *e) {
  void *factor = element_new(e);
  bool ok = evaluate(x, tree->operands[0], e);
  for (size_t i = 1; ok && i < tree->count; i++)
    ok = evaluate(factor, tree->operands[i], e) &&
         located(e->ring->multiply(x, factor, e->closure, e->ctx), tree->operands[i], e);
  element_free(factor, e);
  return ok;
}

/* By halves, so that a sum of n terms merges sorted lists in time n log n. */
static bool evaluate_sum(void *x, const expression *const *terms, size_t count,
                         const evaluator *e) {
  if (count == 1) return evaluate(x, terms[0], e);
  size_t half = count / 2;
  void *rest = element_new(e);
  bool ok = evaluate_sum(x, terms, half, e) && evaluate_sum(rest, terms + half, count - half, e) &&
            located(e->ring->add(x, rest, e->closure, e->ctx), terms[half], e);
  element_free(rest, e);
  return ok;
}

static bool invert(void *x, const expression *node, const evaluator *e) {
  if (!e->ring->invert) return fail_at(e->ctx, node->where, "division is not possible here");
  return located(e->ring->invert(x, e->closure, e->ctx), node, e);
}

/* In an algebra, n products with the small base cost less than squaring large elements. */
static bool multiply_repeatedly(void *x, uint64_t n, const evaluator *e) {
  if (n > limit_value(e->ctx, &exponent_limit))
    return fail_limit(e->ctx, &exponent_limit, "the exponent is %" PRIu64, n);
  void *base = duplicate(x, 1, e->ring->size);
  e->ring->init(x, e->closure);
  fmpq_t one;
  fmpq_init(one);
  fmpq_one(one);
  bool ok = e->ring->set_rational(x, one, e->closure, e->ctx);
  fmpq_clear(one);
  for (; ok && n > 0; n--) ok = e->ring->multiply(x, base, e->closure, e->ctx);
  element_free(base, e);
  return ok;
}

static bool read_exponent(int64_t *n, const expression *tree, context *ctx) {
  if (expression_is_digits(tree, n)) return true;
  fmpq_t exponent;
  fmpq_init(exponent);
  bool ok = expression_rational(exponent, tree, ctx);
  if (ok && !fmpz_is_one(fmpq_denref(exponent))) {
    ok = fail_unknown(ctx, tree, "an integer as the exponent");
  } else if (ok && fmpz_bits(fmpq_numref(exponent)) > 63) {
    fail_limit(ctx, &exponent_limit, "the exponent is %s", expression_quote(tree).text);
    ok = fail_locate(ctx, tree->where);
  }
  *n = ok ? fmpz_get_si(fmpq_numref(exponent)) : 0;
  fmpq_clear(exponent);
  return ok;
}

static bool evaluate_power(void *x, const expression *tree, const evaluator *e) {
  int64_t n;
  if (!evaluate(x, tree->operands[0], e) || !read_exponent(&n, tree->operands[1], e->ctx))
    return false;
  if (n < 0 && !invert(x, tree, e)) return false;
  uint64_t size = (uint64_t)llabs(n);
  if (size == 1) return true;
  bool ok = e->ring->power ? e->ring->power(x, size, e->closure, e->ctx)
                           : multiply_repeatedly(x, size, e);
  return located(ok, tree, e);
}

static bool evaluate(void *x, const expression *tree, const evaluator *e) {
  if (e->ring->claims && e->ring->claims(tree, e->closure))
    return e->ring->atom(x, tree, e->closure, e->ctx);
  switch (tree->kind) {
    case EXPRESSION_NUMBER:
      return evaluate_number(x, tree, e);
    case EXPRESSION_SUM:
      return evaluate_sum(x, tree->operands, tree->count, e);
    case EXPRESSION_PRODUCT:
      return evaluate_product(x, tree, e);
    case EXPRESSION_POWER:
      return evaluate_power(x, tree, e);
    case EXPRESSION_RECIPROCAL:
      return evaluate(x, tree->operands[0], e) && invert(x, tree, e);
    case EXPRESSION_NEGATIVE:
      if (!evaluate(x, tree->operands[0], e)) return false;
      e->ring->negate(x, e->closure);
      return true;
    default:
      return e->ring->atom(x, tree, e->closure, e->ctx);
  }
}

bool expression_evaluate(void *result, const expression *tree, const ring_operations *ring,
                         void *closure, context *ctx) {
  return evaluate(result, tree, &(evaluator){ring, closure, ctx});
}
