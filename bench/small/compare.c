/* Times the kernel for small matrices beside the general one, both compiled by cc, on the same
   random matrices. Called as PROGRAM P DEGREE SIZE, it prints for each operation the seconds for
   one matrix: in batches, with packing and unpacking, and by the general kernel. It fails if their
   answers differ. */
#include "bench/field/trial.h"
#include "gen/algebra/field/echelon.h"
#include "gen/algebra/field/small.h"

enum { COUNT = 512, ROUNDS = 5 };

typedef enum { MULTIPLY, INVERT, RANK, APPLY } task;
typedef enum { BATCHED, CONVERTED, GENERAL } method;

static loaded_field field;
static small_kernel small;
static size_t entry_size, batch_count;
static char *left_entries, *right_entries, *answer_entries;
static char *left_batches, *right_batches, *answer_batch;
static field_matrix left[COUNT], right[COUNT], answer;
static uint8_t ranks[COUNT];
static bool is_singular[COUNT];

static size_t rows_of(task t) {
  return t == APPLY ? 1 : small.size;
}

static void run_batch(task t, bool converts, size_t batch) {
  size_t first = batch * small.lanes, area = small.size * small.size;
  size_t length = rows_of(t) * small.size;
  char *a = left_batches + batch * small.batch_bytes,
       *b = right_batches + batch * small.batch_bytes;
  bool is_product = t == MULTIPLY || t == APPLY;
  if (converts) small.pack(a, left_entries + first * length * entry_size, length, small.lanes);
  if (converts && is_product)
    small.pack(b, right_entries + first * area * entry_size, area, small.lanes);
  if (is_product) small.multiply(answer_batch, a, rows_of(t), b);
  if (t == INVERT) small.invert(answer_batch, is_singular + first, a);
  if (t == RANK) small.rank(ranks + first, a);
  if (converts && t != RANK)
    small.unpack(answer_entries + first * length * entry_size, answer_batch, length, small.lanes);
}

/* Returns the rank, or whether the matrix is singular. `keeps` asks for an inverse in `answer`. */
static size_t run_general(task t, size_t i, bool keeps) {
  if (t == RANK) {
    field_matrix_copy(&answer, left + i);
    return field_matrix_echelon(&answer, NULL, &field);
  }
  if (t == INVERT) {
    field_matrix inverse;
    if (!field_matrix_init_inverse(&inverse, left + i, &field)) return true;
    if (keeps) field_matrix_copy(&answer, &inverse);
    field_matrix_clear(&inverse);
    return false;
  }
  /* The vectors are the rows of the first matrices. */
  field_matrix a =
      t == APPLY ? field_matrix_rows(left + i / small.size, i % small.size, 1) : left[i];
  field_matrix c = field_matrix_rows(&answer, 0, a.rows);
  field_matrix_multiply(&c, &a, right + i, &field);
  return 0;
}

static double seconds_for_one(task t, method m) {
  double best = 1;
  for (int round = 0, passes = 1; round < ROUNDS;) {
    double started = cpu_seconds();
    for (int pass = 0; pass < passes; pass++) {
      for (size_t i = 0; m == GENERAL && i < COUNT; i++) run_general(t, i, false);
      for (size_t b = 0; m != GENERAL && b < batch_count; b++) run_batch(t, m == CONVERTED, b);
    }
    double seconds = cpu_seconds() - started;
    if (seconds < 3e-4) {
      passes *= 2;
      continue;
    }
    if (seconds / passes / COUNT < best) best = seconds / passes / COUNT;
    round++;
  }
  return best;
}

/* Arrays of entries, seen as matrices of one long row. */
static field_matrix as_row(char *entries) {
  return (field_matrix){
      .entries = (uint8_t *)entries, .rows = 1, .entry_bits = 8 * (int)entry_size};
}

static bool answers_agree(task t) {
  size_t length = rows_of(t) * small.size;
  field_matrix ours = as_row(answer_entries);
  for (size_t i = 0; i < COUNT; i++) {
    size_t found = run_general(t, i, true);
    if ((t == RANK && found != ranks[i]) || (t == INVERT && found != is_singular[i])) return false;
    for (size_t e = 0; t != RANK && !found && e < length; e++)
      if (field_matrix_get(&ours, 0, i * length + e) !=
          field_matrix_get(&answer, e / small.size, e % small.size))
        return false;
  }
  return true;
}

static char *draw_matrices(field_matrix *matrices, uint64_t seed) {
  size_t n = small.size;
  char *entries = allocate(COUNT * n * n, entry_size);
  field_matrix row = as_row(entries);
  random_stream stream = random_start(seed, 0);
  for (size_t i = 0; i < COUNT; i++) {
    field_matrix_init(matrices + i, n, n, &field);
    field_matrix_randomize(matrices + i, &stream, &field);
    for (size_t e = 0; e < n * n; e++)
      field_matrix_set(&row, 0, i * n * n + e, field_matrix_get(matrices + i, e / n, e % n));
  }
  return entries;
}

static bool load_kernels(char **argv, context *ctx) {
  ctx->jit.backend = BACKEND_CC;
  finite_field scalars;
  small_plan plan;
  if (!finite_field_init(&scalars, strtoull(argv[1], NULL, 10), (int)strtol(argv[2], NULL, 10),
                         ctx) ||
      !small_plan_init(&plan, strtoull(argv[3], NULL, 10), &scalars, ctx) ||
      !field_load(&field, &scalars, ctx))
    return false;
  plan.entry_type = narrowest_unsigned(scalars.order - 1);
  entry_size = ((size_t)field.entry_bits + 7) / 8;
  return small_kernel_load(&small, &plan, ctx);
}

int main(int argc, char **argv) {
  static const char *const NAMES[] = {"product", "inverse", "rank", "image"};
  context ctx;
  context_init(&ctx);
  if (argc != 4) return 2;
  if (!load_kernels(argv, &ctx)) {
    fprintf(stderr, "%s\n", ctx.message);
    return 1;
  }
  batch_count = COUNT / small.lanes;
  left_entries = draw_matrices(left, 1);
  right_entries = draw_matrices(right, 2);
  answer_entries = allocate(COUNT * small.size * small.size, entry_size);
  left_batches = allocate_aligned(batch_count, small.batch_bytes);
  right_batches = allocate_aligned(batch_count, small.batch_bytes);
  answer_batch = small_batch_new(&small);
  field_matrix_init(&answer, small.size, small.size, &field);
  for (task t = MULTIPLY; t <= APPLY; t++) {
    double converted = seconds_for_one(t, CONVERTED); /* this fills the batches */
    if (!answers_agree(t)) return 1;
    double batched = seconds_for_one(t, BATCHED);
    printf("%s %g %g %g\n", NAMES[t], batched, converted, seconds_for_one(t, GENERAL));
  }
  return 0;
}
