/* The program: it prints the counts. An argument replaces the depth. */
#include <stdio.h>

#include "runtime/key_table.h"
#include "runtime/standalone.h"
#include "templates/coxeter/real_roots.c"
#include "templates/coxeter/write_counts.h"

enum { DEEPEST_CHECKED = 100, MOST_CHECKED = 20000 };

/* The unrolled reflection must be p -> p - p_s (column s of the Cartan matrix). */
static bool verify_reflections(void) {
  bool agree = true;
  integer p[RANK];
  for (int i = 0; i < RANK; i++) integer_init(p[i]);
  for (int s = 0; s < RANK; s++)
    for (int unit = 0; unit < RANK; unit++) {
      for (int t = 0; t < RANK; t++) integer_set(p[t], t == unit);
      reflect(p, s);
      for (int t = 0; t < RANK; t++)
        agree &= mpz_get_si(p[t]) == (t == unit) - (unit == s ? (long)CARTAN_MATRIX[t][s] : 0);
    }
  for (int i = 0; i < RANK; i++) integer_clear(p[i]);
  printf("%s: the reflections %s those of the Cartan matrix\n", agree ? "proved" : "FAILED",
         agree ? "are" : "are not");
  return agree;
}

/* Breadth first, on coordinates modulo 2^64, with every root looked up. Returns the depth reached.
 */
static size_t count_by_looking_up(uint64_t *counts) {
  key_table roots;
  key_table_init(&roots, RANK * sizeof(uint64_t));
  uint64_t root[RANK] = {0};
  for (int s = 0; s < RANK; s++) {
    root[s] = 1;
    key_table_insert(&roots, root, NULL);
    root[s] = 0;
  }
  size_t depth = 0;
  for (size_t at = 0; depth < DEEPEST_CHECKED && at < MOST_CHECKED;) {
    counts[depth++] = roots.count - at;
    for (size_t end = roots.count; at < end; at++)
      for (size_t s = 0; s < RANK; s++) {
        memcpy(root, key_table_key(&roots, at), sizeof root);
        uint64_t pairing = 0;
        for (int t = 0; t < RANK; t++) pairing += (uint64_t)CARTAN_MATRIX[s][t] * root[t];
        root[s] -= pairing;
        if (at != s) key_table_insert(&roots, root, NULL);
      }
  }
  key_table_clear(&roots);
  return depth;
}

static bool verify_counts(void) {
  uint64_t plain[DEEPEST_CHECKED] = {0}, counts[DEEPEST_CHECKED] = {0};
  real_root_search job = {
      .depth = count_by_looking_up(plain), .most = UINT64_MAX, .counts = counts};
  bool agree = search_real_roots(&job) == SEARCH_DONE && memcmp(plain, counts, sizeof counts) == 0;
  printf("%s: up to depth %zu, a search that looks up every root finds %s counts\n",
         agree ? "sampled" : "FAILED", job.depth, agree ? "the same" : "other");
  return agree;
}

int main(int argc, char **argv) {
  if (asks_to_verify(argc, argv)) return verify_reflections() && verify_counts() ? 0 : 1;
  real_root_search job = {.depth = DEPTH, .most = UINT64_MAX};
  if (!read_size_argument(&job.depth, argc, argv, "DEPTH")) return 2;
  if (job.depth == 0) job.depth = 1;
  job.counts = allocate_zeroed(job.depth, sizeof *job.counts);
  search_real_roots(&job);
  int status = print_small_counts(job.counts, job.depth, FORMAT);
  free(job.counts);
  return status;
}
