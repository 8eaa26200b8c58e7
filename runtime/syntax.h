/* Syntax trees, as kernels and emitted programs see them. The nodes belong to an arena. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "runtime/line_failure.h"

typedef enum {
  NODE_NUMBER, /* `text` is its digits */
  NODE_NAME,
  NODE_CALL, /* `text` names the function */
  NODE_LIST,
  NODE_SUM,
  NODE_PRODUCT,
  NODE_NEGATIVE,
  NODE_RECIPROCAL,
  NODE_POWER,     /* base, exponent */
  NODE_SUBSCRIPT, /* list, subscript */
} node_kind;

/* An expression for a kernel to evaluate. weylc's reader makes one, or runtime/parse.h. */
typedef struct syntax_node syntax_node;
struct syntax_node {
  node_kind kind;
  bool parenthesized;
  size_t column;
  const char *text;
  const syntax_node *operands; /* the first */
  syntax_node *next;           /* among its parent's operands */
};
