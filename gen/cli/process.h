/* What the command does to its whole process, and a library must not. */
#pragma once

#include "gen/base/file.h"

/* Makes a signal, or running out of memory, stop the context's compiler before the process ends.
   Running out of memory then gets a message and an exit status, also inside FLINT and GMP. */
void process_prepare(const context *ctx);

/* Makes such an end remove this draft too; or none, for NULL. */
void process_watch_draft(const file_draft *draft);

/* Call it before the context is cleared. */
void process_release(void);

/* Applies the limit `memory`. */
bool process_bound_memory(context *ctx);
