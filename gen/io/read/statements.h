/* The body of a document, after any title. Within gen/io/read only. */
#pragma once

#include "gen/io/read/document.h"
#include "gen/io/read/lexer.h"

/* Fills an empty document, and says whether it ended in plain rows, which are then its last value.
   Clear the document after a failure too. */
bool statements_parse(document *doc, bool *has_plain_rows, const lexer *scan, context *ctx);

/* document_parse, for a text that is not taken for a pasted session. */
bool document_parse_plainly(document *doc, const char *string, place start, context *ctx);
