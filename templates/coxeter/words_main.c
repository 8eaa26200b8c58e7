/* The program: it answers its arguments, or else the lines of standard input. */
#include "runtime/line_program.h"
#include "templates/coxeter/factors.h"
#include "templates/coxeter/verify_words.h"
#include "templates/coxeter/words.c"

/* No other element has every generator as a descent. */
static bool verify_longest_element(FILE *log) {
  if (LONGEST_LENGTH == 0) return true;
  buffer letters = {0};
  word_reader reader = {.letters = &letters, .longest = SIZE_MAX};
  line_outcome outcome = {0};
  reader.outcome = &outcome;
  bool is_right = add_longest_element(&reader, NULL);
  word w = {(uint8_t *)letters.data, letters.length};
  reduction_settings settings = {.table = OWN_TABLE};
  is_right = is_right && normalize_words(&w, 1, false, &settings);
  for (int s = 0; is_right && s < RANK; s++)
    is_right = is_right_descent(w, s, table_from(OWN_TABLE));
  fprintf(log, "%s: w0 is %sthe longest element\n", is_right ? "proved" : "FAILED",
          is_right ? "" : "not ");
  buffer_clear(&letters);
  return is_right;
}

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv))
    return verify_words(stdout) && verify_longest_element(stdout) ? 0 : 1;
  word_settings settings = {
      FORMAT, LONGEST_WORD, {.inverse_shortlex = INVERSE_SHORTLEX, .table = OWN_TABLE}};
  const char *const *arguments = (const char *const *)argv + 1;
  buffer joined = {0};
  if (TAKES_FACTORS && arguments_are_factors(arguments, (size_t)argc - 1)) {
    join_factors(&joined, arguments, (size_t)argc - 1);
    argv[1] = joined.data;
    argc = 2;
  }
  line_pump pump = {
      .input = program_input(argc, argv), .answer = answer_words, .settings = &settings};
  int status = pump_all_lines(&pump, argc, argv, settings.format == FORMAT_GAP);
  buffer_clear(&joined);
  return status;
}
