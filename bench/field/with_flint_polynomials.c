/* FLINT's fq_nmod_mat, for extension fields too large for a table of logarithms. The modulus is
   weylc's, since few of them have a Conway polynomial. */
#include <flint/fq_nmod_mat.h>

#include "bench/field/trial.h"
#include "gen/algebra/exact/finite_flint.h"

enum { ANSWER = MOST_SAMPLES };

static finite_field field;
static fq_nmod_mat_t matrices[ANSWER + 1];
static fq_nmod_ctx_t flint;

static void open_matrices(const trial *t) {
  context ctx;
  context_init(&ctx);
  if (!finite_field_init(&field, t->p, t->degree, &ctx)) exit(1);
  finite_field_init_flint(flint, &field);
  for (int i = 0; i <= ANSWER; i++) {
    slong size = i < t->samples || i == ANSWER ? t->size : 0;
    fq_nmod_mat_init(matrices[i], size, size, flint);
  }
}

static void set(int sample, int i, int j, uint64_t x) {
  finite_field_to_flint(fq_nmod_mat_entry(matrices[sample], i, j), x, &field);
}

static void product(int left, int right) {
  fq_nmod_mat_mul(matrices[ANSWER], matrices[left], matrices[right], flint);
}

static void echelon(int sample) {
  fq_nmod_mat_set(matrices[ANSWER], matrices[sample], flint);
#if __FLINT_RELEASE >= 30100
  fq_nmod_mat_rref(matrices[ANSWER], matrices[ANSWER], flint);
#else
  fq_nmod_mat_rref(matrices[ANSWER], flint);
#endif
}

static uint64_t get(int i, int j) {
  return finite_field_from_flint(fq_nmod_mat_entry(matrices[ANSWER], i, j), &field);
}

static void close_matrices(void) {
  for (int i = 0; i <= ANSWER; i++) fq_nmod_mat_clear(matrices[i], flint);
  fq_nmod_ctx_clear(flint);
  finite_field_clear(&field);
}

int main(int argc, char **argv) {
  const contender flint = {open_matrices, set, product, echelon, get, close_matrices, NULL};
  return run_trials(&flint, argc, argv);
}
