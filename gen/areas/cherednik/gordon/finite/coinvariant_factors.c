#include "gen/areas/cherednik/gordon/finite/coinvariant_factors.h"

#include "gen/algebra/field/echelon.h"
#include "gen/areas/reflection/invariants/coinvariants.h"

/* Row j * (dimension of degree d) + k is x_j times monomial k, in the monomials of degree d + 1. */
static void init_multiplication(dense_matrix *products, const coinvariant_algebra *algebra,
                                size_t d, const factor_table *table) {
  const size_t *starts = algebra->starts;
  size_t size = starts[d + 1] - starts[d];
  dense_init(products, algebra->variables * size, starts[d + 2] - starts[d + 1], &table->field);
  scalar entry;
  for (size_t row = 0; row < products->rows; row++) {
    const coinvariant_element *product =
        coinvariant_product(algebra, row / size, starts[d] + row % size);
    for (size_t k = 0; k < product->count; k++) {
      scalar_map(&entry, &table->scalars, product->coefficients + k, algebra->field, NULL);
      dense_set(products, row, product->monomials[k] - starts[d + 1], &entry);
    }
  }
}

/* Multiplication is onto and commutes with G, which carries the action up one degree. */
static void raise_action(dense_matrix *action, const dense_matrix *on_dual,
                         const coinvariant_algebra *algebra, size_t d, const factor_table *table) {
  const matrix_field *field = &table->field;
  dense_matrix products;
  init_multiplication(&products, algebra, d, table);
  for (size_t g = 0; g < table->generator_count; g++) {
    dense_matrix tensor, images;
    dense_init_kronecker(&tensor, on_dual + g, action + g);
    dense_init_product(&images, &tensor, &products);
    field_matrix next;
    field_matrix_init_right_solution(&next, &products.finite, &images.finite, field->kernels);
    dense_clear(action + g);
    action[g] = dense_of_finite(next, field);
    dense_clear(&tensor);
    dense_clear(&images);
  }
  dense_clear(&products);
}

/* Learns the factors of each degree, or counts them if there is a class to fill in. */
static bool walk_degrees(graded_class *counts, factor_table *table,
                         const coinvariant_algebra *algebra, const reflection_group *group,
                         context *ctx) {
  size_t generators = group->generator_count;
  dense_matrix *on_dual =
      factor_table_import(table, group->dual_generators, generators, &group->field);
  dense_matrix *action = dense_array_new(generators);
  for (size_t g = 0; g < generators; g++) dense_init_identity(action + g, 1, &table->field);
  bool ok = true;
  for (size_t d = 0; ok && d <= algebra->top_degree; d++) {
    if (d > 0) raise_action(action, on_dual, algebra, d - 1, table);
    ok = counts ? factor_table_count(graded_at(counts, d, 0), table, action, ctx)
                : factor_table_learn(table, action, ctx);
  }
  dense_array_free(on_dual, generators);
  dense_array_free(action, generators);
  return ok;
}

static factor_table *find_simples(const coinvariant_algebra *algebra, const reflection_group *group,
                                  int degree, context *ctx) {
  for (;;) {
    factor_table *table =
        factor_table_new(group->field.characteristic, degree, group->generator_count, ctx);
    bool ok = table && walk_degrees(NULL, table, algebra, group, ctx);
    if (ok && table->splitting_degree == 1) return table;
    if (ok) degree *= (int)table->splitting_degree;
    factor_table_free(table);
    if (!ok) return NULL;
  }
}

static bool find_dual(size_t *dual, const factor_table *table, size_t index, context *ctx) {
  dense_matrix *module = dense_array_new(table->generator_count), inverse;
  for (size_t g = 0; g < table->generator_count; g++) {
    dense_init_inverse(&inverse, table->simples[index] + g);
    dense_init_transpose(module + g, &inverse);
    dense_clear(&inverse);
  }
  bool ok = factor_table_identify(dual, table, module, ctx);
  dense_array_free(module, table->generator_count);
  return ok;
}

static bool has_character(const character_table *ordinary, size_t row, const uint64_t *traces,
                          const factor_table *table) {
  scalar exact, image;
  for (size_t k = 0; k < ordinary->count; k++) {
    character_value_scalar(&exact, ordinary, row, k);
    scalar_map(&image, &table->scalars, &exact, &ordinary->group->field, NULL);
    if (image.element != traces[k]) return false;
  }
  return true;
}

