#include "gen/compiler/emit/constants.h"
#include "gen/compiler/emit/prune.h"

/* The directive that ends the branch which this one begins. */
static c_token *branch_end(c_token *directive) {
  c_token *token = directive + 1;
  for (int depth = 0; token->kind != TOKEN_END; token++) {
    directive_kind kind = token_directive(token);
    if (kind == DIRECTIVE_IF) depth++;
    if (depth == 0 && (kind == DIRECTIVE_ELIF || kind == DIRECTIVE_ELSE)) break;
    if (kind == DIRECTIVE_ENDIF && depth-- == 0) break;
  }
  return token;
}

static void respell(c_token *word, const char *text) {
  word->text = text;
  word->length = word->extent = (uint32_t)strlen(text);
}

static void resolve_lines(constant_table *table, c_token *first, const c_token *end,
                          bool is_certain);

/* Returns the token after the #endif. */
static c_token *resolve_conditional(constant_table *table, c_token *directive, bool is_certain) {
  bool is_decided = false, is_left_to_compiler = false;
  while (directive->kind != TOKEN_END && token_directive(directive) != DIRECTIVE_ENDIF) {
    c_token *body = token_next_line(directive), *end = branch_end(directive);
    constant condition = token_directive(directive) == DIRECTIVE_ELSE
                             ? (constant){true, 1}
                             : constant_of_directive(table, directive);
    if (is_decided || (condition.is_known && !condition.value)) {
      tokens_drop(directive, end);
    } else {
      if (condition.is_known) tokens_drop(directive + (is_left_to_compiler ? 2 : 0), body);
      if (condition.is_known && is_left_to_compiler) respell(directive + 1, "else");
      if (!is_left_to_compiler && token_is(directive + 1, "elif")) respell(directive + 1, "if");
      is_decided = condition.is_known;
      is_left_to_compiler |= !condition.is_known;
      resolve_lines(table, body, end, is_certain && !is_left_to_compiler);
    }
    directive = end;
  }
  if (directive->kind == TOKEN_END) return directive;
  c_token *after = token_next_line(directive);
  if (!is_left_to_compiler) tokens_drop(directive, after);
  return after;
}

static void resolve_lines(constant_table *table, c_token *first, const c_token *end,
                          bool is_certain) {
  for (c_token *token = first; token < end;) {
    if (token->kind != TOKEN_DIRECTIVE)
      token++;
    else if (token_directive(token) == DIRECTIVE_IF)
      token = resolve_conditional(table, token, is_certain);
    else
      constant_table_note_macro(table, token++, is_certain);
  }
}

void prune_conditionals(token_list *list, bool is_for_tcc) {
  constant_table table;
  constant_table_init(&table, list, is_for_tcc);
  resolve_lines(&table, list->items, list->items + list->count, true);
  constant_table_clear(&table);
  token_list_compact(list);
}
