/* The weight spaces of commuting operators: each operator splits the spaces of those before it. */
#include "gen/areas/lie/chevalley/finite/eigen.h"
#include "gen/areas/lie/chevalley/finite/graded.h"
#include "gen/areas/lie/chevalley/refusals.h"

/* Each space is a run of rows of the graded basis. */
typedef struct {
  size_t count, *starts;
  uint64_t *weights; /* `rank` for each space */
} partition;

static void partition_init(partition *parts, size_t dimension, size_t rank) {
  *parts = (partition){0, allocate_zeroed(dimension + 2, sizeof(size_t)),
                       allocate_zeroed((dimension + 1) * rank, sizeof(uint64_t))};
}

static void partition_clear(partition *parts) {
  free(parts->starts);
  free(parts->weights);
}

/* The matrix of the action on a space that it preserves, after a change of basis in that space. */
static void init_action_on(field_matrix *restricted, field_matrix *space,
                           const field_matrix *action, const loaded_field *field) {
  size_t *pivots = allocate(space->rows, sizeof *pivots);
  field_matrix images;
  field_matrix_echelon(space, pivots, field);
  field_matrix_init_product(&images, space, action, field);
  field_matrix_init_columns(restricted, &images, pivots, space->rows);
  field_matrix_clear(&images);
  free(pivots);
}

/* Replaces the rows of the space by eigenvectors of operator number k, and lists the new spaces. */
static bool split_space(partition *finer, graded_algebra *graded, field_matrix *space,
                        const uint64_t *weight, const field_matrix *action, size_t k,
                        context *ctx) {
  const loaded_field *field = graded->field;
  field_matrix restricted, old, vectors;
  init_action_on(&restricted, space, action, field);
  field_matrix_init_copy(&old, space);
  size_t count, filled = 0;
  bool splits;
  uint64_t *values = eigenvalues(&count, &splits, &restricted, field);
  for (size_t i = 0; splits && i < count; i++) {
    init_eigenspace(&vectors, &restricted, values[i], field);
    field_matrix target = field_matrix_rows(space, filled, vectors.rows);
    field_matrix_multiply(&target, &vectors, &old, field);
    filled += vectors.rows;
    uint64_t *longer = finer->weights + finer->count * graded->rank;
    memcpy(longer, weight, k * sizeof *weight);
    longer[k] = values[i];
    finer->starts[finer->count + 1] = finer->starts[finer->count] + vectors.rows;
    finer->count++;
    field_matrix_clear(&vectors);
  }
  free(values);
  field_matrix_clear(&restricted);
  field_matrix_clear(&old);
  if (!splits) return refuse_not_split(ctx);
  return filled == space->rows || refuse_not_toral(ctx);
}

static bool refine(partition *parts, graded_algebra *graded, const field_matrix *action, size_t k,
                   context *ctx) {
  partition finer;
  partition_init(&finer, graded->dimension, graded->rank);
  bool ok = true;
  for (size_t s = 0; ok && s < parts->count; s++) {
    field_matrix space = field_matrix_rows(&graded->basis, parts->starts[s],
                                           parts->starts[s + 1] - parts->starts[s]);
    ok = split_space(&finer, graded, &space, parts->weights + s * graded->rank, action, k, ctx);
  }
  partition_clear(parts);
  *parts = finer;
  return ok;
}

/* Numbers the spaces, with weight 0 first. */
static void store_spaces(graded_algebra *graded, const partition *parts) {
  const uint64_t *zero = parts->weights + parts->count * graded->rank;
  key_table_insert(&graded->weights, zero, NULL);
  size_t *origin = allocate(parts->count + 1, sizeof *origin);
  size_t *rows = allocate(graded->dimension, sizeof *rows), filled = 0;
  origin[0] = parts->count;
  for (size_t s = 0; s < parts->count; s++)
    origin[key_table_insert(&graded->weights, parts->weights + s * graded->rank, NULL)] = s;
  graded->space_count = (int)graded->weights.count;
  for (int s = 0; s < graded->space_count; s++) {
    for (size_t i = parts->starts[origin[s]]; i < parts->starts[origin[s] + 1]; i++)
      rows[filled++] = i;
    graded->starts[s + 1] = filled;
  }
  field_matrix ordered;
  field_matrix_init_rows(&ordered, &graded->basis, rows, filled);
  field_matrix_copy(&graded->basis, &ordered);
  field_matrix_clear(&ordered);
  free(origin);
  free(rows);
}

bool graded_algebra_decompose(graded_algebra *graded, const dense_matrix *actions, context *ctx) {
  partition parts;
  partition_init(&parts, graded->dimension, graded->rank);
  parts.starts[++parts.count] = graded->dimension;
  bool ok = true;
  for (size_t k = 0; ok && k < graded->rank; k++) {
    dense_matrix action = lie_action(actions, k);
    ok = context_goes_on(ctx) && refine(&parts, graded, &action.finite, k, ctx);
  }
  if (ok) store_spaces(graded, &parts);
  partition_clear(&parts);
  return ok;
}
