/* --emit-library: the word functions of one group, as NAME.c and NAME.h. */
#pragma once

#include "gen/areas/coxeter/emit.h"

/* `code` holds the group's prelude. */
bool save_word_library(source *code, const request *req, const lazy_table *table, context *ctx);
