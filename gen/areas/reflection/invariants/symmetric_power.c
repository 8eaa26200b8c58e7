#include "gen/areas/reflection/invariants/symmetric_power.h"

#include "gen/areas/reflection/invariants/invariant_steps.h"

static void list_monomials(symmetric_power *power) {
  size_t n = power->variables;
  ulong *exponents = allocate_zeroed(n, sizeof *exponents);
  key_table_init(&power->monomials, n * sizeof *exponents);
  for (exponents[0] = power->degree;;) {
    key_table_insert(&power->monomials, exponents, NULL);
    size_t i = n - 1;
    ulong last = exponents[i];
    for (exponents[i] = 0; i > 0 && exponents[i - 1] == 0;) i--;
    if (i == 0) break;
    exponents[i - 1]--;
    exponents[i] = last + 1;
  }
  free(exponents);
}

void symmetric_power_init(symmetric_power *power, const scalar_matrix *generators, size_t count,
                          const loaded_field *field) {
  *power = (symmetric_power){field, generators, .variables = generators->rows};
  list_monomials(power);
  finite_module_init(&power->module, 1, count, field);
  for (size_t g = 0; g < count; g++) field_matrix_set(&power->module.generators[g], 0, 0, 1);
}

void symmetric_power_clear(symmetric_power *power) {
  finite_module_clear(&power->module);
  key_table_clear(&power->monomials);
}

/* Entry k * size + m is the number of variable k times monomial m of the lower degree. */
static size_t *raised_monomials_new(const symmetric_power *upper, const key_table *lower) {
  size_t n = upper->variables, size = lower->count, *raised = allocate(n * size, sizeof *raised);
  ulong *exponents = allocate(n, sizeof *exponents);
  for (size_t at = 0; at < n * size; at++) {
    memcpy(exponents, key_table_key(lower, at % size), n * sizeof *exponents);
    exponents[at / size]++;
    raised[at] = key_table_find(&upper->monomials, exponents);
  }
  free(exponents);
  return raised;
}

/* The image of x_i m is that of x_i times that of m. The monomials whose first variable is x_i are
   consecutive, and so are their quotients by it, which end the lower degree. */
static void fill_block(symmetric_power *upper, const field_matrix *lower, const size_t *raised,
                       size_t g, size_t i) {
  size_t n = upper->variables, size = lower->rows;
  size_t rows = (size_t)monomial_count(n - i, upper->degree - 1), first = size - rows;
  field_matrix quotients = field_matrix_rows(lower, first, rows), columns, block;
  field_matrix_init_transpose(&columns, &quotients);
  field_matrix_init(&block, upper->module.dimension, rows, upper->field);
  for (size_t k = 0; k < n; k++) {
    uint64_t entry = scalar_matrix_at(&upper->generators[g], k, i)->element;
    for (size_t m = 0; entry && m < size; m++)
      field_matrix_add_row_multiple(&block, raised[k * size + m], &columns, m, entry, upper->field);
  }
  field_matrix images =
      field_matrix_rows(&upper->module.generators[g], raised[i * size + first], rows);
  field_matrix_transpose(&images, &block);
  field_matrix_clear(&columns);
  field_matrix_clear(&block);
}

void symmetric_power_raise(symmetric_power *power) {
  symmetric_power lower = *power;
  power->degree++;
  list_monomials(power);
  finite_module_init(&power->module, power->monomials.count, lower.module.count, power->field);
  size_t *raised = raised_monomials_new(power, &lower.monomials);
  for (size_t g = 0; g < lower.module.count; g++)
    for (size_t i = 0; i < power->variables; i++)
      fill_block(power, &lower.module.generators[g], raised, g, i);
  free(raised);
  symmetric_power_clear(&lower);
}

void fixed_vectors_init(field_matrix *fixed, const finite_module *module,
                        const loaded_field *field) {
  field_matrix_init_identity(fixed, module->dimension, field);
  for (size_t g = 0; g < module->count; g++) {
    field_matrix space = *fixed, moved, solutions;
    if (g == 0)
      field_matrix_init_copy(&moved, &module->generators[g]);
    else
      field_matrix_init_product(&moved, &space, &module->generators[g], field);
    field_matrix_add_multiple(&moved, &space, finite_field_negate(1, &field->scalars), field);
    field_matrix_init_left_kernel(&solutions, &moved, field);
    if (g == 0)
      field_matrix_init_copy(fixed, &solutions);
    else
      field_matrix_init_product(fixed, &solutions, &space, field);
    field_matrix_clear(&space);
    field_matrix_clear(&moved);
    field_matrix_clear(&solutions);
  }
  field_matrix_echelon(fixed, NULL, field);
}
