#include "gen/areas/cherednik/gordon/quiver/simple.h"

size_t simple_multiplicity(const simple_module *module, size_t degree, size_t vertex) {
  const graded_class *character = &module->character;
  return degree < character->degrees ? (size_t)*graded_at(character, degree, vertex) : 0;
}

size_t *simple_arrow_offsets(const simple_module *module, size_t degree, size_t vertex) {
  const mckay_quiver *quiver = module->algebra->link->quiver;
  size_t first = quiver->arrow_starts[vertex], count = quiver->arrow_starts[vertex + 1] - first;
  size_t *offsets = allocate_zeroed(count + 1, sizeof *offsets);
  for (size_t k = 0; k < count; k++)
    offsets[k + 1] =
        offsets[k] + simple_multiplicity(module, degree, quiver->arrows[first + k].source);
  return offsets;
}

bool quiver_algebra_flip(scalar *x, const quiver_algebra *algebra, size_t square, size_t row,
                         size_t column) {
  const dense_matrix *flip = algebra->link->flips + square;
  if (algebra->field.kernels)
    dense_get(x, flip, row, column);
  else
    scalar_map(x, algebra->field.scalars, scalar_matrix_at(&flip->exact, row, column),
               algebra->link->field.scalars, NULL);
  return !scalar_is_zero(x, algebra->field.scalars);
}

/* Block (a', a) of the sum, from those paths of a square that end in a' and in a. `blocks` has one
   for each pair of the `width` arrows into the square's target. */
static void add_square(dense_matrix *blocks, size_t width, const simple_module *module,
                       size_t degree, size_t index) {
  const matrix_field *field = &module->algebra->field;
  const mckay_quiver *quiver = module->algebra->link->quiver;
  const quiver_square *square = quiver->squares + index;
  const quiver_path *paths = quiver->paths + square->first_path;
  size_t first = quiver->arrow_starts[square->target];
  scalar weight;
  scalar_init(&weight, field->scalars);
  for (size_t to = 0; to < square->path_count; to++)
    for (size_t from = 0; from < square->path_count; from++) {
      const dense_matrix *up = &module->raising[degree - 1][paths[to].first];
      const dense_matrix *down = &module->lowering[degree - 1][paths[from].first];
      if (!up->rows || !down->rows ||
          !quiver_algebra_flip(&weight, module->algebra, index, to, from))
        continue;
      dense_matrix product;
      dense_init_product(&product, up, down);
      dense_add_multiple(blocks + (paths[to].second - first) * width + paths[from].second - first,
                         &product, &weight);
      dense_clear(&product);
    }
  scalar_clear(&weight, field->scalars);
}

void simple_init_commutator(dense_matrix *gram, const simple_module *module, size_t degree,
                            size_t vertex) {
  const quiver_algebra *algebra = module->algebra;
  const matrix_field *field = &algebra->field;
  const mckay_quiver *quiver = algebra->link->quiver;
  size_t first = quiver->arrow_starts[vertex], width = quiver->arrow_starts[vertex + 1] - first;
  size_t *offsets = simple_arrow_offsets(module, degree, vertex);
  dense_matrix *blocks = dense_array_new(width * width);
  scalar gap;
  scalar_init(&gap, field->scalars);
  for (size_t k = 0; k < width * width; k++) {
    size_t i = k / width, j = k % width;
    if (offsets[i] == offsets[i + 1] || offsets[j] == offsets[j + 1]) continue;
    dense_init(blocks + k, offsets[i + 1] - offsets[i], offsets[j + 1] - offsets[j], field);
    if (i != j) continue;
    scalar_subtract(&gap, algebra->euler + quiver->arrows[first + i].source,
                    algebra->euler + vertex, field->scalars);
    dense_add_scalar(blocks + k, &gap);
  }
  scalar_clear(&gap, field->scalars);
  for (size_t s = quiver->square_starts[vertex]; s < quiver->square_starts[vertex + 1]; s++)
    if (degree > 0 && simple_multiplicity(module, degree - 1, quiver->squares[s].source))
      add_square(blocks, width, module, degree, s);
  dense_init(gram, offsets[width], offsets[width], field);
  for (size_t k = 0; k < width * width; k++)
    dense_paste(gram, offsets[k / width], offsets[k % width], blocks + k, dense_whole(blocks + k));
  dense_array_free(blocks, width * width);
  free(offsets);
}

static bool is_reached(const simple_module *module, size_t degree, size_t vertex) {
  const mckay_quiver *quiver = module->algebra->link->quiver;
  for (size_t a = quiver->arrow_starts[vertex]; a < quiver->arrow_starts[vertex + 1]; a++)
    if (simple_multiplicity(module, degree, quiver->arrows[a].source)) return true;
  return false;
}

/* In a simple module the X span the next degree and the Y kill nothing in it, so the two are the
   factors of their product through its rank. Returns that rank. */
static size_t raise_to(simple_module *module, size_t degree, size_t vertex) {
  const mckay_quiver *quiver = module->algebra->link->quiver;
  size_t first = quiver->arrow_starts[vertex], width = quiver->arrow_starts[vertex + 1] - first;
  size_t *offsets = simple_arrow_offsets(module, degree, vertex);
  dense_matrix gram, down, up;
  simple_init_commutator(&gram, module, degree, vertex);
  size_t rank = dense_init_factors(&down, &up, NULL, &gram);
  for (size_t k = 0; rank > 0 && k < width; k++) {
    size_t size = offsets[k + 1] - offsets[k];
    if (size == 0) continue;
    dense_init_window(&module->raising[degree][first + k], &up,
                      (matrix_window){0, offsets[k], rank, size});
    dense_init_window(&module->lowering[degree][first + k], &down,
                      (matrix_window){offsets[k], 0, size, rank});
  }
  dense_clear(&gram);
  dense_clear(&down);
  dense_clear(&up);
  free(offsets);
  return rank;
}

bool simple_module_init(simple_module *module, const quiver_algebra *algebra, size_t vertex,
                        context *ctx) {
  const mckay_quiver *quiver = algebra->link->quiver;
  size_t most = algebra->top_degree + 1;
  *module = (simple_module){.algebra = algebra,
                            .raising = allocate_zeroed(most, sizeof(dense_matrix *)),
                            .lowering = allocate_zeroed(most, sizeof(dense_matrix *))};
  graded_init(&module->character, most, quiver->vertex_count);
  *graded_at(&module->character, 0, vertex) = 1;
  for (size_t d = 0, size = 1; size > 0; d++) {
    module->raising[d] = dense_array_new(quiver->arrow_count);
    module->lowering[d] = dense_array_new(quiver->arrow_count);
    size = 0;
    for (size_t v = 0; d + 1 < most && v < quiver->vertex_count; v++) {
      if (!is_reached(module, d, v)) continue;
      if (context_is_cancelled(ctx)) {
        simple_module_clear(module);
        return context_goes_on(ctx);
      }
      size_t rank = raise_to(module, d, v);
      *graded_at(&module->character, d + 1, v) = (int64_t)rank;
      size += rank;
    }
  }
  graded_trim(&module->character);
  return true;
}

void simple_module_clear(simple_module *module) {
  if (!module->algebra) return;
  size_t arrows = module->algebra->link->quiver->arrow_count;
  for (size_t d = 0; d <= module->algebra->top_degree; d++) {
    dense_array_free(module->raising[d], arrows);
    dense_array_free(module->lowering[d], arrows);
  }
  free(module->raising);
  free(module->lowering);
  graded_clear(&module->character);
  module->algebra = NULL;
}
