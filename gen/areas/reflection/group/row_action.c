#include "gen/areas/reflection/group/row_action.h"

/* A kernel is made once this many multiplications have been done without one, so that small groups
   never wait for a compiler. */
enum { MULTIPLICATIONS_WITHOUT_KERNEL = 1 << 21 };

void row_action_init(row_action *action, key_table *rows, const reduction_mod_p *generators,
                     size_t rank, size_t generator_count, const context *ctx) {
  *action = (row_action){.rows = rows,
                         .generators = generators,
                         .branch = context_branch(ctx),
                         .rank = rank,
                         .generator_count = generator_count};
}

void row_action_clear(row_action *action) {
  for (size_t i = 0; action->generator_batches && i < action->generator_count; i++)
    free(action->generator_batches[i]);
  free(action->generator_batches);
  small_kernel_clear(&action->small);
  free(action->images);
}

/* Only over an odd prime field does the kernel call vector primitives, and so repay its time at
 * once. Over other fields, and for a size that has no kernel, the rows go on one at a time. */
static void try_kernel(row_action *action) {
  small_kernel *small = &action->small;
  small_plan plan;
  action->has_tried_kernel = true;
  if (!small_plan_init(&plan, action->rank, &action->generators->field, &action->branch) ||
      !plan.has_primitives || !small_kernel_load(small, &plan, &action->branch))
    return;
  size_t area = action->rank * action->rank;
  uint64_t *copies = allocate(small->lanes * area, sizeof *copies);
  action->generator_batches = allocate(action->generator_count, sizeof(void *));
  for (size_t i = 0; i < action->generator_count; i++) {
    for (size_t lane = 0; lane < small->lanes; lane++)
      memcpy(copies + lane * area, action->generators->entries + i * area, area * sizeof *copies);
    action->generator_batches[i] = small_batch_new(small);
    small->pack(action->generator_batches[i], copies, area, small->lanes);
  }
  free(copies);
}

/* The images of the next `count` rows under one generator, then those under the next, and so on. */
static void multiply_batch(uint64_t *images, const row_action *action, size_t count) {
  const small_kernel *small = &action->small;
  size_t n = action->rank, row_bytes = small->batch_bytes / n;
  char *rows = allocate(2, row_bytes), *products = rows + row_bytes;
  for (size_t k = 0; k < count; k++)
    memcpy(images + k * n, key_table_key(action->rows, action->count + k), n * sizeof *images);
  small->pack(rows, images, n, count);
  for (size_t i = 0; i < action->generator_count; i++) {
    small->multiply(products, rows, 1, action->generator_batches[i]);
    small->unpack(images + i * count * n, products, n, count);
  }
  free(rows);
}

/* The same for the next row alone. */
static void multiply_row(uint64_t *images, const row_action *action) {
  size_t n = action->rank;
  for (size_t i = 0; i < action->generator_count; i++)
    residues_multiply(images + i * n, key_table_key(action->rows, action->count), 1,
                      action->generators->entries + i * n * n, n, &action->generators->field);
}

static void take_next_rows(row_action *action) {
  size_t n = action->rank, width = action->generator_count;
  if (!action->has_tried_kernel && action->count * width * n * n > MULTIPLICATIONS_WITHOUT_KERNEL)
    try_kernel(action);
  bool fills_batch =
      action->generator_batches && action->rows->count - action->count >= action->small.lanes;
  size_t count = fills_batch ? action->small.lanes : 1;
  uint64_t *images = allocate(width * count * n, sizeof *images);
  if (fills_batch)
    multiply_batch(images, action, count);
  else
    multiply_row(images, action);
  action->images =
      grow(action->images, &action->capacity, (action->count + count) * width, sizeof(uint32_t));
  for (size_t k = 0; k < count; k++, action->count++)
    for (size_t i = 0; i < width; i++)
      action->images[action->count * width + i] =
          (uint32_t)key_table_insert(action->rows, images + (i * count + k) * n, NULL);
  free(images);
}

void row_action_extend(row_action *action, size_t row) {
  while (action->count <= row) take_next_rows(action);
}
