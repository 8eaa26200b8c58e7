#include "gen/areas/cherednik/gordon/finite/factors.h"

#include <flint/ulong_extras.h>

#include "gen/areas/module/meataxe.h"

/* The MeatAxe's answers do not depend on its seed, but the order in which it finds them does. */
enum { MEATAXE_SEED = 1 };

factor_table *factor_table_new(uint64_t characteristic, int degree, size_t generator_count,
                               context *ctx) {
  finite_field finite;
  if (!finite_field_init(&finite, characteristic, degree, ctx)) return NULL;
  factor_table *table = allocate_zeroed(1, sizeof *table);
  if (field_load(&table->kernels, &finite, ctx)) {
    scalar_field_init_finite(&table->scalars, &finite, NULL, 0);
    table->field = (matrix_field){&table->scalars, &table->kernels};
    table->generator_count = generator_count;
    table->splitting_degree = 1;
  } else {
    free(table);
    table = NULL;
  }
  finite_field_clear(&finite);
  return table;
}

void factor_table_free(factor_table *table) {
  if (!table) return;
  for (size_t i = 0; i < table->count; i++)
    dense_array_free(table->simples[i], table->generator_count);
  free(table->simples);
  scalar_field_clear(&table->scalars);
  field_clear(&table->kernels);
  free(table);
}

static dense_matrix *append_simple(factor_table *table, size_t dimension) {
  dense_matrix *simple = dense_array_new(table->generator_count);
  for (size_t g = 0; g < table->generator_count; g++)
    dense_init(simple + g, dimension, dimension, &table->field);
  table->simples = reallocate(table->simples, table->count + 1, sizeof(dense_matrix *));
  return table->simples[table->count++] = simple;
}

factor_table *factor_table_new_extended(const factor_table *table, int degree, context *ctx) {
  factor_table *large =
      factor_table_new(table->scalars.characteristic, degree, table->generator_count, ctx);
  scalar entry, image;
  for (size_t i = 0; large && i < table->count; i++) {
    size_t size = table->simples[i]->rows;
    dense_matrix *simple = append_simple(large, size);
    for (size_t g = 0; g < table->generator_count; g++)
      for (size_t k = 0; k < size * size; k++) {
        dense_get(&entry, table->simples[i] + g, k / size, k % size);
        scalar_map(&image, &large->scalars, &entry, &table->scalars, NULL);
        dense_set(simple + g, k / size, k % size, &image);
      }
  }
  return large;
}

dense_matrix *factor_table_import(const factor_table *table, const scalar_matrix *matrices,
                                  size_t count, const scalar_field *from) {
  dense_matrix *imported = dense_array_new(count);
  size_t size = matrices[0].rows;
  scalar image;
  for (size_t g = 0; g < count; g++) {
    dense_init(imported + g, size, size, &table->field);
    for (size_t k = 0; k < size * size; k++) {
      scalar_map(&image, &table->scalars, matrices[g].entries + k, from, NULL);
      dense_set(imported + g, k % size, k / size, &image);
    }
  }
  return imported;
}

/* It shares the matrices' entries. Free its `generators`. */
static finite_module view_of(const dense_matrix *module, const factor_table *table) {
  finite_module view = {module->rows, table->generator_count,
                        allocate(table->generator_count, sizeof(field_matrix))};
  for (size_t g = 0; g < view.count; g++) view.generators[g] = module[g].finite;
  return view;
}

static bool chop(composition *found, const factor_table *table, const dense_matrix *module,
                 context *ctx) {
  finite_module view = view_of(module, table);
  bool ok = composition_init(found, &view, MEATAXE_SEED, &table->kernels, ctx);
  free(view.generators);
  return ok;
}

/* The index of the factor, or table->count. */
static size_t find_factor(const factor_table *table, const composition_factor *factor) {
  for (size_t i = 0; i < table->count; i++) {
    if (table->simples[i]->rows != factor->module.dimension) continue;
    finite_module view = view_of(table->simples[i], table);
    bool matches = composition_factor_matches(factor, &view, &table->kernels);
    free(view.generators);
    if (matches) return i;
  }
  return table->count;
}

bool factor_table_learn(factor_table *table, const dense_matrix *module, context *ctx) {
  composition found;
  if (!chop(&found, table, module, ctx)) return false;
  for (size_t f = 0; f < found.count; f++) {
    const composition_factor *factor = found.factors + f;
    if (find_factor(table, factor) < table->count) continue;
    dense_matrix *simple = append_simple(table, factor->module.dimension);
    for (size_t g = 0; g < table->generator_count; g++)
      field_matrix_copy(&simple[g].finite, factor->module.generators + g);
    table->splitting_degree *=
        factor->splitting_degree / n_gcd(table->splitting_degree, factor->splitting_degree);
  }
  composition_clear(&found);
  return true;
}

bool factor_table_count(int64_t *multiplicities, const factor_table *table,
                        const dense_matrix *module, context *ctx) {
  composition found;
  if (!chop(&found, table, module, ctx)) return false;
  bool ok = true;
  for (size_t f = 0; ok && f < found.count; f++) {
    size_t index = find_factor(table, found.factors + f);
    ok = index < table->count;
    if (ok) multiplicities[index] += (int64_t)found.factors[f].multiplicity;
  }
  composition_clear(&found);
  return ok || fail(ctx, STATUS_FAILED, "a simple module of the group is not in the coinvariants");
}

bool factor_table_identify(size_t *index, const factor_table *table, const dense_matrix *module,
                           context *ctx) {
  int64_t *multiplicities = allocate_zeroed(table->count, sizeof *multiplicities);
  bool ok = factor_table_count(multiplicities, table, module, ctx);
  for (*index = 0; ok && multiplicities[*index] == 0;) ++*index;
  free(multiplicities);
  return ok;
}

void factor_init_element(dense_matrix *m, const dense_matrix *module,
                         const group_elements *elements, uint32_t g, const matrix_field *field) {
  dense_init_identity(m, module->rows, field);
  for (dense_matrix product; g > 0; g = elements->parents[g]) {
    dense_init_product(&product, m, module + elements->letters[g]);
    dense_replace(m, &product);
  }
}
