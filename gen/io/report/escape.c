/* Text that stays text, in each format that has commands. */
#include "gen/io/report/formats.h"

static bool is_printable(char c) {
  return c >= ' ' && c <= '~';
}

void print_latex_escaped(buffer *out, const char *text) {
  for (const char *c = text; *c; c++) {
    if (strchr("#$%&_{}", *c))
      buffer_printf(out, "\\%c", *c);
    else if (strchr("\\^~<>|\"", *c))
      buffer_printf(out, "\\texttt{\\char%d}", *c);
    else
      buffer_putc(out, is_printable(*c) ? *c : '?');
  }
}

void print_xml_escaped(buffer *out, const char *text) {
  for (const char *c = text; *c; c++) {
    if (strchr("<>&\"'", *c))
      buffer_printf(out, "&#%d;", *c);
    else
      buffer_putc(out, (unsigned char)*c < ' ' ? ' ' : *c);
  }
}
