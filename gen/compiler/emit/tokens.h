/* Generated C as a list of tokens, which the pruner edits and then prints again. The list borrows
   its text, and owns the rest. */
#pragma once

#include "runtime/buffer.h"
#include "runtime/key_table.h"

typedef enum {
  TOKEN_NAME,
  TOKEN_NUMBER,
  TOKEN_SIGN,      /* an operator or a bracket */
  TOKEN_DIRECTIVE, /* the # that begins one */
  TOKEN_COMMENT,   /* one that begins a line; any other is part of the token before it */
  TOKEN_DATA,      /* a string, a character, or a long run of a table's entries */
  TOKEN_END,
} c_token_kind;

typedef struct {
  const char *text;
  uint32_t length;
  uint32_t extent; /* the length, with any comment or line continuation that follows */
  uint32_t name;   /* equal names have equal numbers, which count from 0 */
  uint16_t spaces; /* before it, after the line breaks */
  uint8_t kind;
  uint8_t line_breaks; /* before it: 0, 1, or 2 for a blank line */
  bool is_dropped;
} c_token;

typedef struct {
  c_token *items; /* followed by a TOKEN_END */
  size_t count, capacity;
  key_table names;
} token_list;

void token_list_init(token_list *list, const char *text);
void token_list_clear(token_list *list);

/* The number of this name, or KEY_ABSENT if the text never had it. */
size_t token_list_name(const token_list *list, const char *name);

/* Removes the tokens that have been dropped. */
void token_list_compact(token_list *list);

void tokens_drop(c_token *first, const c_token *end);
void tokens_print(buffer *out, const c_token *first, const c_token *end);

static inline bool token_is(const c_token *token, const char *text) {
  return token->text[0] == text[0] && token->length == strlen(text) &&
         memcmp(token->text, text, token->length) == 0;
}

/* Whether the token is one of the single characters in `signs`. */
static inline bool token_is_sign(const c_token *token, const char *signs) {
  if (token->kind != TOKEN_SIGN || token->length != 1) return false;
  while (*signs && *signs != token->text[0]) signs++;
  return *signs != '\0';
}

/* The token after this one, or after the whole group if this one opens a bracket. */
c_token *token_skip(const c_token *token);

/* The first token of the next line. */
c_token *token_next_line(const c_token *token);

typedef enum {
  DIRECTIVE_NONE,
  DIRECTIVE_IF, /* and #ifdef and #ifndef */
  DIRECTIVE_ELIF,
  DIRECTIVE_ELSE,
  DIRECTIVE_ENDIF,
  DIRECTIVE_DEFINE,
  DIRECTIVE_UNDEF,
  DIRECTIVE_INCLUDE,
  DIRECTIVE_OTHER,
} directive_kind;

directive_kind token_directive(const c_token *token);
