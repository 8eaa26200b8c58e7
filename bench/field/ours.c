/* weylc's kernels. The first argument is native, avx2 or portable, for cc; tcc, tcc-avx2 or
   tcc-portable. */
#include "bench/field/trial.h"
#include "gen/algebra/field/echelon.h"

static const char *path;
static loaded_field field;
static field_matrix samples[MOST_SAMPLES], answer;
static size_t *pivots;

static void load_field(const trial *t) {
  context ctx;
  context_init(&ctx);
  finite_field scalars;
  ctx.jit = (jit_options){strstr(path, "tcc") ? BACKEND_TCC : BACKEND_CC, VECTORS_NATIVE, false};
  if (strstr(path, "avx2")) ctx.jit.vectors = VECTORS_AVX2;
  if (strstr(path, "portable")) ctx.jit.vectors = VECTORS_NONE;
  if (finite_field_init(&scalars, t->p, t->degree, &ctx) && field_load(&field, &scalars, &ctx))
    return;
  fprintf(stderr, "%s\n", ctx.message);
  exit(1);
}

static void open_matrices(const trial *t) {
  if (!field.code.handle) load_field(t);
  size_t size = (size_t)t->size;
  for (int i = 0; i < t->samples; i++) field_matrix_init(&samples[i], size, size, &field);
  field_matrix_init(&answer, size, size, &field);
  pivots = allocate(size, sizeof *pivots);
}

static void set(int sample, int i, int j, uint64_t x) {
  field_matrix_set(&samples[sample], (size_t)i, (size_t)j, x);
}

static void product(int left, int right) {
  field_matrix_multiply(&answer, &samples[left], &samples[right], &field);
}

static void echelon(int sample) {
  field_matrix_copy(&answer, &samples[sample]);
  field_matrix_echelon(&answer, pivots, &field);
}

static void spin(void) {
  field_span span;
  field_matrix seed = field_matrix_rows(&samples[0], 0, 1);
  field_span_init(&span, seed.columns, &field);
  field_span_add(&span, &seed, NULL, &field);
  field_span_spin(&span, samples, 2, &field);
  field_matrix_copy_block(&answer, 0, 0, &span.basis, 0, 0, span.basis.rows, seed.columns);
  field_span_clear(&span);
}

static uint64_t get(int i, int j) {
  return field_matrix_get(&answer, (size_t)i, (size_t)j);
}

static void close_matrices(void) {
  for (int i = 0; i < MOST_SAMPLES; i++) field_matrix_clear(&samples[i]);
  field_matrix_clear(&answer);
  free(pivots);
}

int main(int argc, char **argv) {
  const contender ours = {open_matrices, set, product, echelon, get, close_matrices, spin};
  path = argv[1];
  return run_trials(&ours, argc - 1, argv + 1);
}
