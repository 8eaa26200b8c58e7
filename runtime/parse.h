/* The expressions that a standalone program reads: sums, products, quotients and powers of
   integers, names, calls f(a, b), lists [a, b] and lists with a subscript [a, b]_q. A name
   right after a number is a factor, as in 2x, and ** is ^. */
#pragma once

#include <ctype.h>
#include <stdio.h>

#include "runtime/arena.h"
#include "runtime/syntax.h"

enum { DEEPEST_NESTING = 256 };

typedef struct {
  const char *line, *at, *number_end;
  int depth;
  arena *memory;
  line_failure *failure;
  int deepest; /* 0 for DEEPEST_NESTING */
} line_parser;

static inline syntax_node *parse_line_sum(line_parser *p);
static inline syntax_node *parse_line_factor(line_parser *p);

static inline char next_character(line_parser *p) {
  while (isspace((unsigned char)*p->at)) p->at++;
  return *p->at == '#' ? '\0' : *p->at;
}

static inline bool accept_character(line_parser *p, char c) {
  return next_character(p) == c && p->at++;
}

static inline bool accept_power_sign(line_parser *p) {
  if (next_character(p) != '*' || p->at[1] != '*') return accept_character(p, '^');
  p->at += 2;
  return true;
}

static inline syntax_node *parser_expected(line_parser *p, const char *what) {
  p->failure->status = 2;
  p->failure->column = (size_t)(p->at - p->line) + 1;
  snprintf(p->failure->cause, sizeof p->failure->cause, "expected %s", what);
  return NULL;
}

static inline syntax_node *new_node(line_parser *p, node_kind kind, const syntax_node *operand) {
  syntax_node *node = arena_allocate(p->memory, 1, sizeof *node);
  node->kind = kind;
  node->operands = operand;
  node->column = operand ? operand->column : (size_t)(p->at - p->line) + 1;
  return node;
}

static inline syntax_node *wrap_node(line_parser *p, node_kind kind, const syntax_node *operand) {
  return operand ? new_node(p, kind, operand) : NULL;
}

static inline syntax_node *parse_line_items(line_parser *p, syntax_node *node, char closer) {
  syntax_node *last = parse_line_sum(p);
  node->operands = last;
  while (last && accept_character(p, ',')) last = last->next = parse_line_sum(p);
  if (!last) return NULL;
  return accept_character(p, closer) ? node : parser_expected(p, "a closing bracket");
}

static inline syntax_node *parse_line_word(line_parser *p) {
  bool is_number = isdigit((unsigned char)*p->at);
  syntax_node *node = new_node(p, is_number ? NODE_NUMBER : NODE_NAME, NULL);
  const char *start = p->at;
  while (is_number ? isdigit((unsigned char)*p->at)
                   : isalnum((unsigned char)*p->at) || *p->at == '_')
    p->at++;
  size_t length = (size_t)(p->at - start);
  node->text = memcpy(arena_allocate(p->memory, length + 1, 1), start, length);
  if (is_number) p->number_end = p->at;
  if (is_number || !accept_character(p, '(')) return node;
  node->kind = NODE_CALL;
  return parse_line_items(p, node, ')');
}

static inline syntax_node *parse_line_primary(line_parser *p) {
  if (isalnum((unsigned char)next_character(p))) return parse_line_word(p);
  if (accept_character(p, '(')) {
    syntax_node *inner = parse_line_sum(p);
    if (!inner) return NULL;
    inner->parenthesized = true;
    return accept_character(p, ')') ? inner : parser_expected(p, "a closing bracket");
  }
  syntax_node *list = new_node(p, NODE_LIST, NULL);
  if (!accept_character(p, '[')) return parser_expected(p, "a number, a name or a bracket");
  return parse_line_items(p, list, ']');
}

static inline syntax_node *parse_line_power(line_parser *p) {
  if (accept_character(p, '+')) return parse_line_factor(p);
  if (accept_character(p, '-')) return wrap_node(p, NODE_NEGATIVE, parse_line_factor(p));
  syntax_node *base = parse_line_primary(p);
  if (base && accept_character(p, '_'))
    base = (base->next = parse_line_primary(p)) ? new_node(p, NODE_SUBSCRIPT, base) : NULL;
  if (!base || !accept_power_sign(p)) return base;
  return (base->next = parse_line_factor(p)) ? new_node(p, NODE_POWER, base) : NULL;
}

static inline syntax_node *parse_line_factor(line_parser *p) {
  if (p->depth == (p->deepest ? p->deepest : DEEPEST_NESTING)) {
    parser_expected(p, "");
    snprintf(p->failure->cause, sizeof p->failure->cause,
             "the line is nested past the limit of %d levels%s", p->depth,
             p->deepest ? "; raise it with weylc's --limit nesting=N" : " of a saved program");
    p->failure->status = 3;
    return NULL;
  }
  p->depth++;
  syntax_node *node = parse_line_power(p);
  p->depth--;
  return node;
}

/* As in 2x. Systems disagree about 1/2x, and to weylc 2e1 and 2E+1 are twenty. */
static inline bool at_implied_factor(const line_parser *p, const syntax_node *previous) {
  const char *at = p->at;
  if (at != p->number_end || !isalpha((unsigned char)*at)) return false;
  bool has_sign = at[1] == '+' || at[1] == '-';
  bool is_decimal_exponent =
      (*at == 'e' || (*at == 'E' && has_sign)) && isdigit((unsigned char)at[1 + has_sign]);
  return !is_decimal_exponent && previous->kind != NODE_RECIPROCAL;
}

static inline syntax_node *parse_line_product(line_parser *p) {
  syntax_node *first = parse_line_factor(p), *last = first;
  while (last) {
    if (at_implied_factor(p, last) || accept_character(p, '*'))
      last = last->next = parse_line_factor(p);
    else if (accept_character(p, '/'))
      last = last->next = wrap_node(p, NODE_RECIPROCAL, parse_line_factor(p));
    else
      return last == first ? first : new_node(p, NODE_PRODUCT, first);
  }
  return NULL;
}

static inline syntax_node *parse_line_sum(line_parser *p) {
  syntax_node *first = parse_line_product(p), *last = first;
  while (last) {
    if (accept_character(p, '+'))
      last = last->next = parse_line_product(p);
    else if (accept_character(p, '-'))
      last = last->next = wrap_node(p, NODE_NEGATIVE, parse_line_product(p));
    else
      return last == first ? first : new_node(p, NODE_SUM, first);
  }
  return NULL;
}

/* NULL after a failure, and for a blank line, which leaves the failure's status as it was. */
static inline const syntax_node *parse_line(arena *memory, const char *line,
                                            line_failure *failure) {
  line_parser p = {line, line, NULL, 0, memory, failure, 0};
  if (!next_character(&p)) return NULL;
  const syntax_node *tree = parse_line_sum(&p);
  return tree && next_character(&p) ? parser_expected(&p, "an operator") : tree;
}
