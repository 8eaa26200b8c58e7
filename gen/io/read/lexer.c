#include "gen/io/read/lexer.h"

#include "gen/io/read/spelling.h"

static const char abbreviated[] = "the dots stand for entries that are left out; give all of them";

static bool starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

size_t prompt_length(const char *line) {
  static const char *const prompts[] = {"gap>", "sage:", "julia>", "....:", ">>>", ">>", ">", "? "};
  for (size_t i = 0; i < sizeof prompts / sizeof *prompts; i++)
    if (starts_with(line, prompts[i])) return strlen(prompts[i]);
  size_t number = starts_with(line, "octave:") ? 7 + strspn(line + 7, "0123456789") : 0;
  if (number && line[number] == '>') return number + 1;
  if (starts_with(line, "... ") && line[3 + strspn(line + 3, " ")] == '[') return 3;
  if (!starts_with(line, "In[") && !starts_with(line, "In [") && !starts_with(line, "Out["))
    return 0;
  size_t length = strcspn(line, ":=\n");
  return line[length] == ':' || line[length] == '=' ? length + strspn(line + length, ":=") : 0;
}

/* The fence of a Markdown block, and the line with which Excel names its separator. */
static size_t wrapping_length(const char *at) {
  size_t length = starts_with(at, "```") || starts_with(at, "sep=") ? strcspn(at, "\n") : 0;
  return length && (*at == '`' || (length == 5 && strchr(",;\t", at[4]))) ? length : 0;
}

/* Julia's 1//2 is no comment. */
static bool is_julia_quotient(const lexer *scan) {
  bool follows_value = scan->previous_kind == TOKEN_NUMBER || scan->previous_kind == ')';
  return follows_value && !scan->token.after_space && (is_digit(scan->at[2]) || scan->at[2] == '(');
}

/* 0 if no comment starts here, or if it never ends. */
static size_t comment_length(const lexer *scan) {
  const char *at = scan->at;
  if (*at == '#' || (*at == '%' && syntax_of(scan) != SYNTAX_VALUE)) {
    bool is_remainder = *at == '%' && syntax_of(scan) == SYNTAX_DOCUMENT &&
                        !scan->token.after_space && is_digit(at[1]) &&
                        scan->previous_kind != TOKEN_END;
    return is_remainder ? 0 : strcspn(at, "\n");
  }
  if (syntax_of(scan) != SYNTAX_DOCUMENT || (*at != '/' && *at != '(')) return 0;
  if (at[0] == '/' && at[1] == '/' && !is_julia_quotient(scan)) return strcspn(at, "\n");
  const char *end = at[1] == '*' ? strstr(at + 2, *at == '/' ? "*/" : "*)") : NULL;
  return end ? (size_t)(end + 2 - at) : 0;
}

static void skip_blanks(lexer *scan) {
  lexer_token *token = &scan->token;
  for (;;) {
    const char *at = scan->at;
    if (is_digit(*at) || *at == ',') return;
    if (syntax_of(scan) != SYNTAX_LATEX && at[0] == '\\' && at[1] == '\n') {
      lexer_move(scan, 2);
      continue;
    }
    size_t length = *at == ' ' || *at == '\t' || *at == '\n';
    if (!length && syntax_of(scan) == SYNTAX_DOCUMENT && scan->where.column == 1)
      length = prompt_length(at);
    if (!length && syntax_of(scan) != SYNTAX_VALUE && scan->where.column == 1)
      length = wrapping_length(at);
    if (!length) length = comment_length(scan);
    if (!length && syntax_of(scan) == SYNTAX_LATEX) length = latex_layout_length(at);
    if (!length) return;
    token->after_space = true;
    token->after_newline |= memchr(at, '\n', length) != NULL;
    lexer_move(scan, length);
  }
}

static bool set_token(lexer_token *token, int kind, size_t length) {
  token->kind = kind;
  token->length = length;
  token->is_plain = false;
  return true;
}

static bool set_problem(lexer_token *token, const char *problem) {
  token->problem = problem;
  return set_token(token, TOKEN_BAD, 1);
}

static bool read_string(lexer_token *token) {
  const char *at = token->start + 1;
  for (; *at && *at != '\n' && *at != *token->start; at++) at += at[0] == '\\' && at[1];
  if (*at != *token->start) return set_problem(token, "this quotation mark is never closed");
  return set_token(token, TOKEN_STRING, (size_t)(at + 1 - token->start));
}

