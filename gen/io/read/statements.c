#include "gen/io/read/statements.h"

#include "gen/io/read/evaluate.h"
#include "gen/io/read/parser.h"
#include "gen/io/read/resolve.h"
#include "gen/io/read/rings.h"

/* So that a file of any size may name its matrices, list them and multiply them by Z(3)^0. */
enum { NODES_PER_BYTE = 8 };

typedef struct {
  parser p;
  resolver r;
  bool has_list;         /* among the values so far */
  const char *structure; /* the last bracket or assignment that looking ahead has found */
} statement_reader;

/* Whether a bracket or an assignment is still to come. Without them, the rest is plain rows. */
static bool has_structure_ahead(statement_reader *s) {
  if (s->structure && s->structure >= s->p.scan.token.start) return true;
  if (!strpbrk(s->p.scan.token.start, "[{=<c")) return false;
  for (lexer scan = s->p.scan; scan.token.kind != TOKEN_END; lexer_advance(&scan)) {
    int kind = scan.token.kind;
    if (kind == '[' || kind == '{' || kind == '=' || kind == TOKEN_ASSIGN ||
        kind == TOKEN_BEGIN_ARRAY || (lexer_is_name(&scan, "c") && *scan.at == '('))
      return s->structure = scan.token.start, true;
  }
  return false;
}

static void note_ring(resolver *r, const char *name, const expression *tree) {
  document *doc = r->doc;
  int64_t p;
  if (name && is_one_of(name, strlen(name), "field base_field base_ring")) {
    document_name_field(doc, tree, r->ctx);
  } else if (name && is_one_of(name, strlen(name), "characteristic char") &&
             expression_is_digits(tree, &p) && p > 0) {
    document_name_ring(doc,
                       expression_new(&doc->memory, EXPRESSION_CALL, tree->where, "GF", &tree, 1),
                       ROLE_OF_ENTRIES);
  } else {
    document_name_ring(doc, tree, ROLE_MENTIONED);
  }
}

static bool define(statement_reader *s, const char *name, const expression *tree) {
  if (!tree) return false;
  note_ring(&s->r, name, tree);
  s->has_list |= tree->kind == EXPRESSION_LIST || tree->kind == EXPRESSION_RECORD;
  return resolver_define(&s->r, name, tree);
}

static const expression *read_value(statement_reader *s, bool is_variable) {
  const expression *tree = parse_item(&s->p);
  s->r.is_variable = is_variable;
  return tree ? resolve(&s->r, tree) : NULL;
}

static const expression *read_name(parser *p) {
  if (p->scan.token.kind != TOKEN_NAME) {
    parser_expect(p, "a name");
    return NULL;
  }
  const expression *name = expression_new(p->memory, EXPRESSION_NAME, p->scan.token.where,
                                          lexer_text(&p->scan, p->memory), NULL, 0);
  lexer_advance(&p->scan);
  return name;
}

static bool accept_assignment(parser *p) {
  return parser_accept(p, TOKEN_ASSIGN) || parser_accept(p, '=') || parser_expect(p, "':=' or '='");
}

/* Pushes names with commas between. Oscar puts those of a ring's variables in parentheses. */
static bool push_names(parser *p) {
  bool is_enclosed = parser_accept(p, '(');
  do {
    const expression *name = read_name(p);
    if (!name) return false;
    parser_push(p, name, 0);
  } while (parser_accept(p, ','));
  return !is_enclosed || parser_accept(p, ')') || parser_expect(p, "')'");
}

static bool define_generators(statement_reader *s, const expression *ring_name,
                              const expression *names, const expression *ring) {
  if (!define(s, ring_name->text, ring)) return false;
  size_t size = s->r.doc->variables[s->r.doc->count - 1].size;
  bool is_group = list_depth(ring) == 3 && ring->count == names->count;
  for (size_t i = 0; i < names->count; i++) {
    const expression *name = names->operands[i];
    const expression *generator =
        is_group ? ring->operands[i] : resolve_generator(&s->r, name, ring);
    if (!generator)
      return fail_unknown(s->r.ctx, ring,
                          "a cyclotomic field, a finite field or a polynomial ring");
    if (i > 0 && !is_group && !is_polynomial_ring(ring) && ring->kind != EXPRESSION_SUBSCRIPT &&
        !expression_calls(ring, "QQ ZZ"))
      return fail_at(s->r.ctx, name->where, "%s has only one generator",
                     expression_quote(ring).text);
    if (!resolver_spend(&s->r, is_group ? 0 : size, ring->where) ||
        !define(s, name->text, generator))
      return false;
  }
  return true;
}

