#include "gen/io/read/parser.h"

#include "gen/io/read/limits.h"

static void report_failure(parser *p, place where) {
  context *ctx = p->state->ctx;
  if (p->failure->status == LINE_PAST_LIMIT)
    fail_limit(ctx, &nesting_limit, "the input is nested too deeply");
  else
    fail(ctx, STATUS_INPUT, "%s", p->failure->cause);
  fail_locate(ctx, where);
  p->failure->status = 0;
}

static bool at_operator(const parser *p) {
  const lexer_token *token = &p->scan.token;
  parser_layout layout = p->state->layout;
  if (layout.newline_separates && token->after_newline) return false;
  bool is_sign = token->kind == '+' || token->kind == '-';
  return !(layout.space_separates && is_sign && token->after_space && !strchr(" \t", *p->scan.at));
}

static bool at_bar(const parser *p) {
  return p->scan.token.kind == TOKEN_BAD && *p->scan.token.start == '|';
}

/* Pushes the items of a list that has commas but no brackets of its own. */
static bool push_items(parser *p) {
  do {
    const expression *item = parse_sum(p);
    if (!item) return false;
    parser_push(p, item, 0);
  } while (parser_accept(p, ','));
  return true;
}

/* At the start of a line, the lexer has taken the closing sign for Magma's prompt. */
static bool accept_angle(parser *p) {
  const lexer_token *token = &p->scan.token;
  return parser_accept(p, '>') || (token->after_newline && token->start[-1] == '>') ||
         parser_expect(p, "'>'");
}

/* Magma's MatrixGroup<n, R | a, b> is sub<GL(n, R) | a, b>, a call of the function "<>". */
static expression *parse_substructure(parser *p) {
  const expression *name = parse_leaf(p, EXPRESSION_NAME);
  size_t base = p->item_count;
  lexer_advance(&p->scan);
  if (!push_items(p)) return NULL;
  if (!expression_is_name(name, "sub")) {
    expression *structure = parser_pop(p, base, EXPRESSION_CALL, name->where);
    structure->text = expression_is_name(name, "MatrixGroup") ? "GL" : name->text;
    parser_push(p, structure, 0);
  }
  if (!at_bar(p)) return parser_expect(p, "'|'");
  lexer_advance(&p->scan);
  if (!push_items(p) || !accept_angle(p)) return NULL;
  expression *call = parser_pop(p, base, EXPRESSION_CALL, name->where);
  call->text = "<>";
  return call;
}

bool at_substructure(const lexer *scan) {
  return scan->token.kind == TOKEN_NAME && scan->at[strspn(scan->at, " ")] == '<' &&
         is_one_of(scan->token.start, scan->token.length,
                   "MatrixGroup MatrixAlgebra MatrixRing MatrixLieAlgebra sub") &&
         lexer_peek(scan) == '<';
}

/* Magma's K.1 and Sage's K.0, whose dot the lexer has joined to the digit. */
static bool at_first_generator(const lexer_token *token) {
  return token->kind == TOKEN_NUMBER && !token->after_space && token->length == 2 &&
         token->start[0] == '.' && strchr("01", token->start[1]);
}

static expression *parse_name_or_call(parser *p) {
  if (at_substructure(&p->scan)) return parse_nested(p, parse_substructure);
  expression *name = parse_leaf(p, EXPRESSION_NAME);
  const lexer_token *next = &p->scan.token;
  if (at_first_generator(next)) {
    lexer_advance(&p->scan);
    expression *call = parser_wrap(p, EXPRESSION_CALL, name->where, name);
    call->text = "gen";
    return call;
  }
  if (next->kind == '{' && expression_is_name(name, "matrix")) /* Macaulay2's */
    return parse_nested(p, parse_brackets);
  bool is_apart = next->after_newline || (next->after_space && p->state->layout.space_separates);
  bool is_factor =
      syntax_of(&p->scan) == SYNTAX_LATEX && !is_one_of(name->text, strlen(name->text), "E Z");
  return next->kind == '(' && (is_apart || is_factor) ? name : parse_after_name(p, name);
}

static expression *parse_token_as(parser *p, expression_kind kind, const char *text) {
  expression *leaf = expression_new(p->memory, kind, p->scan.token.where, text, NULL, 0);
  lexer_advance(&p->scan);
  return leaf;
}

static expression *parse_value(parser *p) {
  const lexer_token *token = &p->scan.token;
  if (token->kind == TOKEN_NUMBER && token->length == 1 && *token->start == '.')
    return parse_token_as(p, EXPRESSION_NUMBER, "0");
  if (token->kind == TOKEN_STRING)
    return parse_token_as(p, EXPRESSION_STRING, lexer_string(&p->scan, p->memory));
  if (token->kind == TOKEN_NAME) return parse_name_or_call(p);
  bool is_list = token->kind == TOKEN_BEGIN_ARRAY ||
                 (token->kind == '{' && syntax_of(&p->scan) != SYNTAX_LATEX);
  return is_list ? parse_nested(p, parse_brackets) : parse_primary(p);
}

