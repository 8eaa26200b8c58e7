/* The back end that compiles in memory, with libtcc. */
#pragma once

#include "gen/base/context.h"

/* Returns a handle, or NULL on failure. */
void *tcc_load(const char *text, context *ctx);
void *tcc_find(void *handle, const char *name);
void tcc_unload(void *handle);
