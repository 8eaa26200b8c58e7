/* With W the matrix of the forms, the check is W g = A W, where A is W g in the pivot columns.
   Sums of fractions would cost a gcd each, so denominators are cleared first: one for each block of
   rows and columns that the tails connect. */
#include "gen/areas/module/quotient.h"

#include "gen/algebra/exact/tasks.h"
#include "gen/areas/module/exact_row.h"
#include "runtime/memory.h"

typedef struct {
  exact_quotient *quotient;
  const module_family *family;
  size_t columns;
  size_t *blocks;       /* for each column, the one that stands for its block */
  size_t *pivot_rows;   /* for each column, the row whose pivot it is, or SIZE_MAX */
  scalar *denominators; /* for each block */
  scalar *numerators;   /* for each entry of the tails */
  const exact_module *module;
  exact_row *action; /* [generator * dimension + row], with the pivots as its columns */
} checker;

static size_t find_block(size_t *blocks, size_t j) {
  while (blocks[j] != j) j = blocks[j] = blocks[blocks[j]];
  return j;
}

static void clear_denominators(checker *c) {
  const scalar_field *field = &c->family->field;
  const exact_quotient *q = c->quotient;
  const module_entry *tails = q->tails.entries;
  for (size_t k = 0; k < q->tails.count; k++)
    c->blocks[find_block(c->blocks, tails[k].column)] =
        find_block(c->blocks, q->pivots[tails[k].row]);
  for (size_t j = 0; j < c->columns; j++) c->blocks[j] = find_block(c->blocks, j);
  scalar missing;
  scalar_init(&missing, field);
  for (size_t k = 0; field->parameter_count > 0 && k < q->tails.count; k++) {
    scalar *common = &c->denominators[c->blocks[tails[k].column]];
    scalar_get_part(&missing, &q->values[tails[k].value], SCALAR_DENOMINATOR, field);
    scalar_divide(&missing, common, &missing, field);
    scalar_get_part(&missing, &missing, SCALAR_DENOMINATOR, field);
    scalar_multiply(common, common, &missing, field);
  }
  scalar_clear(&missing, field);
  for (size_t k = 0; k < q->tails.count; k++)
    scalar_multiply(&c->numerators[k], &q->values[tails[k].value],
                    &c->denominators[c->blocks[tails[k].column]], field);
}

static void add_row(row_sum *sum, const checker *c, const scalar *factor, const module_matrix *g,
                    size_t row) {
  for (size_t k = g->row_starts[row]; k < g->row_starts[row + 1]; k++)
    row_sum_add(sum, g->entries[k].column, factor, &c->family->values[g->entries[k].value]);
}

/* Keeps the pivot columns of a row of W g, and returns whether they account for the others. */
static bool is_combination(exact_row *image, row_sum *sum, const checker *c) {
  const scalar_field *field = &c->family->field;
  const module_matrix *tails = &c->quotient->tails;
  size_t kept = 0;
  for (struct row_entry *x = image->entries; x < image->entries + image->count; x++) {
    size_t other = c->pivot_rows[x->column];
    if (other == SIZE_MAX) {
      scalar_negate(&x->value, &x->value, field);
      row_sum_add(sum, x->column, &x->value, &c->denominators[c->blocks[x->column]]);
      scalar_clear(&x->value, field);
      continue;
    }
    for (size_t k = tails->row_starts[other]; k < tails->row_starts[other + 1]; k++)
      row_sum_add(sum, tails->entries[k].column, &x->value, &c->numerators[k]);
    image->entries[kept++] = *x;
  }
  image->count = kept;
  exact_row difference = row_sum_take(sum);
  bool holds = difference.count == 0;
  exact_row_clear(&difference, field);
  return holds;
}

