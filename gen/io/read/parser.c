/* Recursive descent. From loose to tight: =, + and -, * and /, signs, ^, calls and subscripts. */
#include "gen/io/read/parser.h"

#include "gen/io/read/limits.h"

static expression *parse_signed(parser *p);
static expression *parse_primary(parser *p);

void parser_init(parser *p, const lexer *scan, arena *memory, context *ctx) {
  *p = (parser){.scan = *scan, .memory = memory, .ctx = ctx};
}

void parser_clear(parser *p) {
  free(p->items);
  free(p->known);
}

bool parser_accept(parser *p, int kind) {
  if (p->scan.token.kind != kind) return false;
  lexer_advance(&p->scan);
  return true;
}

void parser_push(parser *p, const expression *tree, unsigned gap) {
  p->items = grow(p->items, &p->item_capacity, p->item_count + 1, sizeof *p->items);
  p->items[p->item_count++] = (parser_item){tree, gap};
}

expression *parser_pop(parser *p, size_t base, expression_kind kind, place where) {
  expression *node = expression_new(p->memory, kind, where, NULL, NULL, 0);
  node->count = p->item_count - base;
  const expression **operands = arena_allocate(p->memory, node->count, sizeof *operands);
  for (size_t i = 0; i < node->count; i++) operands[i] = p->items[base + i].tree;
  node->operands = operands;
  p->item_count = base;
  return node;
}

static expression *wrap(parser *p, expression_kind kind, place where, const expression *operand) {
  return operand ? expression_new(p->memory, kind, where, NULL, &operand, 1) : NULL;
}

static expression *join(parser *p, expression_kind kind, const expression *left,
                        const expression *right) {
  if (!left || !right) return NULL;
  return expression_new(p->memory, kind, left->where, NULL, (const expression *[]){left, right}, 2);
}

static expression *expected(parser *p, const char *what) {
  lexer_fail(&p->scan, what, p->ctx);
  return NULL;
}

/* Parses one level further in. */
static expression *nested(parser *p, expression *(*parse)(parser *)) {
  if (p->depth >= limit_value(p->ctx, &nesting_limit)) {
    fail_limit(p->ctx, &nesting_limit, "the input is nested too deeply");
    fail_locate(p->ctx, p->scan.token.where);
    return NULL;
  }
  p->depth++;
  expression *node = parse(p);
  p->depth--;
  return node;
}

bool parser_at_operator(const parser *p, int kind) {
  const lexer_token *token = &p->scan.token;
  if (token->kind != kind || (p->layout.newline_separates && token->after_newline)) return false;
  bool is_sign = (kind == '+' || kind == '-') && token->after_space && !strchr(" \t", *p->scan.at);
  return !(p->layout.space_separates && is_sign);
}

/* (a), and also {a} after ^, _ or a LaTeX command. (a, b) is a list. */
static expression *parse_group(parser *p) {
  bool is_round = p->scan.token.kind == '(';
  p->scan.token.kind = is_round ? '(' : '<';
  expression *list = nested(p, parse_brackets);
  if (!list || list->count != 1 || p->list_had_commas) return list;
  expression *inner = (expression *)list->operands[0];
  inner->parenthesized |= is_round;
  return inner;
}

static expression *parse_braced(parser *p) {
  return p->scan.token.kind == '{' ? parse_group(p) : expected(p, "'{'");
}

static expression *parse_leaf(parser *p, expression_kind kind) {
  const char *text = lexer_text(&p->scan, p->memory);
  expression *leaf = expression_new(p->memory, kind, p->scan.token.where, text, NULL, 0);
  lexer_advance(&p->scan);
  return leaf;
}

static expression *parse_name_or_call(parser *p) {
  expression *name = parse_leaf(p, EXPRESSION_NAME);
  const lexer_token *next = &p->scan.token;
  if (next->kind == '{' && expression_is_name(name, "sqrt")) {
    expression *call = wrap(p, EXPRESSION_CALL, name->where, parse_group(p));
    if (call) call->text = name->text;
    return call;
  }
  if (next->kind == '{' && expression_is_name(name, "matrix")) /* Macaulay2's */
    return nested(p, parse_brackets);
  bool is_apart = next->after_newline || (next->after_space && p->layout.space_separates);
  bool is_factor =
      p->scan.syntax == SYNTAX_LATEX && !is_one_of(name->text, strlen(name->text), "E Z");
  if (next->kind != '(' || is_apart || is_factor) return name;
  expression *call = nested(p, parse_brackets);
  if (!call) return NULL;
  call->kind = EXPRESSION_CALL;
  call->text = name->text;
  call->where = name->where;
  return call;
}

static expression *parse_fraction(parser *p) {
  lexer_advance(&p->scan);
  expression *numerator = parse_braced(p);
  if (!numerator) return NULL;
  place where = p->scan.token.where;
  return join(p, EXPRESSION_PRODUCT, numerator,
              wrap(p, EXPRESSION_RECIPROCAL, where, parse_braced(p)));
}

static expression *parse_primary(parser *p) {
  switch (p->scan.token.kind) {
    case TOKEN_NUMBER:
      return parse_leaf(p, EXPRESSION_NUMBER);
    case TOKEN_STRING:
      return parse_leaf(p, EXPRESSION_STRING);
    case TOKEN_NAME:
      return parse_name_or_call(p);
    case TOKEN_FRACTION:
      return parse_fraction(p);
    case '(':
      return parse_group(p);
    case '{':
      return p->scan.syntax == SYNTAX_LATEX ? parse_group(p) : nested(p, parse_brackets);
    case '[':
    case TOKEN_BEGIN_ARRAY:
      return nested(p, parse_brackets);
    default:
      return expected(p, "a number, a name or a bracket");
  }
}

