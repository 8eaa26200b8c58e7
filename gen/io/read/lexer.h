/* What the syntaxes that gen/io/read knows add to the tokens of runtime/expression/lexer.h. */
#pragma once

#include "gen/base/context.h"
#include "runtime/expression/lexer.h"

/* LaTeX's & is ',' and its \\ is ';'. */
enum {
  TOKEN_STRING = TOKEN_OF_DIALECT,
  TOKEN_ASSIGN,      /* := */
  TOKEN_DOTS,        /* .. */
  TOKEN_BEGIN_ARRAY, /* \begin{pmatrix} and the like */
  TOKEN_END_ARRAY,
};

typedef enum {
  SYNTAX_VALUE,    /* one value, such as an option's, in which only # starts a comment */
  SYNTAX_DOCUMENT, /* also the comments and prompts of other systems */
  SYNTAX_LATEX,
} lexer_syntax;

extern const lexer_dialect lexer_dialects[SYNTAX_LATEX + 1];

static inline lexer_syntax syntax_of(const lexer *scan) {
  return (lexer_syntax)(scan->dialect - lexer_dialects);
}

/* Reads the first token. */
void lexer_init(lexer *scan, const char *string, place start, lexer_syntax syntax);

/* The kind of the token after the current one. */
int lexer_peek(const lexer *scan);

/* Moves to the first token at or after a later position, or on a later line. */
void lexer_skip_to(lexer *scan, const char *position);
void lexer_skip_line(lexer *scan);

/* Moves past this many ASCII characters of one line, as if they were the current token. */
void lexer_pass(lexer *scan, size_t length);

bool lexer_is_name(const lexer *scan, const char *name);

/* The current string, without its quotes and escapes. */
const char *lexer_string(const lexer *scan, arena *memory);

/* The length of what a terminal shows at the start of this line, such as gap> or Out[1]=. */
size_t prompt_length(const char *line);
