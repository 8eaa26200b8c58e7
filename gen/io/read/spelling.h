/* The spellings that documents add to runtime/expression/spelling.h. Each function returns how many
   bytes of the text it recognizes, which is 0 if none. */
#pragma once

#include <stdbool.h>

#include "runtime/buffer.h"

/* A name, whose ASCII form is appended unless `ascii` is NULL. In LaTeX, xy is two names. */
size_t spell_plain_name(buffer *ascii, const char *text);
size_t spell_latex_name(buffer *ascii, const char *text);

/* A LaTeX command or character that is a token of lexer.h, other than a name. Dots are TOKEN_BAD.
   Outside LaTeX documents, &, \\ and braces are not recognized. */
size_t latex_symbol(int *kind, const char *text, bool is_latex);

/* Spacing, rules, math delimiters and preamble, none of which changes a value. */
size_t latex_layout_length(const char *text);