/* The `<x, y> := ring` of Magma, or the `.<x, y> = ring` of Sage. */
static bool read_generators(statement_reader *s, const expression *ring_name) {
  parser *p = &s->p;
  size_t base = p->item_count;
  parser_accept(p, '.');
  if (!parser_accept(p, '<')) return parser_expect(p, "'<'");
  if (!push_names(p)) return false;
  if (!parser_accept(p, '>')) return parser_expect(p, "'>'");
  const expression *names = parser_pop(p, base, EXPRESSION_LIST, ring_name->where);
  const expression *ring = accept_assignment(p) ? read_value(s, true) : NULL;
  return ring && define_generators(s, ring_name, names, ring);
}

/* The rest of Oscar's `K, a = ring`, or of Python's `x, y = var('x y')`. */
static bool read_several_names(statement_reader *s, const expression *first) {
  parser *p = &s->p;
  size_t base = p->item_count;
  if (!push_names(p)) return false;
  const expression *names = parser_pop(p, base, EXPRESSION_LIST, first->where);
  const expression *tree = accept_assignment(p) ? read_value(s, true) : NULL;
  if (!tree) return false;
  if (ring_base(p->memory, tree).kind != RING_NONE) return define_generators(s, first, names, tree);
  for (size_t i = 0; i <= names->count; i++) {
    const expression *name = i ? names->operands[i - 1] : first;
    const expression *parameter = resolve_indeterminate(&s->r, name, tree);
    if (!parameter)
      return fail_at(s->r.ctx, first->where,
                     "several names can be assigned at once only to a ring and its generators");
    if (!define(s, name->text, parameter)) return false;
  }
  return true;
}

/* The field of `result.generators := ...` after `result := rec()`, or else NULL. */
static const char *field_of_empty_record(const document *doc, const char *name) {
  const char *dot = strrchr(name, '.');
  char record[64];
  snprintf(record, sizeof record, "%.*s", (int)(dot - name), name);
  const expression *tree = document_find(doc, record);
  return tree && expression_is_call(tree, "rec", 0) ? dot + 1 : NULL;
}

static bool read_assignment(statement_reader *s) {
  parser *p = &s->p;
  const expression *name = read_name(p);
  if (p->scan.token.kind == '.' || p->scan.token.kind == '<') return read_generators(s, name);
  if (parser_accept(p, ',')) return read_several_names(s, name);
  const expression *tree = accept_assignment(p) ? read_value(s, true) : NULL;
  if (!tree) return false;
  const char *target =
      strchr(name->text, '.') ? field_of_empty_record(s->r.doc, name->text) : name->text;
  if (!target || tree->kind == EXPRESSION_EQUATION)
    return fail_at(p->state->ctx, name->where, "only an assignment to one plain name can be read");
  const expression *parameter = resolve_indeterminate(&s->r, name, tree);
  return define(s, target, parameter ? parameter : tree);
}

/* Calls such as Read("roots.g") and Display(M) say nothing about the data, but these change it. */
static bool changes_a_list(const expression *call) {
  const char *dot = strrchr(call->text, '.'), *name = dot ? dot + 1 : call->text;
  return is_one_of(
      name, strlen(name),
      "Add Append Remove Sort Unbind append extend insert pop reverse sort fill "
      "fill_diagonal swap_rows swap_columns set_row set_column set_block "
      "rescale_row rescale_col add_multiple_of_row add_multiple_of_column permute_rows "
      "permute_columns permute_rows_and_columns echelonize remove clear resize put "
      "Apply SortBy TriangulizeMat MultVector AddRowVector SetMatElm SwapMatrixRows "
      "SwapMatrixColumns");
}

/* Rows that stand alone, one after another, are the matrix that Sage or Magma printed. */
static bool read_bare_value(statement_reader *s) {
  parser *p = &s->p;
  const expression *written = parse_item(p);
  if (written && written->kind == EXPRESSION_NAME) return true;
  if (written && written->kind == EXPRESSION_EQUATION && syntax_of(&p->scan) == SYNTAX_LATEX &&
      written->operands[0]->kind == EXPRESSION_NAME)
    written = written->operands[1]; /* (m_{ij}) = ... */
  s->r.is_variable = false;
  const expression *tree = written ? resolve(&s->r, written) : NULL;
  if (!tree) return false;
  note_ring(&s->r, NULL, tree);
  if (tree->kind == EXPRESSION_CALL && !changes_a_list(tree))
    return s->has_list || resolver_define(&s->r, NULL, tree);
  if (tree->kind != EXPRESSION_LIST && tree->kind != EXPRESSION_RECORD)
    return fail_unknown(p->state->ctx, tree, "a list or an assignment to a name");
  if (list_depth(tree) != 1) return define(s, NULL, tree);
  size_t base = p->item_count;
  for (;;) {
    parser_push(p, tree, 0);
    if (lexer_peek(&p->scan) == '[' && !parser_accept(p, ',')) parser_accept(p, ';');
    if (p->scan.token.kind != '[') break;
    if (!(tree = read_value(s, false))) return false;
  }
  const expression *rows = parser_pop(p, base, EXPRESSION_LIST, p->items[base].tree->where);
  return define(s, NULL, rows->count == 1 ? tree : rows);
}

