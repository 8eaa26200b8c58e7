/* Syntax trees, for every area. The nodes live in an arena of the caller's. A sum or product is
   one node however long it is, and the nesting limit bounds the height, so a walk may recurse.

     a - b + c   SUM(a, NEGATIVE(b), c)         -q^-2       NEGATIVE(POWER(q, NEGATIVE(2)))
     a * b / c   PRODUCT(a, b, RECIPROCAL(c))   E1^(3)      POWER(E1, 3), the 3 `parenthesized`
     f(a, b)     CALL "f" (a, b)                [a, b]_q    SUBSCRIPT(LIST(a, b), q) */
#pragma once

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <stdint.h>

#include "gen/base/context.h"
#include "runtime/arena.h"
#include "runtime/buffer.h"

typedef enum {
  EXPRESSION_NUMBER, /* `text` as written, without a sign: 12, 1.0, 3.000e+00 */
  EXPRESSION_NAME,   /* `text` */
  EXPRESSION_STRING, /* `text`, without its quotes */
  EXPRESSION_CALL,   /* `text` names the function, and the operands are its arguments */
  EXPRESSION_LIST,
  EXPRESSION_RANGE, /* [first..last] or [first,second..last]; a document has lists in their place */
  EXPRESSION_SUM,
  EXPRESSION_PRODUCT, /* in the order written */
  EXPRESSION_NEGATIVE,
  EXPRESSION_RECIPROCAL,
  EXPRESSION_POWER,     /* base, exponent */
  EXPRESSION_EQUATION,  /* left, right */
  EXPRESSION_SUBSCRIPT, /* list, subscript */
  EXPRESSION_RECORD,    /* equations, each with a NAME on the left: a JSON object or GAP record */
} expression_kind;

typedef struct expression expression;
struct expression {
  expression_kind kind;
  bool parenthesized;
  place where; /* of its first character */
  const char *text;
  size_t count;
  const expression *const *operands;
};

/* One expression or equation that fills the string, whose first character stands at `start`. */
bool expression_parse(const expression **tree, arena *memory, const char *string, place start,
                      context *ctx);

/* A LIST of the items in `1,0`, `1 0`, `[1, 0]` or `k1=2*k2,k3=1`. It may be empty. */
bool expression_parse_list(const expression **list, arena *memory, const char *string, place start,
                           context *ctx);

/* A new node, with a copy of the array of operands. The text is borrowed, and may be NULL. */
expression *expression_new(arena *memory, expression_kind kind, place where, const char *text,
                           const expression *const *operands, size_t count);

bool expression_is_name(const expression *tree, const char *name);
bool expression_is_call(const expression *tree, const char *function, size_t argument_count);

/* Whether it is a number of at most 18 digits and nothing else, which is then given. */
bool expression_is_digits(const expression *tree, int64_t *number);

/* Whether it is a name such as `x12` or `x_12` for the prefix "x". The index is as written. */
bool expression_is_indexed_name(const expression *tree, const char *prefix, int64_t *index);

/* inf, Inf, infinity, Infinity, oo, ∞, \infty, null and the like. */
bool expression_is_infinity(const expression *tree);

/* The value of a tree of numbers and arithmetic. */
bool expression_rational(fmpq_t number, const expression *tree, context *ctx);
bool expression_integer(int64_t *number, const expression *tree, context *ctx);

/* The integers of a LIST, in an array to free(). */
bool expression_integers(int64_t **numbers, size_t *count, const expression *list, context *ctx);

/* The integers in an option's value, such as `--weight 1,0`, in an array to free(). */
bool integers_parse(int64_t **numbers, size_t *count, const char *string, const char *option,
                    context *ctx);

/* Appends the tree in GAP syntax. */
void expression_print(buffer *out, const expression *tree);

/* The start of that text, for a message: fail_at(err, tree->where, "%s", quote(tree).text). */
typedef struct {
  char text[64];
} expression_excerpt;
expression_excerpt expression_quote(const expression *tree);
