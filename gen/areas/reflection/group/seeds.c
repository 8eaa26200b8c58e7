/* Reflections that generate the group: its generators, and others that a search finds. */
#include "gen/areas/reflection/group/build.h"
#include "gen/areas/reflection/group/cayley.h"
#include "gen/areas/reflection/group/elements.h"

/* For a difference g - 1 of rank 1, with an entry at (row, column) that is the first in its column.
   Its trace is det g - 1. */
static matrix_shape add_seed(seed_list *seeds, const scalar_matrix *difference, size_t row,
                             size_t column, const scalar_field *field) {
  size_t n = difference->rows;
  scalar *trace = scalar_vector_new(2, field), *factor = trace + 1;
  for (size_t i = 0; i < n; i++)
    scalar_add(trace, trace, scalar_matrix_at(difference, i, i), field);
  bool is_diagonalizable = !scalar_is_zero(trace, field);
  if (is_diagonalizable) {
    scalar *root = scalar_vector_new(2 * n, field);
    scalar_set_integer(root + row, 1, field);
    for (size_t i = row + 1; i < n; i++)
      if (!scalar_is_zero(scalar_matrix_at(difference, i, column), field))
        scalar_divide(root + i, scalar_matrix_at(difference, i, column),
                      scalar_matrix_at(difference, row, column), field);
    scalar_invert(factor, trace, field);
    for (size_t j = 0; j < n; j++)
      scalar_multiply(root + n + j, scalar_matrix_at(difference, row, j), factor, field);
    scalar_set_integer(factor, 1, field);
    scalar_add(trace, trace, factor, field);
    seeds->items = grow(seeds->items, &seeds->capacity, seeds->count + 1, sizeof *seeds->items);
    seeds->items[seeds->count++] = (struct reflection_seed){root, scalar_root_order(trace, field)};
  }
  scalar_vector_free(trace, 2, field);
  return is_diagonalizable ? SHAPE_REFLECTION : SHAPE_TRANSVECTION;
}

/* Whether each 2 x 2 minor through an entry that is not zero vanishes. */
static bool has_rank_one(const scalar_matrix *m, size_t row, size_t column,
                         const scalar_field *field) {
  scalar *a = scalar_vector_new(2, field), *b = a + 1;
  bool vanishes = true;
  for (size_t i = row + 1; i < m->rows; i++)
    for (size_t j = 0; vanishes && j < m->columns; j++) {
      scalar_multiply(a, scalar_matrix_at(m, i, j), scalar_matrix_at(m, row, column), field);
      scalar_multiply(b, scalar_matrix_at(m, i, column), scalar_matrix_at(m, row, j), field);
      vanishes = scalar_equal(a, b, field);
    }
  scalar_vector_free(a, 2, field);
  return vanishes;
}

matrix_shape seed_list_offer(seed_list *seeds, const scalar_matrix *m, const scalar_field *field) {
  size_t n = m->rows, first = 0;
  scalar_matrix difference;
  scalar_matrix_init_identity(&difference, n, field);
  for (size_t i = 0; i < n * n; i++)
    scalar_subtract(difference.entries + i, m->entries + i, difference.entries + i, field);
  while (first < n * n && scalar_is_zero(difference.entries + first, field)) first++;
  matrix_shape shape = first == n * n ? SHAPE_IDENTITY : SHAPE_OTHER;
  if (shape == SHAPE_OTHER && has_rank_one(&difference, first / n, first % n, field))
    shape = add_seed(seeds, &difference, first / n, first % n, field);
  scalar_matrix_clear(&difference, field);
  return shape;
}

void seed_list_clear(seed_list *seeds, const reflection_group *group) {
  for (size_t i = 0; i < seeds->count; i++)
    scalar_vector_free(seeds->items[i].root, 2 * group->rank, &group->field);
  free(seeds->items);
}

/* Overwrites the matrix. */
static matrix_shape shape_mod_p(uint64_t *m, size_t n, const finite_field *field) {
  uint64_t trace = 0;
  const uint64_t *line = NULL;
  for (size_t i = 0; i < n; i++, m += n) {
    m[i] = finite_field_subtract(m[i], 1, field);
    trace = finite_field_add(trace, m[i], field);
    if (residues_normalize(m, n, field) == 0) continue;
    if (line && memcmp(line, m, n * sizeof *m) != 0) return SHAPE_OTHER;
    line = m;
  }
  return !line ? SHAPE_IDENTITY : trace ? SHAPE_REFLECTION : SHAPE_TRANSVECTION;
}

/* The subgroup of the reflections so far. A member g other than 1 is reflections[via[g]] from[g].
 */
typedef struct {
  const group_elements *elements;
  size_t size, reflection_count;
  uint32_t *members, *from, *via;
  bool *is_member;
  uint32_t *products[32]; /* by each reflection, which at least doubles the subgroup */
  scalar_matrix reflections[32];
} reflection_subgroup;

