/* Characters of a group over a finite field whose characteristic does not divide its order. */
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/ulong_extras.h>

#include "gen/algebra/exact/finite_flint.h"
#include "gen/algebra/exact/primes.h"
#include "gen/areas/reflection/characters/table_steps.h"
#include "runtime/modular.h"

/* Whether every class is fixed by the units that are 1 modulo n. */
static bool has_values_in(const conjugacy_classes *classes, ulong n) {
  for (size_t i = 0; i < classes->count; i++) {
    const conjugacy_class *class = &classes->classes[i];
    for (ulong k = 1; k < class->order; k += n_gcd(n, class->order))
      if (n_gcd(k, class->order) == 1 && class->powers[k] != i) return false;
  }
  return true;
}

ulong character_conductor(const conjugacy_classes *classes) {
  ulong n = 1;
  for (size_t i = 0; i < classes->count; i++)
    n *= classes->classes[i].order / n_gcd(n, classes->classes[i].order);
  n_factor_t primes = prime_factors(n);
  for (int i = 0; i < primes.num; i++)
    while (n % primes.p[i] == 0 && has_values_in(classes, n / primes.p[i])) n /= primes.p[i];
  return n;
}

static void reduce_polynomial(fq_nmod_poly_t x, const fmpz *coefficients, slong length,
                              const fq_nmod_ctx_t flint) {
  fq_nmod_poly_zero(x, flint);
  for (slong i = 0; i < length; i++) fq_nmod_poly_set_coeff_fmpz(x, i, coefficients + i, flint);
}

/* Whether a is the less of two monic polynomials of one degree, from the top down. */
static bool precedes(const fq_nmod_poly_t a, const fq_nmod_poly_t b, const finite_field *field) {
  for (slong i = a->length; i-- > 0;) {
    uint64_t x = finite_field_from_flint(a->coeffs + i, field);
    uint64_t y = finite_field_from_flint(b->coeffs + i, field);
    if (x != y) return x < y;
  }
  return false;
}

/* The minimal polynomial of the image of E(n): the least factor of the cyclotomic polynomial that
   agrees with the field's own roots of unity. */
static void find_place(fq_nmod_poly_t minimal, const character_table *table,
                       const fq_nmod_ctx_t flint) {
  const scalar_field *field = &table->group->field;
  ulong n = table->field.order, shared = n_gcd(n, field->finite.order - 1);
  fq_nmod_t coefficient;
  fq_nmod_poly_t binomial;
  fq_nmod_poly_factor_t factors;
  fq_nmod_init(coefficient, flint);
  fq_nmod_poly_init(binomial, flint);
  fq_nmod_poly_factor_init(factors, flint);
  reduce_polynomial(minimal, table->field.modulus->coeffs, table->field.degree + 1, flint);
  scalar root;
  if (scalar_set_root(&root, shared, 1, field)) {
    fq_nmod_one(coefficient, flint);
    fq_nmod_poly_set_coeff(binomial, (slong)(n / shared), coefficient, flint);
    finite_field_to_flint(coefficient, finite_field_negate(root.element, &field->finite),
                          &field->finite);
    fq_nmod_poly_set_coeff(binomial, 0, coefficient, flint);
    fq_nmod_poly_gcd(minimal, minimal, binomial, flint);
  }
  fq_nmod_poly_factor(factors, coefficient, minimal, flint);
  for (slong i = 0; i < factors->num; i++)
    if (i == 0 || precedes(factors->poly + i, minimal, &field->finite))
      fq_nmod_poly_set(minimal, factors->poly + i, flint);
  fq_nmod_poly_factor_clear(factors, flint);
  fq_nmod_poly_clear(binomial, flint);
  fq_nmod_clear(coefficient, flint);
}

/* The traces on V generate the field of the characters, so each remainder is a constant. */
static void reduce_values(character_table *table) {
  const finite_field *field = &table->group->field.finite;
  fq_nmod_ctx_t flint;
  fq_nmod_poly_t minimal, value;
  finite_field_init_flint(flint, field);
  fq_nmod_poly_init(minimal, flint);
  fq_nmod_poly_init(value, flint);
  find_place(minimal, table, flint);
  table->reductions = allocate_zeroed(table->value_count, sizeof *table->reductions);
  for (size_t i = 0; i < table->value_count; i++) {
    reduce_polynomial(value, table->values[i].coeffs, table->values[i].length, flint);
    fq_nmod_poly_rem(value, value, minimal, flint);
    if (value->length > 0) table->reductions[i] = finite_field_from_flint(value->coeffs, field);
  }
  fq_nmod_poly_clear(minimal, flint);
  fq_nmod_poly_clear(value, flint);
  fq_nmod_ctx_clear(flint);
}

/* The sum of the traces on V* over a class. */
static uint64_t dual_trace_sum(const character_table *table, size_t index) {
  const reflection_group *group = table->group;
  const finite_field *field = &group->field.finite;
  const conjugacy_class *class = &table->classes.classes[index];
  scalar_matrix m;
  group_element_matrix_init(&m, &table->elements, class->representative, group->dual_generators,
                            &group->field);
  uint64_t trace = 0;
  for (size_t i = 0; i < group->rank; i++)
    trace = finite_field_add(trace, scalar_matrix_at(&m, i, i)->element, field);
  scalar_matrix_clear(&m, &group->field);
  return finite_field_multiply(trace, finite_field_from_integer((int64_t) class->size, field),
                               field);
}

/* V has each character but the trivial one at most once, so residues show the multiplicities. */
void reduce_characters(character_table *table) {
  reduce_values(table);
  const finite_field *field = &table->group->field.finite;
  size_t count = table->count;
  uint64_t *sums = allocate(count, sizeof *sums), prime = table->prime;
  for (size_t j = 0; j < count; j++) sums[j] = dual_trace_sum(table, j);
  for (size_t i = 0; i < count; i++) {
    uint64_t product = 0;
    for (size_t j = 0; j < count; j++) {
      uint64_t value = table->reductions[table->value_index[i * count + j]];
      product = finite_field_add(product, finite_field_multiply(value, sums[j], field), field);
    }
    for (size_t j = 0; product && j < count; j++)
      table->natural[j] = add_mod(table->natural[j], character_residue(table, i, j), prime);
  }
  uint64_t missing = subtract_mod(table->group->rank, table->natural[0], prime);
  for (size_t j = 0; j < count; j++) table->natural[j] = add_mod(table->natural[j], missing, prime);
  free(sums);
}
