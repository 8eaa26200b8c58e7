/* FLINT: nmod_mat over a prime field, and otherwise fq_zech_mat, its fastest for small fields. */
#include <flint/fmpz.h>
#include <flint/fq_zech.h>
#include <flint/fq_zech_mat.h>
#include <flint/nmod_mat.h>

#include "bench/field/trial.h"

enum { ANSWER = MOST_SAMPLES, LARGEST_EXTENSION = 1 << 16 };

static trial current;
static nmod_mat_t primes[ANSWER + 1];
static fq_zech_mat_t extensions[ANSWER + 1];
static fq_zech_ctx_t flint;
static ulong logarithms[LARGEST_EXTENSION];

static void open_matrices(const trial *t) {
  current = *t;
  if (t->degree > 1) {
    fmpz_t p;
    fmpz_init_set_ui(p, t->p);
    fq_zech_ctx_init_conway(flint, p, t->degree, "t");
    for (ulong n = 0; n < t->order; n++) logarithms[flint->eval_table[n]] = n;
  }
  for (int i = 0; i <= ANSWER; i++) {
    slong size = i < t->samples || i == ANSWER ? t->size : 0;
    if (t->degree == 1) nmod_mat_init(primes[i], size, size, t->p);
    if (t->degree > 1) fq_zech_mat_init(extensions[i], size, size, flint);
  }
}

static void set(int sample, int i, int j, uint64_t x) {
  if (current.degree == 1) nmod_mat_entry(primes[sample], i, j) = x;
  if (current.degree > 1) fq_zech_mat_entry(extensions[sample], i, j)->value = logarithms[x];
}

static void product(int left, int right) {
  if (current.degree == 1) nmod_mat_mul(primes[ANSWER], primes[left], primes[right]);
  if (current.degree > 1)
    fq_zech_mat_mul(extensions[ANSWER], extensions[left], extensions[right], flint);
}

static void echelon(int sample) {
  if (current.degree == 1) {
    nmod_mat_set(primes[ANSWER], primes[sample]);
    nmod_mat_rref(primes[ANSWER]);
    return;
  }
  fq_zech_mat_set(extensions[ANSWER], extensions[sample], flint);
#if __FLINT_RELEASE >= 30100
  fq_zech_mat_rref(extensions[ANSWER], extensions[ANSWER], flint);
#else
  fq_zech_mat_rref(extensions[ANSWER], flint);
#endif
}

static uint64_t get(int i, int j) {
  if (current.degree == 1) return nmod_mat_entry(primes[ANSWER], i, j);
  return flint->eval_table[fq_zech_mat_entry(extensions[ANSWER], i, j)->value];
}

static void close_matrices(void) {
  for (int i = 0; i <= ANSWER; i++) {
    if (current.degree == 1) nmod_mat_clear(primes[i]);
    if (current.degree > 1) fq_zech_mat_clear(extensions[i], flint);
  }
  if (current.degree > 1) fq_zech_ctx_clear(flint);
}

int main(int argc, char **argv) {
  const contender flint = {open_matrices, set, product, echelon, get, close_matrices, NULL};
  return run_trials(&flint, argc, argv);
}
