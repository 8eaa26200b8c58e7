/* The program: it answers its arguments, or else the lines of standard input. */
#include "runtime/line_program.h"
#include "runtime/random.h"
#include "templates/lie/bracket.c"

enum { SAMPLES = 200 };

static bracket_table own_table = {own_terms, TERM_COUNT, own_large_constants, {0},
                                  own_names, GENERATOR,  GENERATOR_ORDER};

static void prepare_table(void) {
#if IS_DENSE
  own_table.pairs = matrix_allocate(pair_number(0, DIMENSION), DIMENSION, ENTRY_BITS);
  for (const bracket_term *term = own_terms; term < own_terms + TERM_COUNT; term++)
    field_matrix_set(&own_table.pairs, pair_number(term->i, term->j), term->k,
                     (uint64_t)term->constant);
#endif
}

/* Both are alternating and bilinear, so the pairs of basis elements prove them equal. */
static bool code_agrees_with_table(void) {
  bool agrees = true;
#if IS_UNROLLED
  number *x = numbers_new(4 * DIMENSION), *y = x + DIMENSION, *fast = y + DIMENSION;
  number *plain = fast + DIMENSION;
  for (int i = 0; agrees && i < DIMENSION; i++)
    for (int j = i + 1; agrees && j < DIMENSION; j++) {
      numbers_zero(x, 2 * DIMENSION);
      number_set_word(x + i, 1);
      number_set_word(y + j, 1);
      bracket_by_table(plain, x, y, &own_table);
      agrees = !brackets_unrolled(fast, x, 1) || numbers_equal(fast, plain, DIMENSION);
      if (!agrees) printf("failed: the code and the table differ on [e%d, e%d]\n", i + 1, j + 1);
    }
  numbers_free(x, 4 * DIMENSION);
  if (agrees) puts("proved: the unrolled code agrees with the table on every pair");
#endif
  return agrees;
}

/* The vectors are x, y, z and x again, so that each cyclic pair is consecutive. The inner brackets
   take the fast way, and the outer ones the loop over the table. */
static bool jacobi_holds_at(const number *cycle) {
  number *inner = numbers_new(4 * DIMENSION), *outer = inner + DIMENSION, *sum = outer + DIMENSION;
  number *spare = sum + DIMENSION;
  number_set_word(spare, 1);
  for (int turn = 0; turn < 3; turn++) {
    brackets(inner, cycle + turn * DIMENSION, 1, &own_table);
    bracket_by_table(outer, inner, cycle + (turn + 2) % 3 * DIMENSION, &own_table);
    numbers_add_multiple(sum, spare, outer, DIMENSION);
  }
  number_set_word(spare, 0);
  bool holds = numbers_equal(sum, spare, DIMENSION);
  numbers_free(inner, 4 * DIMENSION);
  return holds;
}

static bool jacobi_holds(void) {
  random_stream stream = random_start(1, 0);
  number *cycle = numbers_new(4 * DIMENSION);
  bool holds = true;
  for (int sample = 0; holds && sample < SAMPLES; sample++) {
    for (int i = 0; i < 3 * DIMENSION; i++) {
      int64_t entry = (int64_t)random_below(&stream, SMALL_NUMBERS);
      for (int copy = i; copy < 4 * DIMENSION; copy += 3 * DIMENSION)
        number_set_word(cycle + copy, entry);
    }
    holds = jacobi_holds_at(cycle);
  }
  numbers_free(cycle, 4 * DIMENSION);
  if (holds)
    printf("sampled: the Jacobi identity holds on %d random triples\n", SAMPLES);
  else
    puts("failed: the table breaks the Jacobi identity");
  return holds;
}

int main(int argc, char **argv) {
  prepare_table();
  if (asks_to_verify(argc, argv)) return code_agrees_with_table() && jacobi_holds() ? 0 : 1;
  line_pump pump = {
      .input = program_input(argc, argv), .answer = answer_brackets, .settings = &own_table};
  return pump_all_lines(&pump, argc, argv, FORMAT == FORMAT_GAP);
}
