#include "gen/areas/reflection/invariants/quotient_module.h"

/* The matrix of a variable, from the degree below to the monomials that `places` numbers. */
static void multiplication_init(field_matrix *matrix, quotient_builder *builder, size_t variable,
                                const size_t *places, const loaded_field *field) {
  const coinvariant_algebra *algebra = builder->algebra;
  size_t first = algebra->starts[builder->degree - 1];
  field_matrix_init(matrix, algebra->dimension - first, builder->size - builder->rank, field);
  for (size_t b = 0; b < matrix->rows; b++) {
    coinvariant_element product;
    accumulator_add(&builder->sum, &(scalar){.element = 1},
                    coinvariant_product(algebra, variable, first + b));
    accumulator_take(&product, &builder->sum, builder->relations);
    for (size_t i = 0; i < product.count; i++)
      field_matrix_set(matrix, b, places[product.monomials[i] - algebra->dimension],
                       product.coefficients[i].element);
    coinvariant_element_clear(&product, algebra);
  }
}

/* Lists the monomials whose first variable is k, and their quotients by it. Returns how many. */
static size_t list_multiples(size_t *multiples, size_t *quotients, const quotient_builder *builder,
                             size_t k, const size_t *places) {
  const coinvariant_algebra *algebra = builder->algebra;
  size_t n = algebra->variables, count = 0;
  uint32_t *exponents = allocate(n, sizeof *exponents);
  for (size_t i = 0; i < builder->size; i++) {
    memcpy(exponents, builder->exponents + i * n, n * sizeof *exponents);
    size_t first = 0;
    while (exponents[first] == 0) first++;
    if (first != k || builder->relations[i].count > 0) continue;
    exponents[k]--;
    multiples[count] = places[i];
    quotients[count++] =
        key_table_find(&algebra->monomials, exponents) - algebra->starts[builder->degree - 1];
  }
  free(exponents);
  return count;
}

/* g(x_k b) = g(x_k) g(b), where `variables` has the matrix of each variable. */
static void fill_rows(field_matrix *upper, const size_t *multiples, const field_matrix *images,
                      const scalar_matrix *g, size_t k, const field_matrix *variables,
                      const loaded_field *field) {
  field_matrix form, products;
  field_matrix_init(&form, variables->rows, variables->columns, field);
  for (size_t j = 0; j < g->rows; j++)
    field_matrix_add_multiple(&form, variables + j, scalar_matrix_at(g, j, k)->element, field);
  field_matrix_init_product(&products, images, &form, field);
  for (size_t i = 0; i < products.rows; i++)
    field_matrix_copy_block(upper, multiples[i], 0, &products, i, 0, 1, products.columns);
  field_matrix_clear(&form);
  field_matrix_clear(&products);
}

void quotient_module_init(finite_module *module, const finite_module *lower,
                          quotient_builder *builder, const scalar_matrix *generators,
                          const loaded_field *field) {
  size_t n = builder->algebra->variables, size = builder->size, dimension = 0;
  size_t *places = allocate(3 * size, sizeof *places);
  size_t *multiples = places + size, *quotients = multiples + size;
  for (size_t i = 0; i < size; i++) places[i] = builder->relations[i].count ? 0 : dimension++;
  field_matrix *variables = allocate(n, sizeof *variables);
  for (size_t j = 0; j < n; j++) multiplication_init(variables + j, builder, j, places, field);
  finite_module_init(module, dimension, lower->count, field);
  for (size_t k = 0; k < n; k++) {
    size_t count = list_multiples(multiples, quotients, builder, k, places);
    for (size_t g = 0; count > 0 && g < lower->count; g++) {
      field_matrix images;
      field_matrix_init_rows(&images, &lower->generators[g], quotients, count);
      fill_rows(&module->generators[g], multiples, &images, generators + g, k, variables, field);
      field_matrix_clear(&images);
    }
  }
  for (size_t j = 0; j < n; j++) field_matrix_clear(variables + j);
  free(variables);
  free(places);
}
