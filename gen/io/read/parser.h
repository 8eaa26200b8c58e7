/* The parser's parts, shared within gen/io/read. Each returns NULL after filling in the error. */
#pragma once

#include "gen/io/read/expression.h"
#include "gen/io/read/lexer.h"

/* What stands before an item of a sequence, as a set. White space on one line is the empty set. */
enum { GAP_COMMA = 1, GAP_SEMICOLON = 2, GAP_NEWLINE = 4 };

typedef struct {
  const expression *tree;
  unsigned gap;
} parser_item;

/* Where white space separates entries, `1 -1` is two of them and `1 - 1` is one. */
typedef struct {
  bool space_separates, newline_separates;
} parser_layout;

typedef struct known_entry known_entry;

typedef struct {
  lexer scan;
  arena *memory;
  context *ctx;
  parser_layout layout;
  size_t depth, open_lists;
  bool has_margin;      /* plain rows begin with empty cells, as in a spreadsheet */
  bool list_had_commas; /* the one that was parsed last */
  parser_item *items;   /* a stack of the operands of the nodes that are being parsed */
  size_t item_count, item_capacity;
  size_t entry_count;
  known_entry *known; /* NULL until the entries are many */
} parser;

void parser_init(parser *p, const lexer *scan, arena *memory, context *ctx);
void parser_clear(parser *p);

/* Moves past the current token if it is of this kind. */
bool parser_accept(parser *p, int kind);

void parser_push(parser *p, const expression *tree, unsigned gap);

/* A node of the items from `base` on, which leave the stack. */
expression *parser_pop(parser *p, size_t base, expression_kind kind, place where);

/* An expression or equation. */
expression *parse_item(parser *p);

/* The same in a list. Once there have been very many, those that are written alike share a node,
   which has the place of an earlier one. */
const expression *parse_entry(parser *p);

/* Whether the current token is this operator, and does not begin the next entry. */
bool parser_at_operator(const parser *p, int kind);

/* From the current bracket to its partner. Parentheses give a LIST too, of however many items. */
expression *parse_brackets(parser *p);

/* The rest of the text, as one flat LIST, or as a LIST of the rows on its lines. */
expression *parse_flat(parser *p);
expression *parse_rows(parser *p);
