/* Sequences of items, in brackets or on bare lines. What separates the items decides their rows. */
#include "gen/io/read/limits.h"
#include "gen/io/read/parser.h"

/* The parser renames a brace that only groups to '<', so that it is not taken for a list. */
static int closer_of(int opener) {
  switch (opener) {
    case '(':
      return ')';
    case '[':
      return ']';
    case TOKEN_BEGIN_ARRAY:
      return TOKEN_END_ARRAY;
    default:
      return '}';
  }
}

static bool is_closer(int kind) {
  return kind == ')' || kind == ']' || kind == '}' || kind == TOKEN_END_ARRAY || kind == TOKEN_END;
}

/* What may begin a comma, an equation, a bracket, a comment or a string. */
#define NOT_PLAIN ",=&([{\\/#%\"'"

/* Whether a comma or an equation comes at this level, before the closing bracket or the end of
   the line. Then white space separates nothing. */
static bool has_comma_ahead(lexer scan, bool on_this_line, const context *ctx) {
  const char *plain = scan.token.start;
  plain += strcspn(plain, on_this_line ? NOT_PLAIN "\n" : NOT_PLAIN "]");
  if (*plain == '\0' || *plain == '\n' || *plain == ']') return false;
  uint64_t most_depth = limit_value(ctx, &nesting_limit);
  for (size_t depth = 0;; lexer_advance(&scan)) {
    int kind = scan.token.kind;
    if (kind == TOKEN_END || kind == TOKEN_BAD || depth > most_depth) return false;
    if (depth == 0 && (kind == ',' || kind == '=' || is_closer(kind))) return !is_closer(kind);
    if (depth == 0 && on_this_line && scan.at[strspn(scan.at, " \t")] == '\n') return false;
    depth += kind == '(' || kind == '[' || kind == '{' || kind == TOKEN_BEGIN_ARRAY;
    depth -= is_closer(kind);
  }
}

/* Reads the separators before an item. An empty cell is an error, and an empty row is not. */
static bool read_gap(unsigned *gap, parser *p, bool is_first, bool is_bare) {
  *gap = 0;
  place empty = {0};
  for (bool has_empty = false;; lexer_advance(&p->scan)) {
    const lexer_token *token = &p->scan.token;
    if (is_bare && token->after_newline) has_empty = false, *gap &= ~(unsigned)GAP_COMMA;
    if (token->after_newline) *gap |= GAP_NEWLINE;
    if (token->kind == ',') {
      bool starts_row = is_first || *gap & (is_bare ? GAP_NEWLINE : GAP_SEMICOLON);
      bool is_margin = is_bare && p->state->has_margin && starts_row;
      if (!has_empty && !is_margin && (starts_row || *gap & GAP_COMMA))
        has_empty = true, empty = token->where;
      *gap |= GAP_COMMA;
    } else if (token->kind == ';') {
      *gap |= GAP_SEMICOLON;
    } else {
      if (!has_empty || (is_bare && token->kind == TOKEN_END)) return true;
      return fail_at(p->state->ctx, empty, "an entry is missing here");
    }
  }
}

typedef struct {
  size_t base;
  bool has_commas, has_semicolons, has_spaces, has_breaks; /* a break is a newline alone */
  bool all_lists, all_spaced_lists;
} sequence;

static void note_gap(sequence *items, unsigned gap) {
  items->has_commas |= (gap & GAP_COMMA) != 0;
  items->has_semicolons |= (gap & GAP_SEMICOLON) != 0;
  items->has_spaces |= gap == 0;
  items->has_breaks |= gap == GAP_NEWLINE;
}

/* Pushes the items up to a closing bracket, a range's dots or the end. */
static bool read_items(sequence *items, parser *p, bool is_bare, bool has_entries) {
  *items = (sequence){.base = p->item_count, .all_lists = true, .all_spaced_lists = true};
  for (;;) {
    bool is_first = p->item_count == items->base;
    unsigned gap;
    if (!read_gap(&gap, p, is_first, is_bare)) return false;
    const lexer_token *token = &p->scan.token;
    if (is_closer(token->kind) || (token->kind == TOKEN_DOTS && !is_first)) {
      items->has_commas |= !is_bare && gap & GAP_COMMA;
      return true;
    }
    if (is_bare && gap & GAP_NEWLINE) {
      gap = GAP_NEWLINE;
      p->state->layout.space_separates = !has_comma_ahead(p->scan, true, p->state->ctx);
    }
    if (!is_first && gap == 0 && !(token->after_space && p->state->layout.space_separates))
      return parser_expect(p, "an operator, a comma or a closing bracket");
    bool may_begin_row = is_first || gap == GAP_NEWLINE || gap & GAP_SEMICOLON;
    const expression *item = may_begin_row || !has_entries ? parse_item(p) : parse_entry(p);
    if (!item) return false;
    if (!is_first) note_gap(items, gap);
    items->all_lists &= item->kind == EXPRESSION_LIST;
    items->all_spaced_lists &= item->kind == EXPRESSION_LIST && !p->list_had_commas;
    parser_push(p, item, gap);
  }
}

static bool breaks_row(unsigned gap, unsigned row_ends) {
  return (gap & row_ends & ~(unsigned)GAP_NEWLINE) || (gap == GAP_NEWLINE && gap & row_ends);
}

/* A list of lists, cut at the gaps in `row_ends`. */
static expression *pop_rows(parser *p, size_t base, unsigned row_ends, place where) {
  size_t end = p->item_count, rows = base;
  for (size_t first = base, i = base; first < end; first = i) {
    do {
      parser_push(p, p->items[i].tree, 0);
    } while (++i < end && !breaks_row(p->items[i].gap, row_ends));
    const expression *row = parser_pop(p, end, EXPRESSION_LIST, p->items[first].tree->where);
    p->items[rows++].tree = row;
  }
  p->item_count = rows;
  return parser_pop(p, base, EXPRESSION_LIST, where);
}