static void extend_subgroup(reflection_subgroup *sub, uint32_t element) {
  const reflection_group *group = sub->elements->group;
  size_t last = sub->reflection_count++;
  group_element_matrix_init(&sub->reflections[last], sub->elements, element, group->generators,
                            &group->field);
  sub->products[last] = allocate(sub->elements->count, sizeof(uint32_t));
  group_multiply_all(sub->products[last], sub->elements, element);
  for (size_t at = 0; at < sub->size; at++)
    for (size_t i = 0; i <= last; i++) {
      uint32_t product = sub->products[i][sub->members[at]];
      if (sub->is_member[product]) continue;
      sub->is_member[product] = true;
      sub->from[product] = sub->members[at];
      sub->via[product] = (uint32_t)i;
      sub->members[sub->size++] = product;
    }
}

/* Whether a generator is exactly the product of reflections that its reduction is. */
static bool is_product(const reflection_subgroup *sub, size_t generator) {
  const reflection_group *group = sub->elements->group;
  scalar_matrix product, next;
  scalar_matrix_init_identity(&product, group->rank, &group->field);
  for (uint32_t g = sub->elements->right[generator]; g; g = sub->from[g], product = next) {
    scalar_matrix_init_product(&next, &product, &sub->reflections[sub->via[g]], &group->field);
    scalar_matrix_clear(&product, &group->field);
  }
  bool is_equal = scalar_matrix_equal(&product, &group->generators[generator], &group->field);
  scalar_matrix_clear(&product, &group->field);
  return is_equal;
}

static bool refuse_transvection(const group_elements *elements, uint32_t g, context *ctx) {
  buffer word = {0};
  group_element_print(&word, elements, g);
  fail(ctx, STATUS_INPUT,
       "the group has the transvection %.200s, but every reflection must be diagonalizable",
       word.data);
  buffer_clear(&word);
  return false;
}

bool refuse_unfaithful(context *ctx) {
  return fail(ctx, STATUS_INPUT, "the group is infinite: it is not faithful modulo a large prime");
}

static bool collect(reflection_subgroup *sub, seed_list *seeds, const cayley_graph *graph,
                    context *ctx) {
  const reflection_group *group = sub->elements->group;
  uint64_t *entries = allocate(group->rank * group->rank, sizeof *entries);
  bool ok = true;
  for (uint32_t g = 1; ok && g < graph->count && !context_is_cancelled(ctx); g++) {
    cayley_graph_matrix(entries, graph, g);
    matrix_shape shape = shape_mod_p(entries, group->rank, &graph->reduction.field);
    if (shape == SHAPE_TRANSVECTION) ok = refuse_transvection(sub->elements, g, ctx);
    if (shape != SHAPE_REFLECTION || sub->is_member[g]) continue;
    extend_subgroup(sub, g);
    shape = seed_list_offer(seeds, &sub->reflections[sub->reflection_count - 1], &group->field);
    if (shape != SHAPE_REFLECTION || seeds->items[seeds->count - 1].order == 0)
      ok = refuse_unfaithful(ctx);
  }
  free(entries);
  return ok && context_goes_on(ctx);
}

static bool check_generation(const reflection_subgroup *sub, context *ctx) {
  size_t order = sub->elements->count;
  if (sub->size == 1 && order > 1)
    return fail(ctx, STATUS_INPUT, "the group of order %zu has no reflections", order);
  if (sub->size < order)
    return fail(ctx, STATUS_INPUT,
                "the group of order %zu is not generated by its reflections, which give a subgroup "
                "of order %zu",
                order, sub->size);
  for (size_t i = 0; i < sub->elements->generator_count; i++)
    if (!is_product(sub, i)) return refuse_unfaithful(ctx);
  return true;
}

bool search_reflections(seed_list *seeds, reflection_group *group, context *ctx) {
  cayley_graph graph;
  if (!cayley_graph_init(&graph, group, ctx)) return false;
  size_t order = graph.count;
  fmpz_set_ui(group->order, order);
  group_elements view;
  group_elements_view(&view, group, &graph);
  reflection_subgroup sub = {.elements = &view, .size = 1};
  sub.members = allocate_zeroed(3 * order, sizeof *sub.members);
  sub.from = sub.members + order;
  sub.via = sub.from + order;
  sub.is_member = allocate_zeroed(order, sizeof *sub.is_member);
  sub.is_member[0] = true;
  bool ok = collect(&sub, seeds, &graph, ctx) && check_generation(&sub, ctx);
  for (size_t i = 0; i < sub.reflection_count; i++) {
    free(sub.products[i]);
    scalar_matrix_clear(&sub.reflections[i], &group->field);
  }
  free(sub.members);
  free(sub.is_member);
  cayley_graph_clear(&graph);
  return ok;
}
