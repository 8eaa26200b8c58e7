/* Reading back an answer in JSON. */
#pragma once

#include "gen/base/context.h"
#include "runtime/buffer.h"

/* Appends a line of input. One that is a JSON record with `terms` becomes their sum, as text. */
bool element_line_as_text(buffer *out, const char *line, size_t rank, place start, context *ctx);
