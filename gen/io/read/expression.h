/* Reading and printing the syntax trees of runtime/expression/tree.h, and their values as numbers.
 */
#pragma once

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <stdint.h>

#include "gen/base/context.h"
#include "runtime/buffer.h"
#include "runtime/expression/tree.h"
#include "runtime/line_failure.h"

/* A line of a verb, in just the notation that saved programs read. The tree of a blank line or a
   comment is NULL. */
bool expression_parse_line(const expression **tree, arena *memory, const char *line, place start,
                           context *ctx);

/* Makes a kernel's failure in this line the context's, and returns false. */
bool fail_line(context *ctx, const line_failure *failure, place line);

/* One expression or equation that fills the string, whose first character stands at `start`. It
   may have strings, ranges and matrices. */
bool expression_parse(const expression **tree, arena *memory, const char *string, place start,
                      context *ctx);

/* A LIST of the items in `1,0`, `1 0`, `[1, 0]` or `k1=2*k2,k3=1`. It may be empty. */
bool expression_parse_list(const expression **list, arena *memory, const char *string, place start,
                           context *ctx);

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

/* The start of that text, for a message: expression_quote(tree).text. */
expression_excerpt expression_quote(const expression *tree);
