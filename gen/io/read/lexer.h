/* The tokens of every syntax that gen/io/read knows. A lexer owns nothing, so a copy looks ahead.
 */
#pragma once

#include "gen/base/context.h"
#include "runtime/arena.h"

/* A token of one character has that character as its kind. LaTeX's & is ',' and its \\ is ';'. */
enum {
  TOKEN_END = 0,
  TOKEN_NUMBER = 256,
  TOKEN_NAME,
  TOKEN_STRING,
  TOKEN_ASSIGN,      /* := */
  TOKEN_DOTS,        /* .. */
  TOKEN_BEGIN_ARRAY, /* \begin{pmatrix} and the like */
  TOKEN_END_ARRAY,
  TOKEN_FRACTION, /* \frac */
  TOKEN_BAD,
};

typedef enum {
  SYNTAX_LINE,     /* one expression, in which only # starts a comment */
  SYNTAX_DOCUMENT, /* also the comments and prompts of other systems */
  SYNTAX_LATEX,
} lexer_syntax;

typedef struct {
  int kind;
  const char *start;
  size_t length;
  place where;
  bool after_space, after_newline;
  const char *problem; /* of a TOKEN_BAD, if there is more to say than what it is */
} lexer_token;

typedef struct {
  lexer_token token; /* the current one */
  int previous_kind;
  const char *at; /* just after the token */
  place where;    /* of `at` */
  lexer_syntax syntax;
} lexer;

/* Reads the first token. */
void lexer_init(lexer *scan, const char *string, place start, lexer_syntax syntax);
void lexer_advance(lexer *scan);

/* The kind of the token after the current one. */
int lexer_peek(const lexer *scan);

/* Moves to the first token at or after a later position, or on a later line. */
void lexer_skip_to(lexer *scan, const char *position);
void lexer_skip_line(lexer *scan);

/* Moves past this many ASCII characters of one line, as if they were the current token. */
void lexer_pass(lexer *scan, size_t length);

bool lexer_is_name(const lexer *scan, const char *name);

/* The current number, string or name. Names come out in ASCII: ζ₃ and \zeta_{3} are zeta_3. */
const char *lexer_text(const lexer *scan, arena *memory);

/* Bad input: "expected <expected>, but found <the current token>". */
bool lexer_fail(const lexer *scan, const char *expected, context *ctx);

/* The length of what a terminal shows at the start of this line, such as gap> or Out[1]=. */
size_t prompt_length(const char *line);

/* Whether the word is one of those in a list with spaces between. */
bool is_one_of(const char *word, size_t length, const char *list);
