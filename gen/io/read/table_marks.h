/* Tables as Markdown draws them and as R prints them. Within gen/io/read only. */
#pragma once

#include "gen/base/context.h"

/* Gives a copy to free() in which they are CSV and plain rows, with each entry in its old place,
   or else NULL if the text can have no such table. */
bool remove_table_marks(char **copy, const char *text, place start, context *ctx);
