/* What the libraries of --emit-library NAME share. */
#pragma once

#include "gen/base/context.h"

/* The part of NAME after its last slash, which begins the names of the library's functions. Fails
   unless that is an identifier. */
bool library_prefix(const char **prefix, const char *name, context *ctx);