static bool check_row(void *closure, size_t task, context *ctx) {
  const checker *c = closure;
  const exact_quotient *q = c->quotient;
  size_t row = task % q->dimension;
  const module_matrix *g = &c->module->matrices[task / q->dimension];
  const scalar *denominator = &c->denominators[c->blocks[q->pivots[row]]];
  row_sum sum;
  row_sum_init(&sum, c->columns, &c->family->extension);
  add_row(&sum, c, denominator, g, q->pivots[row]);
  for (size_t k = q->tails.row_starts[row]; k < q->tails.row_starts[row + 1]; k++)
    add_row(&sum, c, &c->numerators[k], g, q->tails.entries[k].column);
  exact_row *image = &c->action[task];
  *image = row_sum_take(&sum);
  bool holds = is_combination(image, &sum, c);
  row_sum_clear(&sum);
  for (struct row_entry *x = image->entries; holds && x < image->entries + image->count; x++)
    scalar_divide(&x->value, &x->value, denominator, &c->family->field);
  return holds || fail(ctx, STATUS_FAILED, "the forms are not invariant");
}

static bool check_generators(checker *c, const context *ctx) {
  exact_quotient *q = c->quotient;
  size_t count = c->family->generator_count, tasks = count * q->dimension, total = 0;
  c->action = allocate_zeroed(tasks, sizeof *c->action);
  context ignored = context_branch(ctx);
  bool holds = run_exact_tasks("Checking the head", ctx->threads, tasks, check_row, c, &ignored);
  q->action = (exact_module){.dimension = q->dimension,
                             .matrices = allocate_zeroed(count, sizeof(module_matrix))};
  for (size_t t = 0; t < tasks; t++) total += c->action[t].count;
  q->action_values = reallocate(q->action_values, total, sizeof(scalar));
  for (size_t t = 0; t < tasks; t++) {
    for (size_t k = 0; k < c->action[t].count; k++) {
      struct row_entry x = c->action[t].entries[k];
      module_matrix_append(&q->action.matrices[t / q->dimension], t % q->dimension,
                           c->pivot_rows[x.column], q->action_value_count);
      q->action_values[q->action_value_count++] = x.value;
    }
    free(c->action[t].entries);
  }
  for (size_t g = 0; g < count; g++) module_matrix_index(&q->action.matrices[g], q->dimension);
  free(c->action);
  return holds;
}

static void clear_action(exact_quotient *quotient, const module_family *family) {
  exact_module_clear(&quotient->action, family->generator_count);
  while (quotient->action_value_count > 0)
    scalar_clear(&quotient->action_values[--quotient->action_value_count], &family->field);
}

bool exact_quotient_check(exact_quotient *quotient, const exact_module *module,
                          const module_family *family, const context *ctx) {
  const scalar_field *field = &family->field;
  size_t n = module->dimension;
  checker c = {.quotient = quotient,
               .family = family,
               .module = module,
               .columns = n,
               .blocks = allocate(n, sizeof(size_t)),
               .pivot_rows = allocate(n, sizeof(size_t)),
               .denominators = scalar_vector_new(n, field),
               .numerators = scalar_vector_new(quotient->tails.count, field)};
  for (size_t j = 0; j < n; j++) {
    c.blocks[j] = j;
    c.pivot_rows[j] = SIZE_MAX;
    scalar_set_integer(&c.denominators[j], 1, field);
  }
  for (size_t i = 0; i < quotient->dimension; i++) c.pivot_rows[quotient->pivots[i]] = i;

  clear_denominators(&c);
  clear_action(quotient, family);
  bool holds = check_generators(&c, ctx);
  scalar_vector_free(c.numerators, quotient->tails.count, field);
  scalar_vector_free(c.denominators, n, field);
  free(c.pivot_rows);
  free(c.blocks);
  return holds;
}

void exact_quotient_clear(exact_quotient *quotient, const module_family *family) {
  clear_action(quotient, family);
  free(quotient->action_values);
  if (quotient->values) scalar_vector_free(quotient->values, quotient->value_count, &family->field);
  free(quotient->tails.entries);
  free(quotient->tails.row_starts);
  free(quotient->pivots);
  *quotient = (exact_quotient){0};
}
