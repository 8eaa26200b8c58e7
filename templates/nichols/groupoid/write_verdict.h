/* One line of `nichols classify`. */
#pragma once

#include "templates/nichols/groupoid/writer.h"

/* `roots` is 0 for an infinite system. */
static inline void write_verdict(buffer *out, result_notation notation, int roots) {
  static const char *const PIECES[][3] = {
      {"infinite\n", "finite ", "\n"},
      {"{\"finite\": false, \"roots\": null}\n", "{\"finite\": true, \"roots\": ", "}\n"},
      {"Add(result, rec(finite := false, roots := infinity));\n",
       "Add(result, rec(finite := true, roots := ", "));\n"},
      {"\\[|\\Delta_+| = \\infty\\]\n", "\\[|\\Delta_+| = ", "\\]\n"}};
  buffer_puts(out, PIECES[notation][roots > 0]);
  if (!roots) return;
  buffer_put_integer(out, roots);
  buffer_puts(out, PIECES[notation][2]);
}