static bool lines_are_square(const parser *p, size_t base) {
  size_t count = p->item_count - base, width = 1;
  while (width < count && p->items[base + width].gap != GAP_NEWLINE) width++;
  for (size_t i = 1; i < count; i++)
    if ((p->items[base + i].gap == GAP_NEWLINE) != (i % width == 0)) return false;
  return width > 1 && width * width == count;
}

static expression *fail_missing_comma(parser *p, size_t base) {
  size_t i = base + 1;
  while (i + 1 < p->item_count && p->items[i].gap & GAP_COMMA) i++;
  const expression *item = p->items[i].tree;
  fail_at(p->state->ctx, item->where, "a comma is missing before %s", expression_quote(item).text);
  return NULL;
}

static bool is_record(const parser *p, size_t base) {
  for (size_t i = base; i < p->item_count; i++) {
    const expression *item = p->items[i].tree;
    if (item->kind != EXPRESSION_EQUATION || item->operands[0]->kind != EXPRESSION_NAME)
      return false;
  }
  return p->item_count > base;
}

/* A newline in brackets ends a row in Julia, but only wraps one in NumPy's and Magma's output.
   It ends a row if the brackets stand alone, or if that makes a square. */
static expression *pop_list(parser *p, const sequence *items, const lexer_token *opener,
                            bool stands_alone) {
  size_t base = items->base;
  if (opener->kind == TOKEN_BEGIN_ARRAY) return pop_rows(p, base, GAP_SEMICOLON, opener->where);
  if (items->has_semicolons) return pop_rows(p, base, GAP_SEMICOLON | GAP_NEWLINE, opener->where);
  bool has_rows = items->has_breaks && (items->has_spaces || items->has_commas);
  if (has_rows && items->all_spaced_lists && items->has_commas)
    return pop_rows(p, base, GAP_COMMA, opener->where); /* Magma's list of matrices */
  if (has_rows && !items->all_lists &&
      (lines_are_square(p, base) || (stands_alone && !items->has_commas)))
    return pop_rows(p, base, GAP_NEWLINE, opener->where);
  if (items->has_commas && items->has_breaks) return fail_missing_comma(p, base);
  bool has_fields = opener->kind == '{' && is_record(p, base);
  return parser_pop(p, base, has_fields ? EXPRESSION_RECORD : EXPRESSION_LIST, opener->where);
}

static bool read_closer(parser *p, const lexer_token *opener) {
  int closer = closer_of(opener->kind);
  char quoted[] = {'\'', (char)closer, '\'', '\0'};
  return parser_close(p, opener, closer, closer == TOKEN_END_ARRAY ? "\\end" : quoted);
}

/* After the one or two items before its dots. */
static expression *finish_range(parser *p, size_t base, const lexer_token *opener) {
  lexer_advance(&p->scan);
  const expression *last = parse_item(p);
  if (!last || !read_closer(p, opener)) return NULL;
  parser_push(p, last, 0);
  return parser_pop(p, base, EXPRESSION_RANGE, opener->where);
}

expression *parse_brackets(parser *p) {
  lexer_token opener = p->scan.token;
  bool is_list = opener.kind == '[' || opener.kind == '{';
  bool stands_alone = p->state->open_lists == 0 && p->scan.previous_kind != ']';
  parser_layout outside = p->state->layout;
  lexer_advance(&p->scan);
  bool is_spaced = opener.kind == '[' && !has_comma_ahead(p->scan, false, p->state->ctx);
  p->state->layout = (parser_layout){is_spaced, is_spaced};
  p->state->open_lists += is_list;
  sequence items;
  if (!read_items(&items, p, false, is_list)) return NULL;
  expression *list = NULL;
  size_t count = p->item_count - items.base;
  if (p->scan.token.kind == TOKEN_DOTS && opener.kind == '[' && count <= 2) {
    list = finish_range(p, items.base, &opener);
  } else if (!is_list && items.has_breaks) {
    list = fail_missing_comma(p, items.base);
  } else if (read_closer(p, &opener)) {
    list = pop_list(p, &items, &opener, stands_alone && p->scan.token.kind != '[');
  }
  p->state->open_lists -= is_list;
  p->state->layout = outside;
  p->list_had_commas = items.has_commas;
  return list;
}

static bool read_bare_items(sequence *items, parser *p) {
  p->state->layout.newline_separates = true;
  if (!read_items(items, p, true, true)) return false;
  return p->scan.token.kind == TOKEN_END || parser_expect(p, "an entry");
}

expression *parse_flat(parser *p) {
  place where = p->scan.token.where;
  sequence items;
  if (!read_bare_items(&items, p)) return NULL;
  expression *list = parser_pop(p, items.base, EXPRESSION_LIST, where);
  return list->count == 1 && items.all_lists ? (expression *)list->operands[0] : list;
}

/* Semicolons end rows in `1 3; 3 1`, and separate cells where nothing else does. */
expression *parse_rows(parser *p) {
  place where = p->scan.token.where;
  p->state->has_margin = p->scan.token.kind == ',';
  sequence items;
  if (!read_bare_items(&items, p)) return NULL;
  if (items.all_lists) {
    expression *list = parser_pop(p, items.base, EXPRESSION_LIST, where);
    return list->count == 1 ? (expression *)list->operands[0] : list;
  }
  bool has_cells = items.has_commas || items.has_spaces;
  return pop_rows(p, items.base, GAP_NEWLINE | (has_cells ? GAP_SEMICOLON : 0), where);
}
