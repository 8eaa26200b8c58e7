/* What the libraries of --emit-library NAME share. */
#pragma once

#include "gen/base/error.h"

/* The part of NAME after its last slash, which begins the names of the library's functions. Fails
   unless that is an identifier. */
bool library_prefix(const char **prefix, const char *name, error *err);
