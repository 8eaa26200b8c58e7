#include "gen/compiler/emit/tokens.h"

enum { SHORTEST_RUN = 32, LONGEST_RUN = 1 << 24 };

static bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

static bool is_in_name(char c) {
  return is_digit(c) || c == '_' || ((c | ' ') >= 'a' && (c | ' ') <= 'z');
}

static const char *comment_end(const char *at) {
  if (at[1] == '/') return at + strcspn(at, "\n");
  const char *end = strstr(at + 2, "*/");
  return end ? end + 2 : at + strlen(at);
}

static bool begins_comment(const char *at) {
  return at[0] == '/' && (at[1] == '*' || at[1] == '/');
}

static const char *literal_end(const char *at) {
  char quote = *at++;
  for (; *at && *at != quote && *at != '\n'; at++)
    if (*at == '\\' && at[1]) at++;
  return *at == quote ? at + 1 : at;
}

static const char *number_end(const char *at) {
  while (is_in_name(*at) || *at == '.' || ((*at == '-' || *at == '+') && (at[-1] | ' ') == 'e'))
    at++;
  return at;
}

static const char *sign_end(const char *at) {
  bool is_doubled = at[0] == at[1] && strchr("&|<>+-#", at[0]);
  if (is_doubled) return at + 2 + (at[2] == '=' && strchr("<>", at[0]));
  bool assigns_or_compares = at[1] == '=' && strchr("+-*/%&|^<>=!", at[0]);
  return at + 1 + (assigns_or_compares || (at[0] == '-' && at[1] == '>'));
}

/* A table may have millions of entries, so a run of them makes one token. It ends at a comma
   outside all of its own braces. Returns NULL if there is no long run here. */
static const char *entries_end(const char *start) {
  const char *end = start;
  int depth = 0;
  for (const char *at = start; depth >= 0 && at - start < LONGEST_RUN; at++) {
    if (is_digit(*at) || *at == ' ' || *at == '-' || *at == '\n') continue;
    if (*at == ',' && depth == 0) end = at + 1;
    if (*at == '{' || *at == '}')
      depth += *at == '{' ? 1 : -1;
    else if (*at != ',' && (*at != 'u' || !is_digit(at[-1])))
      break;
  }
  return end - start >= SHORTEST_RUN ? end : NULL;
}

/* Sets the kind of the token that starts at its text, and returns its end. */
static const char *scan_token(c_token *token, const c_token *previous) {
  const char *at = token->text;
  bool may_be_entry = (is_digit(*at) || *at == '{') && previous && token_is_sign(previous, "{,");
  const char *run = may_be_entry ? entries_end(at) : NULL;
  token->kind = TOKEN_DATA;
  if (run) return run;
  if (*at == '"' || *at == '\'') return literal_end(at);
  if (is_digit(*at)) {
    token->kind = TOKEN_NUMBER;
    return number_end(at);
  }
  if (is_in_name(*at)) {
    token->kind = TOKEN_NAME;
    while (is_in_name(*at)) at++;
    return at;
  }
  if (begins_comment(at)) {
    token->kind = TOKEN_COMMENT;
    return comment_end(at);
  }
  token->kind = *at == '#' && (token->line_breaks || !previous) ? TOKEN_DIRECTIVE : TOKEN_SIGN;
  return sign_end(at);
}

static const char *skip_trailers(const char *end) {
  for (const char *at = end;; at = end) {
    while (*at == ' ') at++;
    if (begins_comment(at))
      end = comment_end(at);
    else if (at[0] == '\\' && at[1] == '\n')
      end = at + 2;
    else
      return end;
  }
}

static const char *skip_space(c_token *token, const char *at) {
  const char *line = at;
  unsigned breaks = 0;
  for (; *at == ' ' || *at == '\n' || *at == '\t'; at++) {
    if (*at != '\n') continue;
    line = at + 1;
    breaks++;
  }
  token->spaces = at - line < UINT8_MAX ? (uint8_t)(at - line) : UINT8_MAX;
  token->line_breaks = breaks < 2 ? breaks : 2;
  return at;
}

static uint32_t name_hash(const char *text, size_t length) {
  uint32_t hash = 0;
  for (size_t i = 0; i < length; i++) hash = 31 * hash + (unsigned char)text[i];
  return (uint32_t)(hash * UINT64_C(0x9e3779b97f4a7c15) >> 32);
}

static bool is_spelled(const name_spelling *name, const char *text, size_t length) {
  return name->length == length && memcmp(name->text, text, length) == 0;
}

static size_t place_of_name(const token_list *list, uint32_t hash, const char *text,
                            size_t length) {
  size_t at;
  HASH_TABLE_FIND(at, list->numbers, hash,
                  is_spelled(&list->names[NUMBER_IN(list->numbers, at) - 1], text, length));
  return at;
}

