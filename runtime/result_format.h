/* The formats in which weylc and its saved programs print results. */
#pragma once

#include <stdbool.h>

typedef enum {
  FORMAT_TEXT,
  FORMAT_JSON,
  FORMAT_GAP,
  FORMAT_LATEX,
  FORMAT_DOT,
  FORMAT_SVG
} output_format;

/* JSON and GAP are read by programs, and hold nested data. The other formats are for people. */
static inline bool format_is_data(output_format format) {
  return format == FORMAT_JSON || format == FORMAT_GAP;
}

/* The version of the layout of results, which each JSON or GAP record has as its first field,
   `format`. Adding a field needs no new version. */
#define RESULT_FORMAT 1
