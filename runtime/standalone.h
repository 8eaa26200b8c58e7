/* What the `main` of every emitted program needs. */
#pragma once

#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "runtime/buffer.h"

static inline bool asks_to_verify(int argc, char **argv) {
  return argc == 2 && strcmp(argv[1], "--verify") == 0;
}

/* Of a program that takes no input. Returns the exit status. */
static inline int print_usage(const char *program) {
  fprintf(stderr, "usage: %s [--verify]\n", program);
  return 2;
}

/* The exit status of a program whose output is complete. */
static inline int output_status(void) {
  if (fflush(stdout) == 0 && !ferror(stdout)) return 0;
  perror("cannot write the output");
  return 1;
}

/* Prints and clears the text, and returns the exit status. */
static inline int print_result(buffer *text) {
  fputs(buffer_string(text), stdout);
  buffer_clear(text);
  return output_status();
}
