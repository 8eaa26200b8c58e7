/* The evaluator of runtime/expression/, for a ring that is built on FLINT and fails in a context.
   Elements must be movable by memcpy, as FLINT's are. */
#pragma once

#include "gen/io/read/expression.h"

typedef struct {
  size_t size; /* of an element */
  void (*init)(void *x, void *closure);
  void (*clear)(void *x, void *closure);

  /* These fail with plain fail(), and the evaluator adds the place. x and y are distinct. */
  bool (*set_rational)(void *x, const fmpq_t number, void *closure, context *ctx);
  bool (*add)(void *x, const void *y, void *closure, context *ctx);      /* x = x + y */
  bool (*multiply)(void *x, const void *y, void *closure, context *ctx); /* x = x y */
  void (*negate)(void *x, void *closure);
  bool (*invert)(void *x, void *closure, context *ctx); /* NULL if nothing can be inverted */

  /* Optional: x = x^n for n >= 0. Without it, x is multiplied n times, up to the exponent limit. */
  bool (*power)(void *x, uint64_t n, void *closure, context *ctx);

  /* Sets x to a node that is no arithmetic (a name, call, list or subscript) or that `claims`
     took. It may call expression_evaluate on the operands. It fails with fail_at(), and
     fail_unknown() is its usual last line. */
  bool (*atom)(void *x, const expression *node, void *closure, context *ctx);

  /* Optional: whether `atom` wants this node too, such as the divided power E1^(3). */
  bool (*claims)(const expression *node, void *closure);
} ring_operations;

/* `result` is an initialized element, and still is after a failure. */
bool expression_evaluate(void *result, const expression *tree, const ring_operations *operations,
                         void *closure, context *ctx);

/* Bad input: "expected <expected>, but found <the node>". */
bool fail_unknown(context *ctx, const expression *node, const char *expected);
