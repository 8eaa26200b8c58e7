/* Handing an expression that weylc has read to a kernel. */
#pragma once

#include "gen/io/read/expression.h"
#include "templates/pbw/interface.h"

/* The tree of a line, or NULL if it holds only white space or a comment. */
bool syntax_from_line(syntax_node **node, arena *memory, const char *line, place where,
                      context *ctx);

/* The same tree, in the arena and borrowing the tree's text. A decimal number becomes a quotient.
   Equations, strings and the like are refused. */
bool syntax_from_expression(syntax_node **node, arena *memory, const expression *tree,
                            context *ctx);
