#include "gen/io/read/lexer.h"

#include "gen/io/read/spelling.h"
#include "gen/io/read/unicode.h"

static const char abbreviated[] = "the dots stand for entries that are left out; give all of them";

static bool starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

bool is_one_of(const char *word, size_t length, const char *list) {
  while (*list) {
    size_t item = strcspn(list, " ");
    if (item == length && memcmp(list, word, length) == 0) return true;
    list += item + (list[item] == ' ');
  }
  return false;
}

static void move(lexer *scan, size_t count) {
  for (; count > 0; count--, scan->at++) {
    if (*scan->at == '\n') {
      scan->where.line += scan->where.line > 0;
      scan->where.column = 1;
    } else {
      scan->where.column += starts_character(*scan->at);
    }
  }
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
  if (*at == '#' || (*at == '%' && scan->syntax != SYNTAX_LINE)) {
    bool is_remainder = *at == '%' && scan->syntax == SYNTAX_DOCUMENT && !scan->token.after_space &&
                        is_digit(at[1]) && scan->previous_kind != TOKEN_END;
    return is_remainder ? 0 : strcspn(at, "\n");
  }
  if (scan->syntax != SYNTAX_DOCUMENT || (*at != '/' && *at != '(')) return 0;
  if (at[0] == '/' && at[1] == '/' && !is_julia_quotient(scan)) return strcspn(at, "\n");
  const char *end = at[1] == '*' ? strstr(at + 2, *at == '/' ? "*/" : "*)") : NULL;
  return end ? (size_t)(end + 2 - at) : 0;
}

static void skip_blanks(lexer *scan) {
  lexer_token *token = &scan->token;
  for (;;) {
    const char *at = scan->at;
    if (is_digit(*at) || *at == ',') return;
    if (scan->syntax != SYNTAX_LATEX && at[0] == '\\' && at[1] == '\n') {
      move(scan, 2);
      continue;
    }
    size_t length = *at == ' ' || *at == '\t' || *at == '\n';
    if (!length && scan->syntax == SYNTAX_DOCUMENT && scan->where.column == 1)
      length = prompt_length(at);
    if (!length && scan->syntax != SYNTAX_LINE && scan->where.column == 1)
      length = wrapping_length(at);
    if (!length) length = comment_length(scan);
    if (!length && scan->syntax == SYNTAX_LATEX) length = latex_layout_length(at);
    if (!length) return;
    token->after_space = true;
    token->after_newline |= memchr(at, '\n', length) != NULL;
    move(scan, length);
  }
}

/* GAP breaks a long number with a backslash at the end of the line. */
static const char *skip_digits(const char *at) {
  while (is_digit(*at) || (at[0] == '\\' && at[1] == '\n' && is_digit(at[2])))
    at += is_digit(*at) ? 1 : 2;
  return at;
}

/* 2E1 is twice the generator E1, and 2e1, 2.0E1 and 2E+1 are twenty. */
static size_t number_length(const char *start) {
  const char *at = skip_digits(start);
  bool has_point = at[0] == '.' && at[1] != '.';
  if (has_point) at = skip_digits(at + 1);
  if (*at == 'e' || *at == 'E') {
    bool has_sign = at[1] == '+' || at[1] == '-';
    if (is_digit(at[1 + has_sign]) && (*at == 'e' || has_sign || has_point))
      at = skip_digits(at + 1 + has_sign);
  }
  return (size_t)(at - start);
}

static void set_token(lexer_token *token, int kind, size_t length) {
  token->kind = kind;
  token->length = length;
}

static void set_problem(lexer_token *token, const char *problem) {
  set_token(token, TOKEN_BAD, 1);
  token->problem = problem;
}

static void read_string(lexer_token *token) {
  const char *at = token->start + 1;
  for (; *at && *at != '\n' && *at != *token->start; at++) at += at[0] == '\\' && at[1];
  if (*at == *token->start)
    set_token(token, TOKEN_STRING, (size_t)(at + 1 - token->start));
  else
    set_problem(token, "this quotation mark is never closed");
}

static void read_symbol(const lexer *scan, lexer_token *token) {
  static const struct {
    const char *spelling;
    int kind;
  } symbols[] = {{":=", TOKEN_ASSIGN}, {"==", '='}, {"**", '^'}, {"//", '/'},
                 {"..", TOKEN_DOTS},   {"×", '*'},  {"·", '*'},  {"⋅", '*'}};
  const char *at = token->start;
  if (starts_with(at, "...") || starts_with(at, "…") || starts_with(at, "⋮") ||
      starts_with(at, "⋯")) {
    set_problem(token, abbreviated);
    return;
  }
  if (scan->syntax == SYNTAX_DOCUMENT && (starts_with(at, "/*") || starts_with(at, "(*"))) {
    set_problem(token, "this comment is never closed");
    return;
  }
  if (scan->syntax == SYNTAX_DOCUMENT && starts_with(at, "<-")) {
    set_token(token, TOKEN_ASSIGN, 2);
    return;
  }
  for (size_t i = 0; i < sizeof symbols / sizeof *symbols; i++) {
    if (!starts_with(at, symbols[i].spelling)) continue;
    set_token(token, symbols[i].kind, strlen(symbols[i].spelling));
    return;
  }
  size_t length = 1;
  while (!starts_character(at[length])) length++;
  set_token(token, strchr("+-*/^=:.<>()[]{}!", *at) ? *at : TOKEN_BAD, length);
}