static bool read_document_token(lexer_token *token) {
  const char *at = token->start;
  if (*at == '.' && token->after_space && strchr(" \t\n", at[1]))
    return set_token(token, TOKEN_NUMBER, 1); /* GAP displays zero as a dot */
  if (starts_with(at, "\\[") && !is_letter(at[2]))
    return set_token(token, '[', 2); /* Magma's literal sequence of integers */
  if (starts_with(at, "/*") || starts_with(at, "(*"))
    return set_problem(token, "this comment is never closed");
  return starts_with(at, "<-") && set_token(token, TOKEN_ASSIGN, 2);
}

static bool read_token(lexer *scan) {
  lexer_token *token = &scan->token;
  const char *at = token->start;
  bool is_latex = syntax_of(scan) == SYNTAX_LATEX;
  if ((is_letter(*at) && !is_latex) || *at == '*' || (*at == '(' && at[1] != '*')) return false;
  if (syntax_of(scan) == SYNTAX_DOCUMENT && read_document_token(token)) return true;
  if (*at == '"' || *at == '\'') return read_string(token);
  int kind;
  size_t length = latex_symbol(&kind, at, is_latex);
  if (length > 0)
    return kind == TOKEN_BAD ? set_problem(token, abbreviated) : set_token(token, kind, length);
  length = scan->dialect->spell_name(NULL, at);
  if (length > 0 && (*at != '_' || scan->previous_kind != ']'))
    return set_token(token, TOKEN_NAME, length);
  if (is_latex && *at == '_' && scan->previous_kind != ']') return set_token(token, TOKEN_BAD, 1);
  if (starts_with(at, "...") || starts_with(at, "…") || starts_with(at, "⋮") ||
      starts_with(at, "⋯"))
    return set_problem(token, abbreviated);
  if (starts_with(at, ":=")) return set_token(token, TOKEN_ASSIGN, 2);
  if (starts_with(at, "==")) return set_token(token, '=', 2);
  return starts_with(at, "..") && set_token(token, TOKEN_DOTS, 2);
}

const lexer_dialect lexer_dialects[] = {
    [SYNTAX_VALUE] = {skip_blanks, read_token, spell_plain_name},
    [SYNTAX_DOCUMENT] = {skip_blanks, read_token, spell_plain_name},
    [SYNTAX_LATEX] = {skip_blanks, read_token, spell_latex_name},
};

void lexer_init(lexer *scan, const char *string, place start, lexer_syntax syntax) {
  lexer_start(scan, string, start, &lexer_dialects[syntax]);
}

int lexer_peek(const lexer *scan) {
  lexer ahead = *scan;
  lexer_advance(&ahead);
  return ahead.token.kind;
}

void lexer_skip_to(lexer *scan, const char *position) {
  scan->at = scan->token.start;
  scan->where = scan->token.where;
  lexer_move(scan, (size_t)(position - scan->at));
  scan->previous_kind = TOKEN_END;
  scan->token.after_space = scan->token.after_newline = true;
  lexer_read(scan);
}

void lexer_pass(lexer *scan, size_t length) {
  scan->at = scan->token.start + length;
  scan->where.line = scan->token.where.line;
  scan->where.column = scan->token.where.column + length;
  lexer_advance(scan);
}

void lexer_skip_line(lexer *scan) {
  lexer_skip_to(scan, scan->token.start + strcspn(scan->token.start, "\n"));
}

bool lexer_is_name(const lexer *scan, const char *name) {
  return scan->token.kind == TOKEN_NAME && scan->token.length == strlen(name) &&
         memcmp(scan->token.start, name, scan->token.length) == 0;
}

const char *lexer_string(const lexer *scan, arena *memory) {
  const lexer_token *token = &scan->token;
  size_t length = 0;
  char *text = arena_allocate(memory, token->length, 1);
  for (const char *c = token->start + 1; c < token->start + token->length - 1; c++) {
    bool is_escape = *c == '\\' && strchr("\n\\/\"'", c[1]);
    c += is_escape;
    if (*c != '\n') text[length++] = *c;
  }
  return text;
}
