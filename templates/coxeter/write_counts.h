/* What the programs that print a list of counts share. */
#pragma once

#include <stdio.h>
#include <stdlib.h>

#include "runtime/result_format.h"
#include "templates/coxeter/interface.h"

/* The text before the first count, between two, and after the last. */
static inline const char *counts_punctuation(word_notation notation, int position) {
  static const char *const PIECES[][3] = {
      {"counts: [", ", ", "]\n"},
      {"{\"format\": " RESULT_FORMAT_TEXT ", \"counts\": [\"", "\",\"", "\"]}\n"},
      {"result := rec(format := " RESULT_FORMAT_TEXT ", counts := [", ",", "]);;\n"},
      {"\\par\\noindent\\textbf{counts:} $(", ",\\allowbreak ", ")$\n"}};
  return PIECES[notation][position];
}

/* The one optional argument. Prints the usage if it is no small natural number. */
static inline bool read_size_argument(size_t *size, int argc, char **argv, const char *name) {
  char *end = NULL;
  if (argc == 2) *size = strtoul(argv[1], &end, 10);
  if (argc == 1 || (argc == 2 && end != argv[1] && !*end && *size <= INT32_MAX)) return true;
  fprintf(stderr, "usage: %s [%s | --verify]\n", argv[0], name);
  return false;
}
