/* A loaded kernel with the budget that it works under. The kernel pauses now and then, even within
   one product, to show progress. It must not be moved. */
#pragma once

#include "gen/compiler/jit/kernel.h"
#include "templates/cherednik/algebra/interface.h"

typedef struct {
  work_budget budget;
  kernel loaded;
  const kernel_operations *(*operations)(void); /* gives those of the best code so far */
} running_kernel;

bool running_kernel_init(running_kernel *running, const source *code, context *ctx);
void running_kernel_clear(running_kernel *running);

/* False if the budget has stopped the kernel, with a message that names the limit. */
bool work_goes_on(const work_budget *budget, context *ctx);

/* The limits on terms and on the size of numbers. */
work_budget usual_budget(void);
