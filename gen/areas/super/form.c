#include "gen/areas/super/form.h"

#include "gen/areas/super/span.h"

/* A spanning forest of the diagram, whose roots are their own parents. */
typedef struct {
  int parent[MOST_VERTICES], depth[MOST_VERTICES];
} forest;

/* Scales each row so that d_i a_ij = d_j a_ji along the edges of the forest. */
static void scale_along_forest(scalar *d, forest *trees, const superalgebra *g) {
  int queue[MOST_VERTICES], count = 0;
  for (int i = 0; i < g->rank; i++) trees->parent[i] = -1;
  for (int root = 0; root < g->rank; root++) {
    if (trees->parent[root] >= 0) continue;
    trees->parent[root] = root;
    trees->depth[root] = 0;
    scalar_set_integer(&d[root], 1, &g->field);
    int next = count;
    for (queue[count++] = root; next < count; next++)
      for (int i = queue[next], j = 0; j < g->rank; j++) {
        if (trees->parent[j] >= 0 || scalar_is_zero(superalgebra_entry(g, i, j), &g->field))
          continue;
        trees->parent[j] = i;
        trees->depth[j] = trees->depth[i] + 1;
        scalar_multiply(&d[j], &d[i], superalgebra_entry(g, i, j), &g->field);
        scalar_divide(&d[j], &d[j], superalgebra_entry(g, j, i), &g->field);
        queue[count++] = j;
      }
  }
}

/* The cycle that the edge from i to j closes in the forest. */
static void close_cycle(unbalanced_cycle *cycle, const forest *trees, int i, int j) {
  int other_side[MOST_VERTICES], count = 0;
  while (i != j)
    if (trees->depth[i] >= trees->depth[j]) {
      cycle->vertices[cycle->length++] = i;
      i = trees->parent[i];
    } else {
      other_side[count++] = j;
      j = trees->parent[j];
    }
  cycle->vertices[cycle->length++] = i;
  while (count > 0) cycle->vertices[cycle->length++] = other_side[--count];
}

static void symmetrize(scalar *labels, unbalanced_cycle *cycle, const superalgebra *g) {
  const scalar_field *field = &g->field;
  scalar *d = scalar_vector_new((size_t)g->rank + 1, field), *mirror = d + g->rank;
  forest trees;
  scale_along_forest(d, &trees, g);
  cycle->length = 0;
  for (int i = 0; i < g->rank; i++)
    for (int j = 0; j <= i && !cycle->length; j++) {
      scalar *label = &labels[label_index(i, j)];
      scalar_multiply(label, &d[i], superalgebra_entry(g, i, j), field);
      scalar_multiply(mirror, &d[j], superalgebra_entry(g, j, i), field);
      if (!scalar_equal(label, mirror, field)) close_cycle(cycle, &trees, j, i);
    }
  scalar_vector_free(d, (size_t)g->rank + 1, field);
}

/* The zero matrix gets one coordinate too, since C has no empty arrays. */
static void fill_plan(groupoid_plan *plan, const scalar_span *span, const superalgebra *g) {
  groupoid_plan_init(plan, g->rank, (int)FLINT_MAX(span->dimension, 1), &g->field);
  plan->is_super = true;
  plan->modulus = (int64_t)g->field.characteristic;
  for (size_t t = 0; t < span->dimension; t++) {
    scalar_set(&plan->symbols[t], &span->basis[t], &g->field);
    for (int n = 0; n < label_count(g->rank); n++)
      groupoid_plan_label(plan, n)[1 + t] = span->coordinates[n * span->dimension + t];
  }
  for (int i = 0; i < g->rank; i++) groupoid_plan_label(plan, label_index(i, i))[0] = g->is_odd[i];
}

bool groupoid_plan_init_super(groupoid_plan *plan, unbalanced_cycle *cycle, const superalgebra *g,
                              context *ctx) {
  size_t count = (size_t)label_count(g->rank);
  scalar *labels = scalar_vector_new(count, &g->field);
  symmetrize(labels, cycle, g);
  scalar_span span;
  bool ok = scalar_span_init(&span, labels, cycle->length ? 0 : count, &g->field, ctx);
  if (ok) {
    fill_plan(plan, &span, g);
    scalar_span_clear(&span, &g->field);
  }
  scalar_vector_free(labels, count, &g->field);
  return ok;
}

bool product_table_init(product_table *products, const groupoid_plan *plan, context *ctx) {
  size_t size = (size_t)plan->coordinates - 1, count = 0, capacity = 0;
  if (size * size * size > limit_value(ctx, &span_size_limit))
    return fail_limit(ctx, &span_size_limit, "the products of %zu basis elements are needed", size);
  scalar *all = scalar_vector_new(size * size, plan->field);
  for (size_t n = 0; n < size * size; n++)
    scalar_multiply(&all[n], &plan->symbols[n / size], &plan->symbols[n % size], plan->field);
  scalar_span span;
  bool ok = scalar_span_init(&span, all, size * size, plan->field, ctx);
  scalar_vector_free(all, size * size, plan->field);
  if (!ok) return false;
  int64_t(*terms)[4] = NULL;
  for (size_t n = 0; n < size * size; n++)
    for (size_t u = 0; u < span.dimension; u++) {
      const int64_t term[4] = {(int64_t)(1 + n / size), (int64_t)(1 + n % size), (int64_t)u,
                               span.coordinates[n * span.dimension + u]};
      if (!term[3]) continue;
      terms = grow(terms, &capacity, count + 1, sizeof *terms);
      memcpy(terms[count++], term, sizeof term);
    }
  *products = (product_table){count, span.dimension, (const int64_t(*)[4])terms};
  scalar_span_clear(&span, plan->field);
  return true;
}

int superalgebra_corank(const superalgebra *g) {
  scalar_matrix copy;
  scalar_matrix_init_copy(&copy, &g->matrix, &g->field);
  int rank = (int)scalar_matrix_echelon(&copy, NULL, &g->field);
  scalar_matrix_clear(&copy, &g->field);
  return g->rank - rank;
}