/* Magma's structure!entries and Sage's structure(entries) are calls of the function "!". */
static expression *parse_coercion(parser *p, const expression *structure) {
  parser_accept(p, '!');
  bool is_negative = parser_accept(p, '-');
  expression *entries = parse_primary(p);
  if (is_negative) entries = parser_wrap(p, EXPRESSION_NEGATIVE, structure->where, entries);
  expression *call = parser_join(p, EXPRESSION_CALL, structure, entries);
  if (call) call->text = "!";
  return call;
}

static bool at_coercion(const parser *p, const expression *structure) {
  const lexer_token *token = &p->scan.token;
  if (token->kind == '(' && !token->after_space && structure->kind == EXPRESSION_CALL)
    return is_one_of(structure->text, strlen(structure->text), "MatrixSpace matrix_space GF GL SL");
  if (token->kind != '!') return false;
  int next = lexer_peek(&p->scan);
  return next == '[' || next == '(' || next == '-' || next == TOKEN_NUMBER;
}

/* The brackets of name[...] do not count as a list around their contents. */
static expression *parse_operand(parser *p) {
  expression *node = parse_value(p);
  if (node && at_coercion(p, node)) return parse_coercion(p, node);
  if (!node || (node->kind != EXPRESSION_NAME && node->kind != EXPRESSION_CALL)) return node;
  if (p->scan.token.kind != '[' || p->scan.token.after_space) return node;
  return parser_join(p, EXPRESSION_SUBSCRIPT, node, parse_primary(p));
}

/* Any two factors may stand side by side, except that numbers never follow unannounced. */
static bool at_latex_factor(const parser *p) {
  int kind = p->scan.token.kind;
  if (kind == TOKEN_NAME) return lexer_peek(&p->scan) != '=';
  if (kind == TOKEN_BEGIN_ARRAY) return p->scan.previous_kind != TOKEN_END_ARRAY;
  return kind == '(' || kind == '{' || kind == TOKEN_FRACTION;
}

void parser_init(parser *p, const lexer *scan, arena *memory, context *ctx) {
  static const parser_dialect plain = {parse_brackets, parse_operand, at_operator, NULL,
                                       report_failure};
  static const parser_dialect latex = {parse_brackets, parse_operand, at_operator, at_latex_factor,
                                       report_failure};
  document_state *state = allocate_zeroed(1, sizeof *state);
  state->ctx = ctx;
  *p = (parser){.scan = *scan,
                .memory = memory,
                .failure = &state->failure,
                .most_nesting = limit_value(ctx, &nesting_limit),
                .dialect = syntax_of(scan) == SYNTAX_LATEX ? &latex : &plain,
                .state = state};
}

void parser_clear(parser *p) {
  free(p->items);
  free(p->state->known);
  free(p->state);
}

expression *parse_item(parser *p) {
  expression *left = parse_sum(p);
  if (!left) return NULL;
  bool is_key = left->kind == EXPRESSION_STRING && parser_accept(p, ':');
  if (is_key) left->kind = EXPRESSION_NAME;
  bool is_equation = is_key || parser_accept(p, '=') || parser_accept(p, TOKEN_ASSIGN);
  return is_equation ? parser_join(p, EXPRESSION_EQUATION, left, parse_sum(p)) : left;
}

static expression *parse_whole(parser *p) {
  expression *tree = parse_item(p);
  return tree && parser_finish(p) ? tree : NULL;
}

static bool parse_string(const expression **tree, arena *memory, const char *string, place start,
                         expression *(*parse)(parser *), context *ctx) {
  lexer scan;
  parser p;
  lexer_init(&scan, string, start, SYNTAX_VALUE);
  parser_init(&p, &scan, memory, ctx);
  *tree = parse(&p);
  parser_clear(&p);
  return *tree != NULL;
}

bool expression_parse(const expression **tree, arena *memory, const char *string, place start,
                      context *ctx) {
  return parse_string(tree, memory, string, start, parse_whole, ctx);
}

bool expression_parse_list(const expression **list, arena *memory, const char *string, place start,
                           context *ctx) {
  return parse_string(list, memory, string, start, parse_flat, ctx);
}

bool fail_line(context *ctx, const line_failure *failure, place line) {
  fail(ctx, (failure_kind)failure->status, "%s", failure->cause);
  line.column = failure->column;
  return fail_locate(ctx, line);
}

bool expression_parse_line(const expression **tree, arena *memory, const char *line, place start,
                           context *ctx) {
  *tree = NULL;
  if (line_is_blank(line)) return true;
  line_failure failure;
  failure.status = 0;
  *tree = parse_expression(memory, line, start, limit_value(ctx, &nesting_limit), &failure);
  return *tree || fail_line(ctx, &failure, start);
}
