/* A loaded kernel, with its algebra and the budget that it works under. It must not be moved. */
#pragma once

#include "gen/compiler/jit/kernel.h"
#include "templates/cherednik/algebra/interface.h"

typedef struct {
  kernel loaded;
  const kernel_operations *(*operations)(void); /* gives those of the best code so far */
  work_budget budget;
  struct algebra *h;
} running_kernel;

/* The budget starts without limits, so that the tables are loaded whole. */
bool running_kernel_init(running_kernel *running, const source *code, context *ctx);
void running_kernel_clear(running_kernel *running);

/* The context's limits and its progress hook. It borrows the context. */
work_budget work_budget_of(const context *ctx);

/* False if the budget has stopped the kernel, with a message that names the cause. */
bool work_goes_on(const work_budget *budget, context *ctx);
