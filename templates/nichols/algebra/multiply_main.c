/* The program: it answers its arguments, or else the lines of standard input. */
#include "runtime/standalone.h"
#include "templates/nichols/algebra/multiply.c"
#include "templates/nichols/algebra/verify.h"
#include "templates/pbw/line_program.h"

static bool answer_expression(void *session, buffer *out, const char *line, line_failure *failure) {
  arena memory = {0};
  const syntax_node *tree = parse_line(&memory, line, failure);
  bool is_answered = !failure->status && answer_line(session, out, tree, failure);
  arena_clear(&memory);
  return is_answered;
}

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv)) return verify_nichols(&DATUM) ? 0 : 1;
  nichols_settings settings = {NOTATION, MOST_BYTES, MOST_DEGREE};
  return answer_all_lines(argc, argv, settings.notation == NOTATION_GAP, session_kernel(),
                          &settings, answer_expression);
}
