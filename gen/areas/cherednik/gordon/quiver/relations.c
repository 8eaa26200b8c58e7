/* The invariants of positive degree need no check: they are central and raise or lower the degree,
   so they act as zero on a simple graded module of finite dimension. */
#include "gen/areas/cherednik/gordon/quiver/relations.h"

/* The product along a path, going up with the X or down with the Y. Empty if it is zero. */
static void init_path_product(dense_matrix *product, const simple_module *module, size_t degree,
                              quiver_path path, bool is_raising) {
  dense_matrix *const *maps = is_raising ? module->raising : module->lowering;
  const dense_matrix *first = &maps[degree][path.first], *second = &maps[degree + 1][path.second];
  if (first->rows && second->rows)
    dense_init_product(product, is_raising ? second : first, is_raising ? first : second);
}

/* The x_i commute if their products are unchanged by the flip, and likewise the y_i. */
static bool commutes_on(const simple_module *module, size_t degree, size_t index, bool is_raising) {
  const matrix_field *field = &module->algebra->field;
  const mckay_quiver *quiver = module->algebra->link->quiver;
  const quiver_square *square = quiver->squares + index;
  size_t count = square->path_count, low = simple_multiplicity(module, degree, square->source),
         high = simple_multiplicity(module, degree + 2, square->target);
  if (low == 0 || high == 0) return true;
  dense_matrix *products = dense_array_new(count), difference;
  for (size_t q = 0; q < count; q++)
    init_path_product(products + q, module, degree, quiver->paths[square->first_path + q],
                      is_raising);
  scalar weight;
  scalar_init(&weight, field->scalars);
  bool ok = true;
  for (size_t q = 0; ok && q < count; q++) {
    dense_init(&difference, is_raising ? high : low, is_raising ? low : high, field);
    for (size_t r = 0; r < count; r++)
      if (products[r].rows && quiver_algebra_flip(&weight, module->algebra, index,
                                                  is_raising ? r : q, is_raising ? q : r))
        dense_add_multiple(&difference, products + r, &weight);
    if (products[q].rows) dense_subtract(&difference, products + q);
    ok = dense_is_zero(&difference);
    dense_clear(&difference);
  }
  scalar_clear(&weight, field->scalars);
  dense_array_free(products, count);
  return ok;
}

/* A submodule that is not zero reaches degree 0 if the Y kill nothing, and holds all of that
   irreducible degree, from which the X reach everything. */
static const char *defect_at(const simple_module *module, size_t degree, size_t vertex) {
  const matrix_field *field = &module->algebra->field;
  const mckay_quiver *quiver = module->algebra->link->quiver;
  size_t first = quiver->arrow_starts[vertex], width = quiver->arrow_starts[vertex + 1] - first;
  size_t *offsets = simple_arrow_offsets(module, degree, vertex);
  size_t rank = simple_multiplicity(module, degree + 1, vertex);
  dense_matrix up, down, product, required;
  dense_init(&up, rank, offsets[width], field);
  dense_init(&down, offsets[width], rank, field);
  for (size_t k = 0; k < width; k++) {
    const dense_matrix *x = &module->raising[degree][first + k],
                       *y = &module->lowering[degree][first + k];
    dense_paste(&up, 0, offsets[k], x, dense_whole(x));
    dense_paste(&down, offsets[k], 0, y, dense_whole(y));
  }
  dense_init_product(&product, &down, &up);
  simple_init_commutator(&required, module, degree, vertex);
  const char *defect = NULL;
  if (!dense_equal(&product, &required))
    defect = "breaks the rule for [y, x]";
  else if (!dense_has_rank(&up, rank) || !dense_has_rank(&down, rank))
    defect = "is not simple";
  dense_clear(&up);
  dense_clear(&down);
  dense_clear(&product);
  dense_clear(&required);
  free(offsets);
  return defect;
}

const char *simple_module_defect(const simple_module *module, const context *ctx) {
  const mckay_quiver *quiver = module->algebra->link->quiver;
  for (size_t d = 0; d < module->character.degrees; d++) {
    for (size_t s = 0; s < quiver->square_count; s++) {
      if (context_is_cancelled(ctx)) return "was not checked";
      if (!commutes_on(module, d, s, true)) return "has x_i that do not commute";
      if (!commutes_on(module, d, s, false)) return "has y_i that do not commute";
    }
    for (size_t v = 0; v < quiver->vertex_count; v++) {
      if (context_is_cancelled(ctx)) return "was not checked";
      const char *defect = defect_at(module, d, v);
      if (defect) return defect;
    }
  }
  return NULL;
}
