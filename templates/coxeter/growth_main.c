/* The program: it prints the counts. An argument replaces the greatest length. */
#include <stdio.h>

#include "runtime/standalone.h"
#include "templates/coxeter/growth.c"
#include "templates/coxeter/verify_counts.h"
#include "templates/coxeter/verify_series.h"
#include "templates/coxeter/write_counts.h"

static mpz_t *expanded(size_t longest) {
  mpz_t *counts = allocate(longest + 1, sizeof *counts);
  for (size_t n = 0; n <= longest; n++) mpz_init(counts[n]);
  progress_hook nobody = {NULL, NULL};
  expand_growth(counts, longest, nobody);
  return counts;
}

static void release(mpz_t *counts, size_t longest) {
  for (size_t n = 0; n <= longest; n++) mpz_clear(counts[n]);
  free(counts);
}

static bool verify_growth(void) {
  uint64_t plain[LONGEST_COUNTED + 1];
  size_t longest = count_short_elements(plain);
  mpz_t *counts = expanded(longest);
  bool agree = strcmp(DENOMINATOR[0], "1") == 0;
  for (size_t n = 0; n <= longest; n++) agree &= mpz_cmp_ui(counts[n], plain[n]) == 0;
  printf("%s: up to length %zu, the series %s the normal forms\n", agree ? "sampled" : "FAILED",
         longest, agree ? "counts" : "miscounts");
  release(counts, longest);
  return agree;
}

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv))
    return verify_table(stdout) && verify_growth() && verify_series() ? 0 : 1;
  size_t longest = LONGEST;
  if (!read_size_argument(&longest, argc, argv, "LENGTH")) return 2;
  mpz_t *counts = expanded(longest);
  buffer text = {0};
  result_writer w = {.out = &text, .format = FORMAT};
  begin_counts(&w);
  for (size_t n = 0; n <= longest; n++) {
    char *decimal = mpz_get_str(allocate(mpz_sizeinbase(counts[n], 10) + 2, 1), 10, counts[n]);
    print_count(&w, decimal, n == 0);
    free(decimal);
  }
  release(counts, longest);
  return end_counts(&w);
}
