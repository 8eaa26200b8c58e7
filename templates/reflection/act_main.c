/* The program: it answers its arguments, or else the lines of standard input. */
#include "runtime/line_program.h"
#include "templates/reflection/act.c"
#include "templates/reflection/read_line.h"
#include "templates/reflection/verify.h"

static const action_settings SETTINGS = {MOST_DEGREE, MOST_TERMS, MOST_NESTING, parse_expression,
                                         evaluate};

typedef struct {
  action_reader reader;
  progress_hook progress;
} session;

static void *open_session(const void *settings, progress_hook progress) {
  static const action_calls CALLS = {action_open, action_begin, action_add, action_answer,
                                     action_close};
  session fresh = {{&CALLS, settings, .generator_count = GENERATORS}, progress};
  return duplicate(&fresh, 1, sizeof fresh);
}

static bool answer_line(void *opened, buffer *out, char *line, line_failure *failure) {
  session *s = opened;
  return answer_action(&s->reader, out, line, s->progress, failure);
}

static void close_session(void *opened) {
  action_reader_clear(&((session *)opened)->reader);
  free(opened);
}

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv)) return verify_action() ? 0 : 1;
  line_program program = {open_session, answer_line, close_session, &SETTINGS,
                          .heading = lines_heading(FORMAT)};
  return line_program_run(&program, argc, argv);
}
