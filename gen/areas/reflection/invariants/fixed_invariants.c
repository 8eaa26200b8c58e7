/* Over a finite field, sums of powers miss invariants, so each degree is searched whole. A fixed
   polynomial is fundamental if it is not in the ideal of those before it. */
#include "gen/areas/reflection/invariants/invariant_steps.h"
#include "gen/areas/reflection/invariants/quotient_module.h"
#include "gen/areas/reflection/invariants/symmetric_power.h"
#include "gen/areas/reflection/limits.h"
#include "gen/base/progress.h"

static bool check_size(const reflection_group *group, size_t degree, context *ctx) {
  double count = monomial_count(group->rank, degree);
  double room = count * count * field_entry_bits(group->field.finite.order) / 8 / BYTES_PER_TERM;
  return room <= (double)limit_value(ctx, &invariant_size_limit) ||
         fail_limit(ctx, &invariant_size_limit,
                    "solving for the invariants of degree %zu takes the room of %.0f terms", degree,
                    room);
}

static bool search_degree(fundamental_invariants *invariants, const reflection_group *group,
                          quotient_builder *builder, symmetric_power *power, context *ctx) {
  if (!context_goes_on(ctx) || !check_size(group, builder->degree, ctx)) return false;
  const scalar_field *field = builder->algebra->field;
  while (power->degree < builder->degree) {
    symmetric_power_raise(power);
    if (!context_goes_on(ctx)) return false;
  }
  field_matrix fixed;
  fixed_vectors_init(&fixed, &power->module, power->field);
  size_t size = fixed.columns, n = power->variables;
  scalar_terms terms = {0, scalar_vector_new(size, field), allocate(size * n, sizeof(ulong))};
  for (size_t i = fixed.rows; i-- > 0; terms.count = 0) {
    for (size_t m = 0; m < size; m++) {
      if (!(terms.coefficients[terms.count].element = field_matrix_get(&fixed, i, m))) continue;
      memcpy(terms.exponents + terms.count++ * n, key_table_key(&power->monomials, m),
             n * sizeof(ulong));
    }
    if (quotient_relate(builder, &terms))
      polynomial_from_terms(invariants_append(invariants, builder->degree), &terms,
                            &invariants->ring);
  }
  scalar_vector_free(terms.coefficients, size, field);
  free(terms.exponents);
  field_matrix_clear(&fixed);
  return true;
}

/* If as many invariants as variables have degrees whose product is the order, and no common zero,
   they generate all invariants. This is then the top degree of their quotient; or else 0. */
static size_t expected_top(const fundamental_invariants *invariants,
                           const reflection_group *group) {
  ulong rest = fmpz_get_ui(group->order), top = 0;
  for (size_t i = 0; i < invariants->count; i++) {
    rest = rest % invariants->degrees[i] ? 0 : rest / invariants->degrees[i];
    top += invariants->degrees[i] - 1;
  }
  return invariants->count == group->rank && rest == 1 ? top : 0;
}

/* A new invariant leaves a fixed vector in the quotient by those before it. That is far smaller
   than the symmetric power, and in most degrees has none. `action` moves up to the open degree. */
static bool search_modular_degree(fundamental_invariants *invariants, const reflection_group *group,
                                  quotient_builder *builder, symmetric_power *power,
                                  finite_module *action, context *ctx) {
  finite_module lower = *action;
  field_matrix fixed;
  quotient_module_init(action, &lower, builder, power->generators, power->field);
  fixed_vectors_init(&fixed, action, power->field);
  size_t known = invariants->count;
  bool ok = fixed.rows == 0 || search_degree(invariants, group, builder, power, ctx);
  if (invariants->count > known) {
    finite_module_clear(action);
    quotient_module_init(action, &lower, builder, power->generators, power->field);
  }
  field_matrix_clear(&fixed);
  finite_module_clear(&lower);
  return ok;
}

/* With `*trusts`, no degree is searched once the invariants look complete. If they turn out to have
   a common zero, it becomes false. */
static bool search(fundamental_invariants *invariants, const reflection_group *group,
                   symmetric_power *power, bool *trusts, context *ctx) {
  coinvariant_algebra algebra;
  quotient_builder builder;
  quotient_start(&builder, &algebra, group->rank, &group->field);
  finite_module action;
  finite_module_init_copy(&action, &power->module);
  bool ok = true;
  while (ok && !quotient_is_complete(&builder)) {
    size_t top = *trusts ? expected_top(invariants, group) : 0, degree = builder.degree + 1;
    if (top && (!group->is_modular || builder.degree > top)) {
      *trusts = !group->is_modular;
      break;
    }
    quotient_open(&builder);
    quotient_commute(&builder, 0, ctx);
    if (!group->is_modular && group->degrees[invariants->count] == degree)
      ok = search_degree(invariants, group, &builder, power, ctx);
    else if (group->is_modular && !top)
      ok = search_modular_degree(invariants, group, &builder, power, &action, ctx);
    ok = quotient_close(&builder, ctx) && ok;
    progress_advance(ctx, 1);
  }
  finite_module_clear(&action);
  coinvariant_algebra_clear(&algebra);
  return ok;
}

/* The generators, with the product of all of them in place of the first. A reflection fixes half of
   a symmetric power, but this product leaves little for the others to be tried on. Only that matrix
   is to be cleared. */
static scalar_matrix *search_generators_new(const reflection_group *group, variable_side side) {
  scalar_matrix *generators =
      duplicate(side_generators(group, side), group->generator_count, sizeof *generators);
  scalar_matrix_init_copy(generators, side_generators(group, side), &group->field);
  for (size_t g = 1; g < group->generator_count; g++) {
    scalar_matrix before = generators[0];
    scalar_matrix_init_product(generators, &before, generators + g, &group->field);
    scalar_matrix_clear(&before, &group->field);
  }
  return generators;
}

bool find_fixed_invariants(fundamental_invariants *invariants, const reflection_group *group,
                           variable_side side, context *ctx) {
  if (!group->is_modular && !check_size(group, group->degrees[group->rank - 1], ctx)) return false;
  loaded_field field;
  if (!field_load(&field, &group->field.finite, ctx)) return false;
  scalar_matrix *generators = search_generators_new(group, side);
  progress_begin(ctx, "degrees searched", 0);
  bool ok = true;
  for (bool trusts = true, is_done = false; ok && !is_done;) {
    while (invariants->count > 0)
      scalar_clear(invariants->polynomials + --invariants->count, &invariants->ring);
    symmetric_power power;
    symmetric_power_init(&power, generators, group->generator_count, &field);
    bool trusted = trusts;
    ok = search(invariants, group, &power, &trusts, ctx);
    is_done = trusts == trusted;
    symmetric_power_clear(&power);
  }
  progress_end(ctx);
  scalar_matrix_clear(generators, &group->field);
  free(generators);
  field_clear(&field);
  return ok;
}