/* Characters that begin no longer token. */
static bool stands_alone(char c) {
  return c == '\0' || c == ',' || c == ';' || c == '[' || c == ']' || c == ')' || c == '^' ||
         c == '+' || c == '-';
}

static void read_token(const lexer *scan, lexer_token *token) {
  const char *at = token->start;
  bool is_latex = scan->syntax == SYNTAX_LATEX;
  if (stands_alone(*at) || (*at == '(' && at[1] != '*')) {
    set_token(token, *at, *at != '\0');
  } else if (is_digit(*at) || (*at == '.' && is_digit(at[1]))) {
    set_token(token, TOKEN_NUMBER, number_length(at));
  } else if (*at == '.' && scan->syntax == SYNTAX_DOCUMENT && token->after_space &&
             strchr(" \t\n", at[1])) {
    set_token(token, TOKEN_NUMBER, 1); /* GAP displays zero as a dot */
  } else if (scan->syntax == SYNTAX_DOCUMENT && starts_with(at, "\\[") && !is_letter(at[2])) {
    set_token(token, '[', 2); /* Magma's literal sequence of integers */
  } else if (*at == '"' || *at == '\'') {
    read_string(token);
  } else if (*at == '_' && scan->previous_kind == ']' && !token->after_space) {
    set_token(token, '_', 1);
  } else if ((token->length = latex_symbol(&token->kind, at, is_latex)) > 0) {
    if (token->kind == TOKEN_BAD) token->problem = abbreviated;
  } else if ((token->length = spell_name(NULL, at, is_latex)) > 0) {
    token->kind = TOKEN_NAME;
  } else {
    read_symbol(scan, token);
  }
}

static void read_next(lexer *scan, bool after_newline) {
  scan->previous_kind = scan->token.kind;
  scan->token = (lexer_token){.after_space = after_newline, .after_newline = after_newline};
  skip_blanks(scan);
  scan->token.start = scan->at;
  scan->token.where = scan->where;
  read_token(scan, &scan->token);
  move(scan, scan->token.length);
}

void lexer_init(lexer *scan, const char *string, place start, lexer_syntax syntax) {
  *scan = (lexer){.at = string, .where = start, .syntax = syntax};
  if (!start.column) scan->where.column = 1;
  read_next(scan, true);
}

void lexer_advance(lexer *scan) {
  read_next(scan, false);
}

int lexer_peek(const lexer *scan) {
  lexer ahead = *scan;
  lexer_advance(&ahead);
  return ahead.token.kind;
}

void lexer_skip_to(lexer *scan, const char *position) {
  scan->at = scan->token.start;
  scan->where = scan->token.where;
  move(scan, (size_t)(position - scan->at));
  scan->token.kind = TOKEN_END;
  read_next(scan, true);
}

void lexer_pass(lexer *scan, size_t length) {
  scan->at = scan->token.start + length;
  scan->where.line = scan->token.where.line;
  scan->where.column = scan->token.where.column + length;
  read_next(scan, false);
}

void lexer_skip_line(lexer *scan) {
  lexer_skip_to(scan, scan->token.start + strcspn(scan->token.start, "\n"));
}

bool lexer_is_name(const lexer *scan, const char *name) {
  return scan->token.kind == TOKEN_NAME && scan->token.length == strlen(name) &&
         memcmp(scan->token.start, name, scan->token.length) == 0;
}

const char *lexer_text(const lexer *scan, arena *memory) {
  const lexer_token *token = &scan->token;
  if (token->kind == TOKEN_NAME) {
    buffer name = {0};
    spell_name(&name, token->start, scan->syntax == SYNTAX_LATEX);
    char *text = memcpy(arena_allocate(memory, name.length + 1, 1), name.data, name.length);
    buffer_clear(&name);
    return text;
  }
  if (token->length == 1 && *token->start == '.') return "0";
  size_t quote = token->kind == TOKEN_STRING, length = 0;
  char *text = arena_allocate(memory, token->length + 1, 1);
  for (const char *c = token->start + quote; c < token->start + token->length - quote; c++) {
    bool is_escape = *c == '\\' && strchr("\n\\/\"'", c[1]);
    c += is_escape;
    if (*c != '\n') text[length++] = *c;
  }
  return text;
}

bool lexer_fail(const lexer *scan, const char *expected, context *ctx) {
  const lexer_token *token = &scan->token;
  if (token->problem) return fail_at(ctx, token->where, "%s", token->problem);
  if (token->kind == TOKEN_END)
    return fail_at(ctx, token->where, "expected %s, but the input ends", expected);
  return fail_at(ctx, token->where, "expected %s, but found '%.*s'", expected,
                 utf8_prefix(token->start, token->length, 40), token->start);
}
