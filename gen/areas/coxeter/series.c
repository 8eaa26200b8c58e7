/* Steinberg's formula: 1/W(t) is the sum of (-1)^|J| t^N(J) / W_J(t) over the finite parabolic
   subgroups W_J, where N(J) counts reflections. There can be 2^rank of them, but a term is a
   product over the components of J. So fix a node: either J misses it, or J is a connected C
   through it, times any J' that keeps clear of C. The sums for connected diagrams are remembered.
 */
#include "gen/areas/coxeter/series.h"

#include "gen/areas/coxeter/diagram.h"
#include "gen/areas/coxeter/t_fraction.h"
#include "gen/base/progress.h"
#include "runtime/key_table.h"

const limit series_degree_limit = {"series-degree", 1 << 17, 0, "degree of a growth series"};
const limit series_work_limit = {"series-work", 1 << 30, 0,
                                 "operations on coefficients for a growth series"};

typedef struct {
  const coxeter_matrix *matrix;
  key_table known; /* connected node sets */
  t_fraction *reciprocals;
  size_t capacity;
  bool is_rehearsal; /* with all numerators 0, which only counts the work */
  uint64_t work, reported;
  context *ctx;
} summation;

static bool is_within_limits(const summation *sum, const t_fraction *f) {
  if (t_fraction_denominator_degree(f) > limit_value(sum->ctx, &series_degree_limit))
    return fail_limit(sum->ctx, &series_degree_limit, "the series has a high degree");
  return sum->work <= limit_value(sum->ctx, &series_work_limit) ||
         fail_limit(sum->ctx, &series_work_limit, "this diagram has too many finite parts");
}

static void unit_fraction_init(t_fraction *f, const summation *sum, const uint32_t *factors,
                               size_t count) {
  t_fraction_init(f, factors, count);
  if (sum->is_rehearsal) fmpz_poly_zero(f->numerator);
}

/* 1/W(t) for a finite type, by its degrees, or for an affine one, by Bott's formula. */
static void classical_reciprocal_init(t_fraction *reciprocal, const summation *sum,
                                      simple_type type) {
  uint32_t degrees[MOST_GENERATORS];
  simple_type_degrees(degrees, type);
  unit_fraction_init(reciprocal, sum, degrees, (size_t)type.index);
  for (int i = 0; type.affine && i < type.index; i++)
    t_fraction_multiply_by_binomial(reciprocal, degrees[i] - 1);
}

static bool multiply_by_reciprocal(t_fraction *product, summation *sum, node_set nodes);

/* Adds the terms in which the component through the fixed node is C, and then those of each
   connected C' that contains C and has its other nodes in `allowed`. */
static bool add_terms(t_fraction *total, summation *sum, const node_set *whole, node_set c,
                      node_set allowed) {
  simple_type type = component_type(sum->matrix, &c);
  if (!simple_type_is_finite(type)) return true;
  int nodes[MOST_GENERATORS], size = node_set_list(nodes, &c);
  node_set clear = *whole;
  for (int k = 0; k < size; k++)
    for (int t = 0; t < sum->matrix->rank; t++)
      if (coxeter_bond(sum->matrix, nodes[k], t) != 2) node_set_remove(&clear, t);

  t_fraction term;
  classical_reciprocal_init(&term, sum, type);
  if (size % 2) fmpz_poly_neg(term.numerator, term.numerator);
  uint64_t reflections = t_fraction_denominator_degree(&term);
  bool ok = is_within_limits(sum, &term) && multiply_by_reciprocal(&term, sum, clear);
  if (ok) {
    t_fraction_multiply_by_power(&term, reflections);
    sum->work +=
        t_fraction_add(total, &term) + (uint64_t)sum->matrix->rank * sum->matrix->rank / 16;
  }
  t_fraction_clear(&term);
  ok = ok && is_within_limits(sum, total) && context_goes_on(sum->ctx);
  if (!sum->is_rehearsal) progress_advance(sum->ctx, (double)(sum->work - sum->reported));
  sum->reported = sum->work;

  for (int t = 0; ok && t < sum->matrix->rank; t++) {
    if (!node_set_has(&allowed, t) || node_set_has(&clear, t)) continue;
    node_set larger = c;
    node_set_add(&larger, t);
    node_set_remove(&allowed, t);
    ok = add_terms(total, sum, whole, larger, allowed);
  }
  return ok;
}

/* Removing the busiest node soonest leaves pieces of known type. */
static int busiest_node(const coxeter_matrix *matrix, const node_set *component) {
  int nodes[MOST_GENERATORS], size = node_set_list(nodes, component), best = 0, best_load = -1;
  for (int i = 0; i < size; i++) {
    int load = 0;
    for (int j = 0; j < size; j++)
      if (coxeter_are_joined(matrix, nodes[i], nodes[j]))
        load += coxeter_bond(matrix, nodes[i], nodes[j]) == 3 ? 2 : 3;
    if (load > best_load) {
      best = nodes[i];
      best_load = load;
    }
  }
  return best;
}

/* Initializes it even on failure. */
static bool connected_reciprocal_init(t_fraction *reciprocal, summation *sum,
                                      const node_set *component) {
  simple_type type = component_type(sum->matrix, component);
  if (type.letter) {
    classical_reciprocal_init(reciprocal, sum, type);
    return true;
  }
  int fixed = busiest_node(sum->matrix, component);
  node_set alone = {0}, others = *component;
  node_set_add(&alone, fixed);
  node_set_remove(&others, fixed);
  unit_fraction_init(reciprocal, sum, NULL, 0);
  return multiply_by_reciprocal(reciprocal, sum, others) &&
         add_terms(reciprocal, sum, component, alone, others);
}

static bool multiply_by_reciprocal(t_fraction *product, summation *sum, node_set nodes) {
  for (node_set component; take_component(&component, &nodes, sum->matrix);) {
    size_t index = key_table_find(&sum->known, &component);
    if (index == KEY_ABSENT) {
      t_fraction reciprocal;
      bool ok = connected_reciprocal_init(&reciprocal, sum, &component);
      index = key_table_insert(&sum->known, &component, NULL);
      sum->reciprocals =
          grow(sum->reciprocals, &sum->capacity, index + 1, sizeof *sum->reciprocals);
      sum->reciprocals[index] = reciprocal;
      if (!ok) return false;
    }
    sum->work += t_fraction_multiply(product, &sum->reciprocals[index]);
    if (!is_within_limits(sum, product)) return false;
  }
  return true;
}

static bool sum_series(fmpz_poly_q_t series, summation *sum) {
  key_table_init(&sum->known, sizeof(node_set));
  t_fraction reciprocal;
  unit_fraction_init(&reciprocal, sum, NULL, 0);
  bool ok = multiply_by_reciprocal(&reciprocal, sum, all_nodes(sum->matrix));
  if (ok && !sum->is_rehearsal) t_fraction_reciprocal(series, &reciprocal);
  t_fraction_clear(&reciprocal);
  for (size_t i = 0; i < sum->known.count; i++) t_fraction_clear(&sum->reciprocals[i]);
  free(sum->reciprocals);
  key_table_clear(&sum->known);
  return ok;
}

bool growth_series(fmpz_poly_q_t series, const coxeter_matrix *matrix, context *ctx) {
  summation rehearsal = {.matrix = matrix, .is_rehearsal = true, .ctx = ctx};
  if (!sum_series(series, &rehearsal)) return false;
  progress_begin(ctx, "summing the series", (double)rehearsal.work);
  bool ok = sum_series(series, &(summation){.matrix = matrix, .ctx = ctx});
  progress_end(ctx);
  return ok;
}
