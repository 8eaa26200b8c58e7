/* The program that multiplies. */
#include "runtime/parse.h"
#include "templates/pbw/line_program.h"
#include "templates/quantum/read_terms.h"
#include "templates/quantum/sample.h"
#include "templates/quantum/session.c"
#include "templates/quantum/verify_table.h"

static bool answer_expression(void *session, buffer *out, const char *line, line_failure *failure) {
  arena memory = {0};
  buffer sum = {0};
  if (is_term_list(line)) line = terms_to_expression(&sum, line, &ORDER, failure) ? sum.data : "";
  const syntax_node *tree = parse_line(&memory, line, failure);
  bool is_answered = tree && answer_line(session, out, tree, failure);
  buffer_clear(&sum);
  arena_clear(&memory);
  return is_answered;
}

int main(int argc, char **argv) {
  algebra_settings settings = {&ORDER,     SOURCE_ORDER, Q_VALUE, FORMAT,
                               MOST_BYTES, MOST_DEGREE,  NULL,    0};
  if (asks_to_verify(argc, argv)) {
    if (settings.source &&
        !verdict(verify_order(settings.source), "the input's roots are those of its word"))
      return 1;
    return verify_table(&ORDER, &TABLE, sizeof COEFFICIENTS / sizeof *COEFFICIENTS) ? 0 : 1;
  }
  return answer_all_lines(argc, argv, FORMAT == FORMAT_GAP, session_kernel(), &settings,
                          answer_expression);
}
