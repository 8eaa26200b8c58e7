/* What the programs that print a list of counts share. */
#pragma once

#include <stdio.h>
#include <stdlib.h>

#include "runtime/result_writer.h"
#include "runtime/standalone.h"

static inline void begin_counts(result_writer *w) {
  writer_begin_result(w, NULL);
  writer_open_list(writer_key(w, "counts"));
  if (w->format == FORMAT_TEXT) buffer_puts(w->out, "counts: [");
  if (w->format == FORMAT_LATEX) buffer_puts(w->out, "\\par\\noindent\\textbf{counts:} $(");
}

/* Prints what has been written so far too, since a list of large counts can be very long. */
static inline void print_count(result_writer *w, const char *decimal, bool is_first) {
  if (format_is_data(w->format)) {
    writer_coefficient(w, decimal);
  } else {
    if (!is_first) buffer_puts(w->out, w->format == FORMAT_TEXT ? ", " : ",\\allowbreak ");
    buffer_puts(w->out, decimal);
  }
  fputs(buffer_string(w->out), stdout);
  w->out->length = 0;
}

/* Clears the writer's buffer, and returns the exit status. */
static inline int end_counts(result_writer *w) {
  writer_close_list(w);
  writer_end_result(w, NULL);
  if (!format_is_data(w->format)) buffer_puts(w->out, w->format == FORMAT_TEXT ? "]\n" : ")$\n");
  return print_result(w->out);
}

/* Prints the whole result, and returns the exit status. */
static inline int print_small_counts(const uint64_t *counts, size_t count, output_format format) {
  buffer text = {0};
  result_writer w = {.out = &text, .format = format};
  begin_counts(&w);
  for (size_t n = 0; n < count; n++) {
    char decimal[24];
    snprintf(decimal, sizeof decimal, "%llu", (unsigned long long)counts[n]);
    print_count(&w, decimal, n == 0);
  }
  return end_counts(&w);
}

/* The one optional argument. Prints the usage if it is no small natural number. */
static inline bool read_size_argument(size_t *size, int argc, char **argv, const char *name) {
  char *end = NULL;
  if (argc == 2) *size = strtoul(argv[1], &end, 10);
  if (argc == 1 || (argc == 2 && end != argv[1] && !*end && *size <= INT32_MAX)) return true;
  fprintf(stderr, "usage: %s [%s | --verify]\n", argv[0], name);
  return false;
}
