/* A pasted session, in which what was typed follows a prompt and is mixed with what was printed.
   Within gen/io/read only. */
#pragma once

#include "gen/io/read/document.h"

/* Whether something is printed after a line with a prompt. */
bool is_transcript(const char *text);

/* The document is what was typed, if that has a matrix. Otherwise each matrix that was printed
   takes the place of the statement that printed it. */
bool transcript_parse(document *doc, const char *text, place start, context *ctx);
