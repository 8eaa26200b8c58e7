/* weylc's kernel for words, compiled once for all groups of rank up to 24 with bonds up to 6: the
   reflections and the table are run-time data. Usage: unspecialized GROUP < words */
#include "gen/areas/coxeter/table.h"
#include "gen/areas/coxeter/weights.h"
#include "runtime/line_program.h"

#define COXETER_PRELUDE
#define RANK 24
#define COMPONENTS 1
#define TABLE_IS_BAKED 0
#define HAS_LARGE_BOND 0
#define HAS_LONG_BOND 0
#define PARTS 2
#define GROWTH_BITS 16
#define HAS_WORD_LANES 0
#define BYTE_LANES 0
#define SHUFFLES 0
#define TAKES_FACTORS 0
#define HAS_LABELS 0
#define LABELS NULL
#define AFFINE_NODE 0
#define LONGEST_LENGTH 0
#define ASKS_INVERSE 0
#define ASKS_LENGTH 0
#define ASKS_DESCENTS 0
#define ASKS_BRUHAT 0
typedef uint32_t root_index;
static const uint8_t COMPONENT[RANK];
static const uint32_t COXETER_MATRIX[RANK][RANK]; /* read only for bonds past 6 */

static weight_plan plan;
static size_t first_addition[RANK + 1];

static inline void reflect(uint64_t *w, int s) {
  for (size_t k = first_addition[s]; k < first_addition[s + 1]; k++)
    w[plan.additions[k].to] += plan.additions[k].multiple * w[plan.additions[k].from];
  w[2 * s] = -w[2 * s], w[2 * s + 1] = -w[2 * s + 1];
}

#include "templates/coxeter/words.c"

int main(int argc, char **argv) {
  coxeter_matrix given;
  context ctx;
  context_init(&ctx);
  if (argc != 2 || !coxeter_matrix_read(&given, argv[1], &ctx) || given.rank > RANK - 2) return 2;
  /* The two last generators, which no word uses, have the bond 5 and so give every group two parts.
   */
  uint32_t bonds[RANK][RANK];
  for (int s = 0; s < RANK; s++)
    for (int t = 0; t < RANK; t++)
      bonds[s][t] = s == t ? 1 : s < given.rank && t < given.rank ? coxeter_bond(&given, s, t) : 2;
  bonds[RANK - 2][RANK - 1] = bonds[RANK - 1][RANK - 2] = 5;
  coxeter_matrix matrix = {.rank = RANK, .bonds = (uint32_t *)bonds};
  weight_plan_init(&plan, &matrix);
  for (size_t k = 0; k < plan.addition_count; k++)
    for (int s = plan.additions[k].from / PARTS; s < RANK; s++) first_addition[s + 1]++;
  lazy_table table = {.matrix = matrix, .lock = PTHREAD_MUTEX_INITIALIZER};
  word_settings settings = {.longest_word = SIZE_MAX,
                            .reduction.table = lazy_table_source(&(table_user){&table, &ctx})};
  line_pump pump = {.answer = answer_words, .settings = &settings};
  return pump_all_lines(&pump, 1, argv, false);
}
