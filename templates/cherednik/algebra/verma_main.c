/* The program: it builds the module and prints it. */
#include "runtime/standalone.h"
#include "templates/cherednik/algebra/verify.h"
#include "templates/cherednik/algebra/verma.c"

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
  matrix_writer writer = {(write_format)FORMAT, {0}, 0};
  for (size_t i = 0; ok && i <= MATRIX_COUNT; i++, writer.count = 0) {
    buffer_puts(&writer.text, FRAMING[i]);
    if (i < MATRIX_COUNT) visit_matrix(m, i, write_visited_entry, &writer);
  }
  ok = ok && fputs(buffer_string(&writer.text), stdout) != EOF && fflush(stdout) == 0 &&
       !ferror(stdout);
  buffer_clear(&writer.text);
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
