#include "gen/areas/reflection/group/cayley.h"

#include "gen/areas/reflection/group/row_action.h"
#include "gen/areas/reflection/limits.h"
#include "gen/base/progress.h"

enum { ELEMENTS_BETWEEN_REPORTS = 1 << 12 };

static void insert_identity(cayley_graph *graph, uint32_t *key) {
  uint64_t *row = allocate_zeroed(graph->rank, sizeof *row);
  for (size_t i = 0; i < graph->rank; row[i++] = 0) {
    row[i] = 1;
    key[i] = (uint32_t)key_table_insert(&graph->rows, row, NULL);
  }
  key_table_insert(&graph->matrices, key, NULL);
  free(row);
}

/* Breadth first, so an element's first appearance in the table ends its least word. */
static void find_tree(cayley_graph *graph) {
  graph->parents = allocate_zeroed(graph->count, sizeof *graph->parents);
  graph->letters = allocate_zeroed(graph->count, sizeof *graph->letters);
  for (size_t at = 0, next = 1; next < graph->count; at++) {
    if (graph->right[at] != next) continue;
    graph->parents[next] = (uint32_t)(at / graph->generator_count);
    graph->letters[next++] = (uint32_t)(at % graph->generator_count);
  }
}

bool cayley_graph_init(cayley_graph *graph, const reflection_group *group, context *ctx) {
  const scalar_matrix *generators = group->generators;
  const scalar_field *field = &group->field;
  size_t n = generators[0].rows, count = group->generator_count;
  size_t capacity = 0, most = limit_value(ctx, &group_order_limit);
  *graph = (cayley_graph){.rank = n, .generator_count = count};
  reduction_mod_p_init(&graph->reduction, generators, count, field, REDUCTION_PRIME_BOUND);
  key_table_init(&graph->rows, n * sizeof(uint64_t));
  key_table_init(&graph->matrices, n * sizeof(uint32_t));
  uint32_t *element = allocate(2 * n, sizeof *element), *product = element + n;
  insert_identity(graph, element);
  row_action action;
  row_action_init(&action, &graph->rows, &graph->reduction, n, count, ctx);
  progress_begin(ctx, "listing elements", fmpz_get_d(group->order));
  for (size_t g = 0; g < graph->matrices.count && graph->matrices.count <= most; g++) {
    if ((g + 1) % ELEMENTS_BETWEEN_REPORTS == 0 && !progress_advance(ctx, ELEMENTS_BETWEEN_REPORTS))
      break;
    memcpy(element, key_table_key(&graph->matrices, g), n * sizeof *element);
    for (size_t k = 0; k < n; k++)
      if (element[k] >= action.count) row_action_extend(&action, element[k]);
    graph->right = grow(graph->right, &capacity, (g + 1) * count, sizeof *graph->right);
    for (size_t i = 0; i < count; i++) {
      for (size_t k = 0; k < n; k++) product[k] = action.images[element[k] * count + i];
      graph->right[g * count + i] = (uint32_t)key_table_insert(&graph->matrices, product, NULL);
    }
  }
  progress_end(ctx);
  free(element);
  row_action_clear(&action);
  graph->count = graph->matrices.count;
  if (graph->count > most || context_is_cancelled(ctx)) {
    cayley_graph_clear(graph);
    return context_goes_on(ctx) &&
           fail_limit(ctx, &group_order_limit,
                      "%s, the elements must be listed, and there are more than %zu",
                      field->characteristic ? "over a finite field"
                                            : "unless every generator is a reflection",
                      most);
  }
  find_tree(graph);
  return true;
}

void cayley_graph_clear(cayley_graph *graph) {
  reduction_mod_p_clear(&graph->reduction);
  key_table_clear(&graph->rows);
  key_table_clear(&graph->matrices);
  free(graph->right);
  free(graph->parents);
  free(graph->letters);
}

void cayley_graph_matrix(uint64_t *entries, const cayley_graph *graph, size_t element) {
  const uint32_t *rows = key_table_key(&graph->matrices, element);
  for (size_t i = 0; i < graph->rank; i++)
    memcpy(entries + i * graph->rank, key_table_key(&graph->rows, rows[i]), graph->rows.key_size);
}

uint32_t cayley_graph_find(const cayley_graph *graph, const scalar_matrix *m) {
  size_t n = graph->rank;
  uint64_t *entries = allocate(n * n, sizeof *entries);
  uint32_t *key = allocate(n, sizeof *key);
  reduce_mod_p(entries, &graph->reduction, m);
  for (size_t i = 0; i < n; i++) key[i] = (uint32_t)key_table_find(&graph->rows, entries + i * n);
  size_t element = key_table_find(&graph->matrices, key);
  free(entries);
  free(key);
  return (uint32_t)element;
}
