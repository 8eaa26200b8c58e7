/* The proof that a representation of the quiver is a simple module of the restricted algebra. */
#pragma once

#include "gen/areas/cherednik/gordon/quiver/simple.h"

/* NULL if the module satisfies every relation and is simple; otherwise what is wrong with it,
   or that the check was cancelled. */
const char *simple_module_defect(const simple_module *module, const context *ctx);