static uint32_t number_name(token_list *list, const c_token *token) {
  uint32_t hash = name_hash(token->text, token->length);
  size_t at = place_of_name(list, hash, token->text, token->length);
  if (NUMBER_IN(list->numbers, at)) return NUMBER_IN(list->numbers, at) - 1;
  list->names = grow(list->names, &list->name_capacity, list->name_count + 1, sizeof *list->names);
  list->names[list->name_count] = (name_spelling){token->text, token->length};
  hash_table_add(&list->numbers, at, hash);
  return (uint32_t)list->name_count++;
}

void token_list_init(token_list *list, const char *text) {
  enum { USUAL_TOKENS = 1 << 16, USUAL_NAMES = 1 << 11 };
  *list =
      (token_list){.items = allocate(USUAL_TOKENS, sizeof *list->items), .capacity = USUAL_TOKENS};
  hash_table_init(&list->numbers, (size_t)2 * USUAL_NAMES, 1);
  for (;; list->count++) {
    list->items = grow(list->items, &list->capacity, list->count + 1, sizeof *list->items);
    c_token token = {.kind = TOKEN_END};
    token.text = skip_space(&token, text);
    if (*token.text) {
      const char *end = scan_token(&token, list->count ? &list->items[list->count - 1] : NULL);
      text = skip_trailers(end);
      token.length = (uint32_t)(end - token.text);
      token.extent = (uint32_t)(text - token.text);
    }
    if (token.kind == TOKEN_SIGN && token.length == 1) token.sign = token.text[0];
    if (token.kind == TOKEN_NAME) token.name = number_name(list, &token);
    list->items[list->count] = token;
    if (token.kind == TOKEN_END) return;
  }
}

void token_list_clear(token_list *list) {
  free(list->items);
  free(list->names);
  hash_table_clear(&list->numbers);
}

size_t token_list_name(const token_list *list, const char *name) {
  size_t at = place_of_name(list, name_hash(name, strlen(name)), name, strlen(name));
  return NUMBER_IN(list->numbers, at) ? NUMBER_IN(list->numbers, at) - 1 : NO_SUCH_NAME;
}

/* A blank line before what was dropped still separates what is left. */
void token_list_compact(token_list *list) {
  size_t kept = 0;
  for (size_t i = 0; i <= list->count; i++) {
    size_t run = i;
    while (i <= list->count && !list->items[i].is_dropped) i++;
    memmove(list->items + kept, list->items + run, (i - run) * sizeof *list->items);
    kept += i - run;
    if (i > list->count) break;
    c_token token = list->items[i];
    while (list->items[i + 1].is_dropped) i++;
    c_token *next = &list->items[i + 1];
    if (next->line_breaks && token.line_breaks == 2 && !token_is_sign(next, "}"))
      next->line_breaks = 2;
  }
  list->count = kept - 1;
}

void tokens_drop(c_token *first, const c_token *end) {
  for (; first < end; first++) first->is_dropped = true;
}

void tokens_print(buffer *out, const c_token *first, const c_token *end) {
  for (const c_token *token = first; token < end; token++) {
    size_t breaks = out->length ? token->line_breaks : 0, gap = breaks + token->spaces;
    char *at = buffer_reserve(out, gap + token->extent);
    for (size_t i = 0; i < gap; i++) at[i] = i < breaks ? '\n' : ' ';
    memcpy(at + gap, token->text, token->extent);
    out->length += gap + token->extent;
  }
  buffer_string(out);
}

c_token *token_skip(const c_token *token) {
  static const signed char NESTING[256] = {
      ['('] = 1, ['['] = 1, ['{'] = 1, [')'] = -1, [']'] = -1, ['}'] = -1};
  for (int depth = 0; token->kind != TOKEN_END;) {
    depth += NESTING[(unsigned char)token->sign];
    token++;
    if (depth <= 0) break;
  }
  return (c_token *)token;
}

c_token *token_next_line(const c_token *token) {
  do token++;
  while (token->kind != TOKEN_END && !token->line_breaks);
  return (c_token *)token;
}

directive_kind directive_named(const c_token *word) {
  static const struct {
    const char *word;
    directive_kind kind;
  } WORDS[] = {
      {"define", DIRECTIVE_DEFINE}, {"include", DIRECTIVE_INCLUDE}, {"if", DIRECTIVE_IF},
      {"ifdef", DIRECTIVE_IF},      {"ifndef", DIRECTIVE_IF},       {"elif", DIRECTIVE_ELIF},
      {"else", DIRECTIVE_ELSE},     {"endif", DIRECTIVE_ENDIF},     {"undef", DIRECTIVE_UNDEF}};
  for (size_t i = 0; i < sizeof WORDS / sizeof *WORDS; i++)
    if (token_is(word, WORDS[i].word)) return WORDS[i].kind;
  return DIRECTIVE_OTHER;
}
