/* An emitted program that answers its arguments, or else the lines of standard input. */
#pragma once

#include "runtime/line_pump.h"
#include "runtime/standalone.h"

/* Each argument is a line. The caller clears the input. */
static inline line_input program_input(int argc, char **argv) {
  line_input input = {.descriptor = argc > 1 ? -1 : STDIN_FILENO};
  for (int i = 1; i < argc; i++) buffer_printf(&input.ahead, "%s\n", argv[i]);
  return input;
}

static inline void print_line_failure(int argc, char **argv, size_t line, size_t column,
                                      const char *cause) {
  fprintf(stderr, "%s: %s:%zu:%zu: %s\n", argv[0], argc > 1 ? "<argument>" : "<stdin>", line,
          column, cause);
}

static inline bool write_standard_output(void *unused, const buffer *text) {
  (void)unused;
  return descriptor_write(STDOUT_FILENO, text->data, text->length);
}

/* Answers the pump's input and clears it, and returns the exit status. */
static inline int pump_all_lines(line_pump *pump, int argc, char **argv, bool is_gap) {
  if (is_gap) fputs("result := [];;\n", stdout), fflush(stdout);
  pump->write = write_standard_output;
  line_pump_run(pump, processor_count());
  line_input_clear(&pump->input);
  const line_outcome *outcome = &pump->outcome;
  if (outcome->status)
    print_line_failure(argc, argv, outcome->lines + 1, outcome->column, outcome->cause);
  return outcome->status;
}
