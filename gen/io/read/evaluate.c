/* Presents a ring_operations to the evaluator of runtime/expression/. */
#include "gen/io/read/evaluate.h"

#include <flint/fmpz.h>

#include "gen/io/read/limits.h"
#include "runtime/expression/evaluate.h"

typedef struct {
  const ring_operations *operations;
  void *closure;
  context *ctx;
  bool has_failed; /* in an operation, so that the context has the cause */
} ring_adapter;

bool fail_unknown(context *ctx, const expression *node, const char *expected) {
  return fail_at(ctx, node->where, "expected %s, but found %s", expected,
                 expression_quote(node).text);
}

static bool noted(evaluation *e, bool ok) {
  if (ok) return true;
  ((ring_adapter *)e->closure)->has_failed = true;
  e->failure->status = LINE_FAILED;
  return false;
}

static bool located(evaluation *e, bool ok) {
  return noted(e, ok || fail_locate(((ring_adapter *)e->closure)->ctx, e->node->where));
}

static void adapt_init(evaluation *e, void *x) {
  const ring_adapter *ring = e->closure;
  ring->operations->init(x, ring->closure);
}

static void adapt_clear(evaluation *e, void *x) {
  const ring_adapter *ring = e->closure;
  ring->operations->clear(x, ring->closure);
}

static bool adapt_integer(evaluation *e, void *x, const char *digits) {
  const ring_adapter *ring = e->closure;
  fmpq_t number;
  fmpq_init(number);
  int64_t small;
  if (text_is_digits(digits, &small))
    fmpz_set_si(fmpq_numref(number), small);
  else
    fmpz_set_str(fmpq_numref(number), digits, 10);
  bool ok = ring->operations->set_rational(x, number, ring->closure, ring->ctx);
  fmpq_clear(number);
  return located(e, ok);
}

static bool adapt_atom(evaluation *e, void *x, const expression *node) {
  const ring_adapter *ring = e->closure;
  return noted(e, ring->operations->atom(x, node, ring->closure, ring->ctx));
}

static bool adapt_claims(evaluation *e, const expression *node) {
  const ring_adapter *ring = e->closure;
  return ring->operations->claims(node, ring->closure);
}

static bool adapt_add(evaluation *e, void *terms, size_t count) {
  const ring_adapter *ring = e->closure;
  const void *last = (char *)terms + (count - 1) * e->ring->size;
  return located(e, ring->operations->add(terms, last, ring->closure, ring->ctx));
}

static bool adapt_negate(evaluation *e, void *x) {
  const ring_adapter *ring = e->closure;
  ring->operations->negate(x, ring->closure);
  return true;
}

static bool adapt_multiply(evaluation *e, void *x, void *y) {
  const ring_adapter *ring = e->closure;
  return located(e, ring->operations->multiply(x, y, ring->closure, ring->ctx));
}

static bool adapt_power(evaluation *e, void *x, uint64_t n) {
  const ring_adapter *ring = e->closure;
  return located(e, ring->operations->power(x, n, ring->closure, ring->ctx));
}

static bool adapt_invert(evaluation *e, void *x) {
  const ring_adapter *ring = e->closure;
  return located(e, ring->operations->invert(x, ring->closure, ring->ctx));
}

bool expression_evaluate(void *result, const expression *tree, const ring_operations *operations,
                         void *closure, context *ctx) {
  expression_ring ring = {.size = operations->size,
                          .init = adapt_init,
                          .clear = adapt_clear,
                          .set_integer = adapt_integer,
                          .atom = adapt_atom,
                          .claims = operations->claims ? adapt_claims : NULL,
                          .add = adapt_add,
                          .negate = adapt_negate,
                          .multiply = adapt_multiply,
                          .power = operations->power ? adapt_power : NULL,
                          .invert = operations->invert ? adapt_invert : NULL};
  ring_adapter adapter = {operations, closure, ctx, false};
  line_failure failure;
  failure.status = 0;
  evaluation e = {.ring = &ring,
                  .closure = &adapter,
                  .failure = &failure,
                  .most_exponent = limit_value(ctx, &exponent_limit),
                  .quote = expression_quote};
  return evaluate(&e, result, tree) ||
         (!adapter.has_failed && fail_line(ctx, &failure, e.node->where));
}
