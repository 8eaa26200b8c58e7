/* What this processor can run. */
#pragma once

#include "gen/compiler/jit/kernel.h"

/* The best build of the vector primitives that runs here and that the user allows. */
isa_level processor_level(vector_path widest);

/* cc's flags for this processor, within what the user allows. */
const char *processor_flags(vector_path widest);

/* Appends a line that tells processors with different features apart. */
void processor_describe(buffer *out);
