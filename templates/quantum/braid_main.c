/* The program that applies braids. */
#include "templates/pbw/line_program.h"
#include "templates/quantum/braid.c"
#include "templates/quantum/verify_braiding.h"

static bool answer_word(void *session, buffer *out, const char *line, line_failure *failure) {
  return answer_braid(session, out, line, failure);
}

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv)) return verify_braiding() ? 0 : 1;
  braid_settings settings = {&BRAIDING, STRANDS,    GIVEN_TENSOR, Q_VALUE,
                             FORMAT,    MOST_BYTES, MOST_SIZE};
  return answer_all_lines(argc, argv, FORMAT == FORMAT_GAP, session_kernel(), &settings,
                          answer_word);
}
