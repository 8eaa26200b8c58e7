/* The program: it builds the module and prints it. */
#include "runtime/standalone.h"
#include "templates/cherednik/algebra/verify.h"
#include "templates/cherednik/algebra/verma.c"
#include "templates/cherednik/algebra/write.h"

static bool verify_module(work_budget *budget) {
  algebra *h = algebra_new(budget);
  bool is_sound = table_is_sound(LOWEST, LOWEST_LENGTH, GENERATORS * WIDTH, WIDTH);
  for (int i = 0; is_sound && i < LOWEST_LENGTH; i++)
    is_sound = keys_equal(with_group(entry_key(&LOWEST[i]), 0), UNIT_KEY);
  verma_module *m =
      is_sound ? module_new(h, LOWEST, LOWEST_LENGTH, WIDTH, processor_count()) : NULL;
  const char *failure = m ? check_module(m) : "the relations of the group";
  if (m) module_free(m);
  algebra_free(h);
  return verdict(!failure && !budget->stop, "proved",
                 failure ? failure : "the matrices satisfy all the relations");
}

static bool print_module(work_budget *budget) {
  algebra *h = algebra_new(budget);
  verma_module *m = module_new(h, LOWEST, LOWEST_LENGTH, WIDTH, processor_count());
  bool ok = m && !check_module(m) && !budget->stop;
  buffer text = {0};
  buffer_puts(&text, HEADING);
  streamed_result result = {
      {.out = &text, .format = FORMAT, .follows_item = true}, write_when_full, stdout};
  ok = ok && write_matrices(&result, cherednik_operations(), m, RANK, MATRIX_COUNT);
  writer_end_result(&result.writer, &SCOPE);
  ok = ok && fputs(text.data, stdout) != EOF && fflush(stdout) == 0;
  buffer_clear(&text);
  if (m) module_free(m);
  algebra_free(h);
  return ok;
}

int main(int argc, char **argv) {
  work_budget budget = {.most_terms = UINT32_MAX / 4, .most_bytes = UINT64_MAX};
  if (asks_to_verify(argc, argv)) return verify_algebra(&budget) && verify_module(&budget) ? 0 : 1;
  if (argc > 1) return print_usage(argv[0]);
  if (print_module(&budget)) return 0;
  fprintf(stderr, "%s: the module failed its check, or could not be written\n", argv[0]);
  return 1;
}
