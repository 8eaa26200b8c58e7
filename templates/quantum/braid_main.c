/* The program that applies braids. */
#include "templates/quantum/braid.c"
#include "templates/quantum/program.h"
#include "templates/quantum/verify_braiding.h"

static bool answer_word(void *session, buffer *out, char *line, line_failure *failure) {
  return answer_braid(session, out, line, failure) || name_the_limit(failure);
}

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv)) return verify_braiding() ? 0 : 1;
  braid_settings settings = {&BRAIDING, STRANDS,    GIVEN_TENSOR, Q_VALUE,
                             FORMAT,    MOST_BYTES, MOST_SIZE};
  line_program program = {.open = open_braiding,
                          .answer = answer_word,
                          .close = close_braiding,
                          .settings = &settings,
                          .heading = lines_heading(FORMAT)};
  return line_program_run(&program, argc, argv);
}
