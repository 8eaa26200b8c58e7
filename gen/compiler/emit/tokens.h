/* Generated C as a list of tokens, which the pruner edits and then prints again. The list borrows
   its text, and owns the rest. */
#pragma once

#include <stdbool.h>

#include "runtime/buffer.h"
#include "runtime/hash_table.h"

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
  uint8_t spaces;  /* before it, after the line breaks */
  char sign;       /* the character of a TOKEN_SIGN that has only one, and otherwise 0 */
  unsigned kind : 3;
  unsigned line_breaks : 2; /* before it: 0, 1, or 2 for a blank line */
  bool is_dropped : 1;
} c_token;

typedef struct {
  const char *text;
  size_t length;
} name_spelling;

typedef struct {
  c_token *items; /* followed by a TOKEN_END */
  size_t count, capacity;
  name_spelling *names;
  size_t name_count, name_capacity;
  hash_table numbers; /* of the names */
} token_list;

void token_list_init(token_list *list, const char *text);
void token_list_clear(token_list *list);

#define NO_SUCH_NAME SIZE_MAX

/* The number of this name, or NO_SUCH_NAME if the text never had it. */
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
  return token->sign && (token->sign == signs[0] || (signs[1] && strchr(signs + 1, token->sign)));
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

directive_kind directive_named(const c_token *word);

static inline directive_kind token_directive(const c_token *token) {
  return token->kind == TOKEN_DIRECTIVE ? directive_named(token + 1) : DIRECTIVE_NONE;
}
