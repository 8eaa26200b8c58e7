#include "gen/compiler/emit/constants.h"
#include "gen/compiler/emit/prune.h"

static c_token *skip_comments(c_token *token) {
  while (token->kind == TOKEN_COMMENT) token++;
  return token;
}

static c_token *statement_end(c_token *first);

/* The `else` that follows a statement, or NULL. */
static c_token *else_after(c_token *end) {
  return token_is(skip_comments(end), "else") ? skip_comments(end) : NULL;
}

/* The token after the statement that begins here, or NULL if a macro or a directive hides it. */
static c_token *statement_end(c_token *first) {
  first = skip_comments(first);
  if (token_is_sign(first, "{")) return token_skip(first);
  for (c_token *token = first; token->kind != TOKEN_END; token = token_skip(token)) {
    if (token_is_sign(token, ";")) return token + 1;
    if (token->kind == TOKEN_DIRECTIVE || token_is_sign(token, "}")) return NULL;
    if (token_is(token, "for") || token_is(token, "while") || token_is(token, "switch"))
      return statement_end(token_skip(token + 1));
    if (token_is(token, "do") || token_is(token, "if")) {
      bool is_loop = token_is(token, "do");
      c_token *end = statement_end(is_loop ? token + 1 : token_skip(token + 1));
      if (!end || is_loop) return end ? statement_end(end) : NULL;
      return else_after(end) ? statement_end(else_after(end) + 1) : end;
    }
    bool is_call =
        token->kind == TOKEN_NAME && !token_is(token, "return") && token_is_sign(token + 1, "(");
    if (is_call && token_is_sign(token_skip(token + 1), "{")) return NULL;
  }
  return NULL;
}

/* Whether these statements can be entered only from above, and hold no directive. */
static bool is_self_contained(const c_token *first, const c_token *end) {
  bool has_switch = false;
  for (const c_token *token = first; token < end; token++) {
    has_switch |= token_is(token, "switch");
    bool is_case = token_is(token, "case") || token_is(token, "default");
    bool is_label = token->kind == TOKEN_NAME && token->line_breaks && !is_case &&
                    token_is_sign(token + 1, ":") && token[1].spaces == 0;
    if (token->kind == TOKEN_DIRECTIVE || is_label || (is_case && !has_switch)) return false;
  }
  return true;
}

/* Of the tokens from `first` to `end`, keeps those from `kept` to `kept_end`, in their place. */
static void keep_only(c_token *first, c_token *end, c_token *kept, c_token *kept_end) {
  tokens_drop(first, kept);
  tokens_drop(kept_end, end);
  int shift = kept->line_breaks && first->line_breaks ? kept->spaces - first->spaces : 0;
  for (c_token *token = kept; token < kept_end; token++)
    if (token->line_breaks && token->spaces >= shift) token->spaces -= shift;
  kept->line_breaks = first->line_breaks;
  kept->spaces = first->spaces;
}

static c_token *token_before(c_token *token) {
  do token--;
  while (token->is_dropped || token->kind == TOKEN_COMMENT);
  return token;
}

static void drop_rest_of_block(c_token *first) {
  c_token *end = first;
  while (end->kind != TOKEN_END && !token_is_sign(end, "}")) end = token_skip(end);
  if (is_self_contained(first, end)) tokens_drop(first, end);
}

static void fold_if(const constant_table *table, c_token *keyword) {
  if (!may_begin_constant(table, keyword + 1)) return;
  c_token *then = token_skip(keyword + 1);
  constant condition = constant_of_expression(table, keyword + 1, then);
  c_token *then_end = condition.is_known ? statement_end(then) : NULL;
  if (!then_end || skip_comments(then_end)->kind == TOKEN_DIRECTIVE) return;
  c_token *otherwise = else_after(then_end);
  c_token *end = otherwise ? statement_end(otherwise + 1) : then_end;
  if (!end || !is_self_contained(keyword, end)) return;

  c_token *before = token_before(keyword);
  bool is_in_block = token_is_sign(before, ";{}");
  if (condition.value || otherwise) {
    c_token *kept = skip_comments(condition.value ? then : otherwise + 1);
    keep_only(keyword, end, kept, condition.value ? then_end : end);
    if (is_in_block && token_is(kept, "return")) drop_rest_of_block(end);
  } else if (is_in_block || token_is(before, "else")) {
    tokens_drop(is_in_block ? before + 1 : before, end);
  }
}

/* The value is converted to one type whichever operand gives it, so dropping the other is safe. */
static void fold_choice(const constant_table *table, c_token *first) {
  if (!may_begin_constant(table, first)) return;
  c_token *end = first;
  while (end->kind != TOKEN_END && !token_is_sign(end, ";,)}")) end = token_skip(end);
  const c_token *question, *colon;
  if (!token_is_sign(end, ";") || !split_conditional(&question, &colon, first, end)) return;
  constant condition = constant_of_expression(table, first, question);
  if (!condition.is_known || !is_self_contained(first, end)) return;
  c_token *middle = first + (colon - first);
  if (condition.value)
    keep_only(first, end, first + (question - first) + 1, middle);
  else
    keep_only(first, end, middle + 1, end);
}

void prune_branches(token_list *list, bool is_for_tcc) {
  constant_table table;
  constant_table_init(&table, list, is_for_tcc);
  int conditionals = 0, braces = 0;
  for (c_token *token = list->items; token->kind != TOKEN_END; token++) {
    if (token->is_dropped) continue;
    if (token->kind == TOKEN_DIRECTIVE) {
      directive_kind kind = token_directive(token);
      conditionals += (kind == DIRECTIVE_IF) - (kind == DIRECTIVE_ENDIF);
      constant_table_note_macro(&table, token, conditionals == 0);
      token = token_next_line(token) - 1;
    } else if (token_is_sign(token, "{}")) {
      braces += token->text[0] == '{' ? 1 : -1;
    } else if (braces == 0) {
      const c_token *brace = token_is(token, "enum") ? token + 1 : NULL;
      if (brace && brace->kind == TOKEN_NAME) brace++;
      if (brace && token_is_sign(brace, "{") && conditionals == 0)
        constant_table_note_enumerators(&table, brace);
    } else if (token_is(token, "if")) {
      fold_if(&table, token);
    } else if ((token_is(token, "return") || token_is_sign(token, "=")) && !token[1].is_dropped) {
      fold_choice(&table, token + 1);
    }
  }
  constant_table_clear(&table);
  token_list_compact(list);
}
