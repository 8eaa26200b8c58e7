/* The loop of a standalone program: it answers its arguments, or else the lines of standard input.
 */
#pragma once

#include "runtime/line_program.h"
#include "templates/pbw/interface.h"

/* Answers a line with the session. */
typedef bool (*line_handler)(void *session, buffer *out, const char *line, line_failure *failure);

/* Returns the exit status. */
static inline int answer_all_lines(int argc, char **argv, bool is_gap, const session_calls *calls,
                                   const void *settings, line_handler handle) {
  heartbeat silent = {0};
  void *session = calls->open(settings, silent);
  line_input input = program_input(argc, argv);
  if (is_gap) puts("result := [];;");
  line_failure failure = {0};
  buffer block = {0}, answer = {0};
  size_t number = 0;
  while (!failure.status && fflush(stdout) == 0 && line_input_next(&input, &block))
    for (char *line = block.data, *end; !failure.status && line < block.data + block.length;
         line = end + 1) {
      end = memchr(line, '\n', (size_t)(block.data + block.length - line));
      *end = '\0';
      number++;
      answer.length = 0;
      if (handle(session, &answer, line, &failure))
        fwrite(buffer_string(&answer), 1, answer.length, stdout);
    }
  if (fflush(stdout) != 0 || ferror(stdout) || input.error_number) {
    fprintf(stderr, "%s: cannot %s\n", argv[0],
            input.error_number ? "read the input" : "write the output");
    failure.status = 1;
  } else if (failure.status) {
    fprintf(stderr, "%s: %s:%zu:%zu: %s%s\n", argv[0], argc > 1 ? "<argument>" : "<stdin>", number,
            failure.column, failure.cause,
            failure.status == 3 ? ", past the limit that weylc --limit set for this program" : "");
  }
  calls->close(session);
  buffer_clear(&answer);
  buffer_clear(&block);
  line_input_clear(&input);
  return failure.status;
}
