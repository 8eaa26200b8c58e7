/* What this processor can run. */
#pragma once

#include "gen/compiler/jit/kernel.h"

/* The best build of the vector primitives that runs here and that the user allows. */
isa_level processor_level(vector_path widest);
