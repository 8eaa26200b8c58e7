/* Multiplying many vectors at once, as products of matrices on several threads. */
#include "gen/areas/lie/algebra.h"
#include "gen/base/progress.h"
#include "runtime/parallel.h"

/* How much memory the actions of a batch of vectors may take. */
enum { BATCH_BYTES = 1 << 24 };

/* Below this dimension, starting a thread takes longer than its share of a loop. */
enum { LEAST_THREADED_DIMENSION = 64 };

/* FLINT keeps a cache of integers for each thread, which would be lost when that ends. */
typedef struct {
  parallel_step step;
  void *closure;
  pthread_t caller;
} step_loop;

static void run_step(void *closure, size_t index, int worker) {
  const step_loop *loop = closure;
  loop->step(loop->closure, index, worker);
  if (!pthread_equal(pthread_self(), loop->caller)) flint_cleanup();
}

static void run_steps(const lie_algebra *algebra, size_t count, parallel_step step, void *closure,
                      const context *ctx) {
  parallel_for(algebra->dimension >= LEAST_THREADED_DIMENSION ? ctx->threads : 1, count, run_step,
               &(step_loop){step, closure, pthread_self()});
}

typedef struct {
  const lie_algebra *algebra;
  dense_matrix vectors, actions;
} action_batch;

/* Row i of every action. */
static void set_action_rows(void *closure, size_t i, int worker) {
  (void)worker;
  action_batch *batch = closure;
  size_t d = batch->algebra->dimension;
  dense_matrix images, of_basis_element = dense_rows(&batch->algebra->table, i * d, d);
  dense_init_product(&images, &batch->vectors, &of_basis_element);
  for (size_t b = 0; b < images.rows; b++) dense_copy_row(&batch->actions, b * d + i, &images, b);
  dense_clear(&images);
}

void lie_algebra_init_actions(dense_matrix *actions, const lie_algebra *algebra,
                              const dense_matrix *vectors, const context *ctx) {
  size_t d = algebra->dimension;
  dense_init(actions, vectors->rows * d, d, &algebra->field);
  run_steps(algebra, d, set_action_rows, &(action_batch){algebra, *vectors, *actions}, ctx);
}

static size_t batch_size(const lie_algebra *algebra, size_t count) {
  size_t d = algebra->dimension;
  int bits = algebra->characteristic ? algebra->finite.entry_bits : 64;
  size_t batch = FLINT_MAX(BATCH_BYTES / (d * field_row_size(d, bits)), 64);
  return FLINT_MIN(batch, count);
}

typedef struct {
  action_batch batch;
  const dense_matrix *vectors;
  size_t first; /* of the vectors in the batch */
  bracket_visitor visit;
  void *closure;
  size_t *leading_rows; /* for each b, unless NULL */
  const context *ctx;
} bracket_tour;

/* Progress counts vectors. Half of the work is in their actions, and half in the visits. */
static void prepare_visits(void *closure, size_t i, int worker) {
  bracket_tour *tour = closure;
  const dense_matrix *vectors = &tour->batch.vectors;
  if (context_is_cancelled(tour->ctx)) return;
  set_action_rows(&tour->batch, i, worker);
  progress_advance(tour->ctx, 0.5 * (double)vectors->rows / (double)vectors->columns);
}

static void visit_vector(void *closure, size_t index, int worker) {
  (void)worker;
  bracket_tour *tour = closure;
  size_t b = tour->first + index;
  if (b == 0 || context_is_cancelled(tour->ctx)) return;
  dense_matrix brackets, earlier = dense_rows(tour->vectors, 0, b);
  dense_matrix action = lie_action(&tour->batch.actions, index);
  dense_init_product(&brackets, &earlier, &action);
  if (tour->visit) tour->visit(tour->closure, b, &brackets);
  if (tour->leading_rows) tour->leading_rows[b] = dense_leading_row(&brackets);
  dense_clear(&brackets);
  progress_advance(tour->ctx, (double)b / (double)(tour->vectors->rows - 1));
}

bool lie_algebra_visit_brackets(basis_pair *nonzero, const lie_algebra *algebra,
                                const dense_matrix *vectors, bracket_visitor visit, void *closure,
                                context *ctx) {
  size_t d = algebra->dimension, count = vectors->rows, most = batch_size(algebra, count);
  bracket_tour tour = {.batch = {.algebra = algebra},
                       .vectors = vectors,
                       .visit = visit,
                       .closure = closure,
                       .leading_rows = nonzero ? allocate_zeroed(count, sizeof(size_t)) : NULL,
                       .ctx = ctx};
  dense_init(&tour.batch.actions, most * d, d, &algebra->field);
  progress_begin(ctx, "basis vectors multiplied", (double)count);
  basis_pair found = {0, 0};
  while (found.b == 0 && tour.first < count && !context_is_cancelled(ctx)) {
    size_t taken = FLINT_MIN(most, count - tour.first);
    tour.batch.vectors = dense_rows(vectors, tour.first, taken);
    run_steps(algebra, d, prepare_visits, &tour, ctx);
    run_steps(algebra, taken, visit_vector, &tour, ctx);
    for (size_t b = tour.first; nonzero && found.b == 0 && b < tour.first + taken; b++)
      if (tour.leading_rows[b] < b) found = (basis_pair){tour.leading_rows[b], b};
    tour.first += taken;
  }
  progress_end(ctx);
  dense_clear(&tour.batch.actions);
  free(tour.leading_rows);
  if (nonzero) *nonzero = found;
  return context_goes_on(ctx);
}