static bool at_assignment(const lexer *scan) {
  if (scan->token.kind != TOKEN_NAME || at_substructure(scan)) return false;
  int next = lexer_peek(scan);
  if (next != ',' || syntax_of(scan) == SYNTAX_LATEX)
    return next == TOKEN_ASSIGN || next == '=' || next == '<' || next == '.';
  lexer ahead = *scan;
  do {
    lexer_advance(&ahead);
    next = ahead.token.kind;
  } while (!ahead.token.after_newline &&
           (next == ',' || next == TOKEN_NAME || next == '(' || next == ')'));
  return next == TOKEN_ASSIGN || next == '=';
}

static bool at_import(const lexer *scan) {
  return (lexer_is_name(scan, "import") || lexer_is_name(scan, "from") ||
          lexer_is_name(scan, "using") || lexer_is_name(scan, "local")) &&
         lexer_peek(scan) == TOKEN_NAME;
}

static bool read_statement(statement_reader *s) {
  parser *p = &s->p;
  bool is_printed = lexer_is_name(&p->scan, "print") && lexer_peek(&p->scan) == TOKEN_NAME;
  if (is_printed || lexer_is_name(&p->scan, "return")) lexer_advance(&p->scan);
  if (!(at_assignment(&p->scan) ? read_assignment(s) : read_bare_value(s))) return false;
  /* A formula in LaTeX may end its sentence. */
  if (syntax_of(&p->scan) == SYNTAX_LATEX && parser_accept(p, '.')) return true;
  const lexer_token *next = &p->scan.token;
  /* Maple's colon, which is not the one of a range such as 1:4. */
  if (next->kind == ':' && strchr(" \t\n", *p->scan.at)) return parser_accept(p, ':');
  if (next->kind == ';' || next->kind == ',' || next->kind == TOKEN_END || next->after_newline ||
      (syntax_of(&p->scan) == SYNTAX_LATEX && next->after_space))
    return true;
  return parser_expect(p, "an operator or the end of the statement");
}

/* Only now, so that no field is taken for a variable of a later statement. */
static bool define_fields(statement_reader *s) {
  const expression *record = NULL;
  for (size_t i = 0; i < s->r.doc->count; i++) {
    const document_variable *variable = &s->r.doc->variables[i];
    if (variable->tree->kind != EXPRESSION_RECORD || variable->is_replaced) continue;
    if (record)
      return fail_at(s->p.state->ctx, variable->tree->where,
                     "expected one record, but here is a second");
    record = variable->tree;
  }
  for (size_t i = 0; record && i < record->count; i++) {
    const expression *const *field = record->operands[i]->operands;
    if (!define(s, field[0]->text, field[1])) return false;
  }
  return true;
}

static bool read_all(statement_reader *s, bool *has_plain_rows) {
  parser *p = &s->p;
  for (bool is_first = true;; is_first = false) {
    while (!is_first && (parser_accept(p, ';') || parser_accept(p, ','))) continue;
    if (p->scan.token.kind == TOKEN_END) return define_fields(s);
    if (at_import(&p->scan)) {
      const char *start = p->scan.token.start; /* another statement may follow on the line */
      size_t length = strcspn(start, ";#\n");
      lexer_skip_to(&p->scan, start + length + (start[length] == ';'));
    } else if (lexer_is_name(&p->scan, "print") && lexer_peek(&p->scan) == TOKEN_STRING) {
      lexer_advance(&p->scan);
      lexer_advance(&p->scan);
    } else if (!s->has_list && !has_structure_ahead(s)) {
      *has_plain_rows = true;
      const expression *rows = parse_rows(p);
      return rows && define(s, NULL, resolve(&s->r, rows));
    } else if (!read_statement(s)) {
      return false;
    }
  }
}

bool statements_parse(document *doc, bool *has_plain_rows, const lexer *scan, context *ctx) {
  statement_reader s = {.r = {doc, ctx, .allowance = NODES_PER_BYTE * strlen(scan->token.start)}};
  parser_init(&s.p, scan, &doc->memory, ctx);
  *has_plain_rows = false;
  bool ok = read_all(&s, has_plain_rows);
  parser_clear(&s.p);
  resolver_clear(&s.r);
  return ok;
}
