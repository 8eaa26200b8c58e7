/* The elements of a matrix group, found modulo a prime, and numbered as in elements.h. A generator
   on the right acts on each row alone, so an element is the list of its rows' numbers, and a
   product costs one look-up for each row. The graph owns its parts. */
#pragma once

#include "gen/areas/reflection/group/elements.h"
#include "gen/areas/reflection/group/reduction.h"
#include "runtime/key_table.h"

typedef struct {
  reduction_mod_p reduction;
  size_t rank, generator_count, count;
  key_table rows, matrices;
  uint32_t *right, *parents, *letters;
} cayley_graph;

/* Needs only the group's field and generators. Fails past the limit on the order. */
bool cayley_graph_init(cayley_graph *graph, const reflection_group *group, context *ctx);
void cayley_graph_clear(cayley_graph *graph);

void cayley_graph_matrix(uint64_t *entries, const cayley_graph *graph, size_t element);

/* The number of a matrix that lies in the group. */
uint32_t cayley_graph_find(const cayley_graph *graph, const scalar_matrix *m);

/* Borrows the graph as elements without `left`, `inverses` or `reflections`, which are not cleared.
 */
void group_elements_view(group_elements *elements, const reflection_group *group,
                         const cayley_graph *graph);