static expression *parse_subscript(parser *p) {
  return p->scan.token.kind == '{' ? parse_group(p) : parse_primary(p);
}

/* Magma's structure![entries] is a call of the function "!". */
static expression *parse_coercion(parser *p, const expression *structure) {
  lexer_advance(&p->scan);
  expression *call = join(p, EXPRESSION_CALL, structure, parse_primary(p));
  if (call) call->text = "!";
  return call;
}

/* [a, b]_q, and name[...], whose brackets do not count as a list around their contents. */
static expression *parse_subscripted(parser *p) {
  expression *node = parse_primary(p);
  if (node && parser_accept(p, '_')) return join(p, EXPRESSION_SUBSCRIPT, node, parse_subscript(p));
  if (node && p->scan.token.kind == '!' && lexer_peek(&p->scan) == '[')
    return parse_coercion(p, node);
  if (!node || node->kind != EXPRESSION_NAME) return node;
  if (p->scan.token.kind != '[' || p->scan.token.after_space) return node;
  return join(p, EXPRESSION_SUBSCRIPT, node, parse_primary(p));
}

static expression *parse_exponent(parser *p) {
  return p->scan.token.kind == '{' ? parse_group(p) : parse_signed(p);
}

static expression *parse_signed(parser *p) {
  place where = p->scan.token.where;
  if (parser_accept(p, '+')) return nested(p, parse_signed);
  if (parser_accept(p, '-')) return wrap(p, EXPRESSION_NEGATIVE, where, nested(p, parse_signed));
  expression *base = parse_subscripted(p);
  if (!base || !parser_at_operator(p, '^')) return base;
  lexer_advance(&p->scan);
  return join(p, EXPRESSION_POWER, base, nested(p, parse_exponent));
}

/* 2x, and in LaTeX any two factors side by side, except that numbers never follow unannounced. */
static bool at_implied_factor(const parser *p) {
  int kind = p->scan.token.kind;
  if (p->scan.syntax == SYNTAX_LATEX)
    return kind == TOKEN_NAME
               ? lexer_peek(&p->scan) != '='
               : kind == '(' || kind == '{' || kind == TOKEN_FRACTION ||
                     (kind == TOKEN_BEGIN_ARRAY && p->scan.previous_kind != TOKEN_END_ARRAY);
  return p->scan.previous_kind == TOKEN_NUMBER && kind == TOKEN_NAME && !p->scan.token.after_space;
}

static expression *parse_product(parser *p) {
  size_t base = p->item_count;
  expression *factor = parse_signed(p);
  while (factor) {
    place where = p->scan.token.where;
    bool divides = parser_at_operator(p, '/'), is_written = divides || parser_at_operator(p, '*');
    /* Systems disagree about 1/2x, so it is left to be an error. */
    if (!is_written && (factor->kind == EXPRESSION_RECIPROCAL || !at_implied_factor(p))) break;
    if (is_written) lexer_advance(&p->scan);
    parser_push(p, factor, 0);
    factor = parse_signed(p);
    if (divides) factor = wrap(p, EXPRESSION_RECIPROCAL, where, factor);
  }
  if (!factor || p->item_count == base) return factor;
  parser_push(p, factor, 0);
  return parser_pop(p, base, EXPRESSION_PRODUCT, p->items[base].tree->where);
}

static expression *parse_sum(parser *p) {
  size_t base = p->item_count;
  expression *term = parse_product(p);
  while (term && (parser_at_operator(p, '+') || parser_at_operator(p, '-'))) {
    lexer_token sign = p->scan.token;
    lexer_advance(&p->scan);
    parser_push(p, term, 0);
    term = parse_product(p);
    if (sign.kind == '-') term = wrap(p, EXPRESSION_NEGATIVE, sign.where, term);
  }
  if (!term || p->item_count == base) return term;
  parser_push(p, term, 0);
  return parser_pop(p, base, EXPRESSION_SUM, p->items[base].tree->where);
}

expression *parse_item(parser *p) {
  expression *left = parse_sum(p);
  if (!left) return NULL;
  bool is_key = left->kind == EXPRESSION_STRING && parser_accept(p, ':');
  if (is_key) left->kind = EXPRESSION_NAME;
  bool is_equation = is_key || parser_accept(p, '=') || parser_accept(p, TOKEN_ASSIGN);
  return is_equation ? join(p, EXPRESSION_EQUATION, left, parse_sum(p)) : left;
}

static expression *parse_whole(parser *p) {
  expression *tree = parse_item(p);
  while (tree && parser_accept(p, ';')) continue;
  if (!tree || p->scan.token.kind == TOKEN_END) return tree;
  return expected(p, "an operator or the end of the expression");
}

static bool parse_line(const expression **tree, arena *memory, const char *string, place start,
                       expression *(*parse)(parser *), context *ctx) {
  lexer scan;
  parser p;
  lexer_init(&scan, string, start, SYNTAX_LINE);
  parser_init(&p, &scan, memory, ctx);
  *tree = parse(&p);
  parser_clear(&p);
  return *tree != NULL;
}

bool expression_parse(const expression **tree, arena *memory, const char *string, place start,
                      context *ctx) {
  return parse_line(tree, memory, string, start, parse_whole, ctx);
}

bool expression_parse_list(const expression **list, arena *memory, const char *string, place start,
                           context *ctx) {
  return parse_line(list, memory, string, start, parse_flat, ctx);
}
