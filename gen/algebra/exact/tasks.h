/* A loop on several threads whose steps may use FLINT, and may fail. */
#pragma once

#include "gen/base/context.h"

typedef bool (*exact_task)(void *closure, size_t index, context *ctx);

/* Starts the tasks in order, until one fails, and shows their progress under the title. FLINT
   keeps a cache of integers for each thread, which is released when that thread ends. */
bool run_exact_tasks(const char *title, int threads, size_t count, exact_task task, void *closure,
                     context *ctx);
