/* What documents and the values of options add to the grammar of runtime/expression/parser.h. It is
   shared within gen/io/read. Each `parse_` function returns NULL after failing in the context. */
#pragma once

#include "gen/io/read/expression.h"
#include "gen/io/read/lexer.h"
#include "runtime/expression/parser.h"

/* What stands before an item of a sequence, as a set. White space on one line is the empty set. */
enum { GAP_COMMA = 1, GAP_SEMICOLON = 2, GAP_NEWLINE = 4 };

/* Where white space separates entries, `1 -1` is two of them and `1 - 1` is one. */
typedef struct {
  bool space_separates, newline_separates;
} parser_layout;

typedef struct known_entry known_entry;

typedef struct document_state {
  context *ctx;
  line_failure failure; /* on its way to the context */
  parser_layout layout;
  size_t open_lists, entry_count;
  bool has_margin;    /* plain rows begin with empty cells, as in a spreadsheet */
  known_entry *known; /* NULL until the entries are many */
} document_state;

void parser_init(parser *p, const lexer *scan, arena *memory, context *ctx);
void parser_clear(parser *p);

/* Whether Magma's MatrixGroup<...> or the like begins here. */
bool at_substructure(const lexer *scan);

/* An expression or equation. */
expression *parse_item(parser *p);

/* The same in a list. Once there have been very many, those that are written alike share a node,
   which has the place of an earlier one. */
const expression *parse_entry(parser *p);

/* From the current bracket to its partner. Parentheses give a LIST too, of however many items. */
expression *parse_brackets(parser *p);

/* The rest of the text, as one flat LIST, or as a LIST of the rows on its lines. */
expression *parse_flat(parser *p);
expression *parse_rows(parser *p);
