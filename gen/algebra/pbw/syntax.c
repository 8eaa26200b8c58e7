#include "gen/algebra/pbw/syntax.h"

#include <flint/fmpq.h>
#include <flint/fmpz.h>

#include "gen/io/read/evaluate.h"
#include "gen/io/read/lines.h"

static syntax_node *node_new(arena *memory, node_kind kind, const expression *tree) {
  syntax_node *node = arena_allocate(memory, 1, sizeof *node);
  *node = (syntax_node){kind, tree->parenthesized, tree->where.column, tree->text, NULL, NULL};
  return node;
}

static syntax_node *integer_node(arena *memory, const fmpz_t n, const expression *tree) {
  syntax_node *node = node_new(memory, NODE_NUMBER, tree);
  node->text = fmpz_get_str(arena_allocate(memory, fmpz_sizeinbase(n, 10) + 2, 1), 10, n);
  return node;
}

static bool convert_decimal(syntax_node **node, arena *memory, const expression *tree,
                            context *ctx) {
  fmpq_t number;
  fmpq_init(number);
  bool is_read = expression_rational(number, tree, ctx);
  syntax_node *numerator = *node = integer_node(memory, fmpq_numref(number), tree);
  if (!fmpz_is_one(fmpq_denref(number))) {
    numerator->next = node_new(memory, NODE_RECIPROCAL, tree);
    numerator->next->operands = integer_node(memory, fmpq_denref(number), tree);
    *node = node_new(memory, NODE_PRODUCT, tree);
    (*node)->operands = numerator;
  }
  fmpq_clear(number);
  return is_read;
}

bool syntax_from_expression(syntax_node **node, arena *memory, const expression *tree,
                            context *ctx) {
  static const struct {
    expression_kind read;
    node_kind kind;
  } KINDS[] = {{EXPRESSION_NAME, NODE_NAME},         {EXPRESSION_PRODUCT, NODE_PRODUCT},
               {EXPRESSION_NUMBER, NODE_NUMBER},     {EXPRESSION_POWER, NODE_POWER},
               {EXPRESSION_NEGATIVE, NODE_NEGATIVE}, {EXPRESSION_RECIPROCAL, NODE_RECIPROCAL},
               {EXPRESSION_SUM, NODE_SUM},           {EXPRESSION_CALL, NODE_CALL},
               {EXPRESSION_LIST, NODE_LIST},         {EXPRESSION_SUBSCRIPT, NODE_SUBSCRIPT}};
  if (tree->kind == EXPRESSION_NUMBER && tree->text[strspn(tree->text, "0123456789")])
    return convert_decimal(node, memory, tree, ctx);
  size_t k = 0, count = sizeof KINDS / sizeof *KINDS;
  while (k < count && KINDS[k].read != tree->kind) k++;
  if (k == count) return fail_unknown(ctx, tree, "an element of the algebra");
  *node = node_new(memory, KINDS[k].kind, tree);
  syntax_node *first = NULL, **link = &first;
  for (size_t i = 0; i < tree->count; link = &(*link)->next, i++)
    if (!syntax_from_expression(link, memory, tree->operands[i], ctx)) return false;
  (*node)->operands = first;
  return true;
}

bool syntax_from_line(syntax_node **node, arena *memory, const char *line, place where,
                      context *ctx) {
  *node = NULL;
  const expression *tree;
  return line_reader_is_blank(&(line_reader){.line = line}) ||
         (expression_parse(&tree, memory, line, where, ctx) &&
          syntax_from_expression(node, memory, tree, ctx));
}
