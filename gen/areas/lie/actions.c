/* Multiplying many vectors at once, as products of matrices on several threads. */
#include "gen/areas/lie/algebra.h"
#include "gen/base/progress.h"
#include "runtime/parallel.h"

/* How much memory the actions of a batch of vectors may take. */
enum { BATCH_BYTES = 1 << 24 };

/* Below this dimension, starting a thread takes longer than its share of a loop. */
enum { LEAST_THREADED_DIMENSION = 64 };

typedef struct {
  parallel_step step;
  void *closure;
  pthread_t caller;
} step_loop;

/* FLINT keeps a cache of integers for each thread, which would be lost when that ends. */
static void run_step(void *closure, size_t index, int worker) {
  const step_loop *loop = closure;
  loop->step(loop->closure, index, worker);
  progress_advance(CONTEXT_TO_PASS, 0);
  if (!pthread_equal(pthread_self(), loop->caller)) flint_cleanup();
}

static void run_steps(const lie_algebra *algebra, size_t count, parallel_step step, void *closure) {
  bool is_threaded = algebra->threads > 1 && algebra->dimension >= LEAST_THREADED_DIMENSION;
  parallel_for(is_threaded ? algebra->threads : 1, count, run_step,
               &(step_loop){step, closure, pthread_self()});
}

typedef struct {
  const lie_algebra *algebra;
  ground_matrix vectors, actions;
} action_batch;

/* Row i of every action. */
static void set_action_rows(void *closure, size_t i, int worker) {
  (void)worker;
  action_batch *batch = closure;
  size_t d = batch->algebra->dimension;
  ground_matrix images, of_basis_element = ground_matrix_rows(&batch->algebra->table, i * d, d);
  ground_matrix_init_product(&images, &batch->vectors, &of_basis_element);
  for (size_t b = 0; b < images.rows; b++)
    ground_matrix_copy_row(&batch->actions, b * d + i, &images, b);
  ground_matrix_clear(&images);
}

void lie_algebra_init_actions(ground_matrix *actions, const lie_algebra *algebra,
                              const ground_matrix *vectors) {
  size_t d = algebra->dimension;
  ground_matrix_init(actions, vectors->rows * d, d, &algebra->field);
  run_steps(algebra, d, set_action_rows, &(action_batch){algebra, *vectors, *actions});
}

static size_t batch_size(const lie_algebra *algebra, size_t count) {
  size_t d = algebra->dimension;
  int bits = algebra->field.characteristic ? algebra->field.finite.entry_bits : 64;
  size_t batch = FLINT_MAX(BATCH_BYTES / (d * field_row_size(d, bits)), 64);
  return FLINT_MIN(batch, count);
}

typedef struct {
  action_batch batch;
  const ground_matrix *vectors;
  size_t first; /* of the vectors in the batch */
  bracket_visitor visit;
  void *closure;
  size_t *leading_rows; /* for each b, unless NULL */
} bracket_tour;

static void visit_vector(void *closure, size_t index, int worker) {
  (void)worker;
  bracket_tour *tour = closure;
  size_t b = tour->first + index;
  if (b == 0) return;
  ground_matrix brackets, earlier = ground_matrix_rows(tour->vectors, 0, b);
  ground_matrix action = lie_action(&tour->batch.actions, index);
  ground_matrix_init_product(&brackets, &earlier, &action);
  if (tour->visit) tour->visit(tour->closure, b, &brackets);
  if (tour->leading_rows) tour->leading_rows[b] = ground_matrix_leading_row(&brackets);
  ground_matrix_clear(&brackets);
}

bool lie_algebra_visit_brackets(basis_pair *nonzero, const lie_algebra *algebra,
                                const ground_matrix *vectors, bracket_visitor visit,
                                void *closure) {
  size_t d = algebra->dimension, count = vectors->rows, most = batch_size(algebra, count);
  bracket_tour tour = {{.algebra = algebra},
                       vectors,
                       0,
                       visit,
                       closure,
                       nonzero ? allocate_zeroed(count, sizeof(size_t)) : NULL};
  ground_matrix_init(&tour.batch.actions, most * d, d, &algebra->field);
  progress_begin(CONTEXT_TO_PASS, "basis vectors multiplied", (double)count);
  bool goes_on = true;
  for (size_t taken; goes_on && tour.first < count; tour.first += taken) {
    taken = FLINT_MIN(most, count - tour.first);
    tour.batch.vectors = ground_matrix_rows(vectors, tour.first, taken);
    run_steps(algebra, d, set_action_rows, &tour.batch);
    run_steps(algebra, taken, visit_vector, &tour);
    for (size_t b = tour.first; nonzero && goes_on && b < tour.first + taken; b++) {
      *nonzero = (basis_pair){tour.leading_rows[b], b};
      goes_on = nonzero->a == b;
    }
    progress_advance(CONTEXT_TO_PASS, (double)taken);
  }
  progress_end(CONTEXT_TO_PASS);
  ground_matrix_clear(&tour.batch.actions);
  free(tour.leading_rows);
  return goes_on;
}
