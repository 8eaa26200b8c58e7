/* The templates for enumeration and for real roots, with the group as run-time data. Prints the
   total. Usage: general_walks enumerate GROUP LENGTH, or general_walks roots CARTAN DEPTH, where
   the Cartan matrix has rank 10. */
#include <inttypes.h>

#include "gen/areas/coxeter/table.h"

static int rank;
static int32_t CARTAN_MATRIX[64][64];

#define COXETER_PRELUDE
#define RANK rank
#define MASK_WORDS 1
#define TABLE_IS_BAKED 0
#define UNBOUNDED 0
#define LARGEST_PAIRING (INT64_MAX >> 32)
typedef uint32_t root_index;

#include "templates/coxeter/integer.h"

static inline void reflect(integer *p, int s) {
  integer pairing = p[s];
  for (int t = 0; t < rank; t++) p[t] -= pairing * CARTAN_MATRIX[t][s];
}

#include "templates/coxeter/enumerate.c"

/* A search keeps its root in a struct, whose size must be a constant. */
#undef RANK
#define RANK 10
#include "templates/coxeter/real_roots.c"

static bool count_elements(uint64_t *counts, const char *group, size_t length) {
  coxeter_matrix matrix;
  context ctx;
  context_init(&ctx);
  if (!coxeter_matrix_read(&matrix, group, &ctx) || (rank = matrix.rank) > 64) return false;
  lazy_table table = {.matrix = matrix, .lock = PTHREAD_MUTEX_INITIALIZER};
  return enumerate_elements(
      &(enumeration){.longest = length,
                     .task_step = 1,
                     .counts = counts,
                     .table = lazy_table_source(&(table_user){&table, &ctx})});
}

static bool count_roots(uint64_t *counts, const char *cartan, size_t depth) {
  cartan_matrix matrix;
  context ctx;
  context_init(&ctx);
  if (!cartan_matrix_read(&matrix, cartan, &ctx) || (rank = matrix.rank) != RANK) return false;
  for (int i = 0; i < rank * rank; i++) CARTAN_MATRIX[i / rank][i % rank] = matrix.entries[i];
  free(matrix.entries);
  real_root_search job = {.depth = depth, .most = UINT64_MAX};
  job.counts = counts;
  return search_real_roots(&job) == SEARCH_DONE;
}

int main(int argc, char **argv) {
  static uint64_t counts[1000];
  size_t size = argc == 4 ? strtoul(argv[3], NULL, 10) : 0;
  if (size == 0 || size >= 1000) return 2;
  if (!(*argv[1] == 'e' ? count_elements : count_roots)(counts, argv[2], size)) return 2;
  uint64_t total = 0;
  for (size_t n = 0; n <= size; n++) total += counts[n];
  printf("%" PRIu64 "\n", total);
  return 0;
}