/* Where the group has a character table, its order is kept, so that all verbs agree on labels. */
static size_t find_row(const character_table *ordinary, const factor_table *table, size_t index) {
  uint64_t *traces = allocate(ordinary->count, sizeof *traces);
  for (size_t k = 0; k < ordinary->count; k++) {
    dense_matrix g;
    factor_init_element(&g, table->simples[index], &ordinary->elements,
                        ordinary->classes.classes[k].representative, &table->field);
    traces[k] = field_matrix_trace(&g.finite, &table->kernels);
    dense_clear(&g);
  }
  size_t row = 0;
  while (row < ordinary->count && !has_character(ordinary, row, traces, table)) row++;
  free(traces);
  return row;
}

/* A module occurs among the y_i where its dual does among the x_i. */
typedef struct {
  size_t index, dual, dimension, b;
  size_t row; /* in the character table, or 0 if there is none */
  dense_matrix *module;
  const graded_class *counts;
} ranked_simple;

static int compare_simples(const void *first, const void *second) {
  const ranked_simple *a = first, *b = second;
  if (a->row != b->row) return a->row < b->row ? -1 : 1;
  if (a->dimension != b->dimension) return a->dimension < b->dimension ? -1 : 1;
  if (a->b != b->b) return a->b < b->b ? -1 : 1;
  for (size_t d = 0; d < a->counts->degrees; d++) {
    int64_t excess = *graded_at(a->counts, d, a->dual) - *graded_at(a->counts, d, b->dual);
    if (excess != 0) return excess > 0 ? -1 : 1;
  }
  return a->index < b->index ? -1 : 1;
}

static irreducible_character *name_simples(const ranked_simple *sorted, size_t count) {
  irreducible_character *characters = allocate_zeroed(count, sizeof *characters);
  for (size_t i = 0; i < count; i++) {
    size_t alike = 0, primes = 0;
    for (size_t j = 0; j < count; j++) {
      if (sorted[j].dimension != sorted[i].dimension || sorted[j].b != sorted[i].b) continue;
      alike++;
      primes += j <= i;
    }
    buffer label = {0};
    buffer_printf(&label, "phi_{%zu,%zu}", sorted[i].dimension, sorted[i].b);
    while (alike > 1 && primes-- > 0) buffer_putc(&label, '\'');
    characters[i] = (irreducible_character){
        .label = label.data, .degree = sorted[i].dimension, .b = sorted[i].b};
  }
  return characters;
}

static bool sort_simples(irreducible_character **characters, graded_class *coinvariants,
                         factor_table *table, const graded_class *counts,
                         const character_table *ordinary, context *ctx) {
  ranked_simple *sorted = allocate(table->count, sizeof *sorted);
  size_t *places = allocate(table->count, sizeof *places);
  bool ok = true;
  for (size_t i = 0; ok && i < table->count; i++) {
    sorted[i] = (ranked_simple){.index = i,
                                .dimension = table->simples[i]->rows,
                                .row = ordinary ? find_row(ordinary, table, i) : 0,
                                .module = table->simples[i],
                                .counts = counts};
    ok = find_dual(&sorted[i].dual, table, i, ctx);
    while (ok && *graded_at(counts, sorted[i].b, sorted[i].dual) == 0) sorted[i].b++;
  }
  if (ok) {
    qsort(sorted, table->count, sizeof *sorted, compare_simples);
    for (size_t i = 0; i < table->count; i++) {
      places[sorted[i].index] = i;
      table->simples[i] = sorted[i].module;
    }
    graded_init_permuted(coinvariants, counts, places);
    *characters = name_simples(sorted, table->count);
  }
  free(sorted);
  free(places);
  return ok;
}

bool coinvariant_factors_init(factor_table **table, irreducible_character **characters,
                              graded_class *coinvariants, const reflection_group *group, int degree,
                              context *ctx) {
  coinvariant_algebra algebra;
  if (!coinvariant_algebra_init(&algebra, group, VARIABLES_X, ctx)) return false;
  graded_class counts = {0};
  factor_table *found = find_simples(&algebra, group, degree, ctx);
  if (found) graded_init(&counts, algebra.top_degree + 1, found->count);
  character_table ordinary;
  bool ok = found && walk_degrees(&counts, found, &algebra, group, ctx) &&
            (group->is_modular || character_table_init(&ordinary, group, ctx));
  if (ok) {
    ok = sort_simples(characters, coinvariants, found, &counts,
                      group->is_modular ? NULL : &ordinary, ctx);
    if (!group->is_modular) character_table_clear(&ordinary);
  }
  if (ok)
    *table = found;
  else
    factor_table_free(found);
  graded_clear(&counts);
  coinvariant_algebra_clear(&algebra);
  return ok;
}
