/* M4RI over GF(2), and M4RIE over GF(64). The first argument is `recursive` or `tables`, since
   either of their two methods may be the faster. */
#include <m4ri/m4ri.h>
#include <m4rie/m4rie.h>
#include <string.h>

#include "bench/field/trial.h"

/* x^6 + x^4 + x^3 + x + 1 */
enum { ANSWER = MOST_SAMPLES, CONWAY_64 = 0x5b };

static int is_recursive;
static gf2e *extension; /* NULL over GF(2) */
static mzd_t *bits[ANSWER + 1];
static mzed_t *elements[ANSWER + 1];

static void open_matrices(const trial *t) {
  if (t->degree > 1 && !extension) extension = gf2e_init(CONWAY_64);
  for (int i = 0; i <= ANSWER; i++) {
    int size = i < t->samples || i == ANSWER ? t->size : 1;
    if (extension) elements[i] = mzed_init(extension, size, size);
    if (!extension) bits[i] = mzd_init(size, size);
  }
}

static void set(int sample, int i, int j, uint64_t x) {
  if (extension) mzed_write_elem(elements[sample], i, j, x);
  if (!extension) mzd_write_bit(bits[sample], i, j, (int)x);
}

static void product(int left, int right) {
  if (extension)
    (is_recursive ? mzed_mul : mzed_mul_newton_john)(elements[ANSWER], elements[left],
                                                     elements[right]);
  else
    (is_recursive ? mzd_mul : mzd_mul_m4rm)(bits[ANSWER], bits[left], bits[right], 0);
}

static void echelon(int sample) {
  if (extension) {
    mzed_copy(elements[ANSWER], elements[sample]);
    (is_recursive ? mzed_echelonize_ple : mzed_echelonize_newton_john)(elements[ANSWER], 1);
    return;
  }
  mzd_copy(bits[ANSWER], bits[sample]);
  if (is_recursive) mzd_echelonize_pluq(bits[ANSWER], 1);
  if (!is_recursive) mzd_echelonize_m4ri(bits[ANSWER], 1, 0);
}

static uint64_t get(int i, int j) {
  return extension ? mzed_read_elem(elements[ANSWER], i, j)
                   : (word)mzd_read_bit(bits[ANSWER], i, j);
}

static void close_matrices(void) {
  for (int i = 0; i <= ANSWER; i++) {
    if (extension) mzed_free(elements[i]);
    if (!extension) mzd_free(bits[i]);
  }
}

int main(int argc, char **argv) {
  const contender m4ri = {open_matrices, set, product, echelon, get, close_matrices, NULL};
  is_recursive = argc > 1 && strcmp(argv[1], "recursive") == 0;
  return run_trials(&m4ri, argc - 1, argv + 1);
}
