#include "gen/areas/reflection/invariants/coinvariants.h"

#include "gen/algebra/exact/lift.h"
#include "gen/areas/reflection/invariants/quotient.h"
#include "gen/areas/reflection/limits.h"
#include "gen/base/progress.h"

static bool check_dimension(const reflection_group *group, context *ctx) {
  if (fmpz_cmp_ui(group->order, limit_value(ctx, &coinvariant_limit)) <= 0) return true;
  char *order = fmpz_get_str(NULL, 10, group->order);
  fail_limit(ctx, &coinvariant_limit, "the coinvariant algebra has dimension %.200s", order);
  flint_free(order);
  return false;
}

size_t *coinvariant_dimensions_new(const reflection_group *group) {
  size_t length = group->reflection_count + 2;
  size_t *dimensions = allocate_zeroed(length, sizeof *dimensions);
  dimensions[0] = 1;
  for (size_t i = 0; i < group->rank; i++) {
    for (size_t d = length; d-- > group->degrees[i];)
      dimensions[d] -= dimensions[d - group->degrees[i]];
    for (size_t d = 1; d < length; d++) dimensions[d] += dimensions[d - 1];
  }
  return dimensions;
}

static void drop_products(coinvariant_algebra *algebra, size_t first, size_t end) {
  for (size_t i = first * algebra->variables; i < end * algebra->variables; i++)
    coinvariant_element_clear(&algebra->products[i], algebra);
}

/* `generators` has the terms of each invariant, over the field. */
static bool build(coinvariant_algebra *algebra, const reflection_group *group,
                  const fundamental_invariants *invariants, const scalar_terms *generators,
                  const scalar_field *field, bool keeps_products, context *ctx) {
  size_t *dimensions = group->is_modular ? NULL : coinvariant_dimensions_new(group), used = 0;
  quotient_builder builder;
  quotient_start(&builder, algebra, group->rank, field);
  progress_begin(ctx, "coinvariants", fmpz_get_d(group->order));
  bool ok = true;
  while (ok && !quotient_is_complete(&builder)) {
    quotient_open(&builder);
    size_t d = builder.degree;
    for (; used < invariants->count && invariants->degrees[used] == d; used++)
      quotient_relate(&builder, generators + used);
    quotient_commute(&builder, dimensions ? dimensions[d] : 0, ctx);
    size_t found = builder.size - builder.rank;
    ok = quotient_close(&builder, ctx) &&
         (!dimensions || found == dimensions[d] ||
          fail(ctx, STATUS_FAILED, "the coinvariant algebra is too large in degree %zu", d));
    if (!keeps_products && used == invariants->count)
      drop_products(algebra, 0, algebra->starts[d - 1]);
    progress_advance(ctx, (double)found);
  }
  progress_end(ctx);
  free(dimensions);
  if (!ok) coinvariant_algebra_clear(algebra);
  return ok;
}

static scalar_terms *terms_new(const fundamental_invariants *invariants) {
  scalar_terms *terms = allocate(invariants->count, sizeof *terms);
  for (size_t i = 0; i < invariants->count; i++)
    scalar_terms_init(terms + i, invariants->polynomials + i, SCALAR_NUMERATOR, &invariants->ring);
  return terms;
}

static void terms_free(scalar_terms *terms, size_t count, const scalar_field *field) {
  for (size_t i = 0; i < count; i++) scalar_terms_clear(terms + i, field);
  free(terms);
}

bool coinvariant_algebra_init(coinvariant_algebra *algebra, const reflection_group *group,
                              variable_side side, context *ctx) {
  fundamental_invariants invariants;
  if (!check_dimension(group, ctx) || !fundamental_invariants_init(&invariants, group, side, ctx))
    return false;
  scalar_terms *terms = terms_new(&invariants);
  bool ok = build(algebra, group, &invariants, terms, &group->field, true, ctx);
  terms_free(terms, invariants.count, &invariants.ring);
  fundamental_invariants_clear(&invariants);
  return ok;
}

void coinvariant_algebra_clear(coinvariant_algebra *algebra) {
  drop_products(algebra, 0, algebra->dimension);
  free(algebra->products);
  free(algebra->starts);
  key_table_clear(&algebra->monomials);
}

static bool is_integral_at(const scalar_terms *terms, size_t count, uint64_t prime) {
  for (size_t i = 0; i < count; i++)
    for (size_t j = 0; j < terms[i].count; j++)
      if (fmpz_fdiv_ui(terms[i].coefficients[j].number.den, prime) == 0) return false;
  return true;
}

/* Replaces cyclotomic coefficients by their residues in a new prime field. */
static void reduce_terms(scalar_field *field, scalar_terms *terms, size_t count, ulong order,
                         const context *ctx) {
  split_prime split = {.prime = SMALL_PRIME_BOUND};
  do {
    split = split_prime_below(split.prime, order);
  } while (!is_integral_at(terms, count, split.prime));
  for (size_t i = 0; i < count; i++)
    for (scalar *c = terms[i].coefficients; c < terms[i].coefficients + terms[i].count; c++) {
      uint64_t residue = 0;
      cyclotomic_reduce(&residue, &c->number, split.prime, split.root);
      cyclotomic_clear(&c->number);
      c->element = residue;
    }
  finite_field residues;
  context impossible = context_branch(ctx);
  finite_field_init(&residues, split.prime, 1, &impossible);
  scalar_field_init_finite(field, &residues, NULL, 0);
  finite_field_clear(&residues);
}

bool coinvariant_basis(uint32_t **exponents, size_t *count, const reflection_group *group,
                       const fundamental_invariants *invariants, context *ctx) {
  if (!check_dimension(group, ctx)) return false;
  scalar_terms *terms = terms_new(invariants);
  scalar_field field;
  if (group->field.characteristic)
    scalar_field_init_finite(&field, &group->field.finite, NULL, 0);
  else
    reduce_terms(&field, terms, invariants->count, group->field.numbers.order, ctx);
  coinvariant_algebra algebra;
  bool ok = build(&algebra, group, invariants, terms, &field, false, ctx);
  if (ok) {
    *count = algebra.dimension;
    *exponents = duplicate(algebra.monomials.keys, *count, algebra.monomials.key_size);
    coinvariant_algebra_clear(&algebra);
  }
  terms_free(terms, invariants->count, &field);
  scalar_field_clear(&field);
  return ok;
}
