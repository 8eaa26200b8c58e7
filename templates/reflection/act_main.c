/* The program: it answers its arguments, or else the lines of standard input. */
#include "runtime/line_program.h"
#include "templates/reflection/act.c"
#include "templates/reflection/verify.h"

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv)) return verify_action() ? 0 : 1;
  line_pump pump = {
      .input = program_input(argc, argv), .answer = answer_actions, .settings = &LIMITS};
  fputs(NOTATION.heading, stdout);
  fflush(stdout);
  return pump_all_lines(&pump, argc, argv, false);
}
