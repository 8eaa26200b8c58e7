/* One line of `nichols classify`. */
#pragma once

#include "runtime/result_writer.h"

/* `roots` is 0 for an infinite system. */
static inline void write_verdict(buffer *out, output_format format, int roots) {
  result_writer w = {.out = out, .format = format};
  writer_begin_line(&w, NULL);
  if (format_is_data(format)) {
    writer_open_record(&w);
    writer_bool(writer_key(&w, "finite"), roots > 0);
    if (roots)
      writer_integer(writer_key(&w, "roots"), roots);
    else
      writer_infinity(writer_key(&w, "roots"));
    writer_close_record(&w);
  } else if (format == FORMAT_LATEX) {
    buffer_puts(out, "\\[|\\Delta_+| = ");
    if (roots) buffer_put_integer(out, roots);
    buffer_puts(out, roots ? "\\]" : "\\infty\\]");
  } else {
    buffer_puts(out, roots ? "finite " : "infinite");
    if (roots) buffer_put_integer(out, roots);
  }
  writer_end_line(&w, NULL);
}
