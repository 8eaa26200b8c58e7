#include "gen/areas/reflection/invariants/invariants.h"

#include "gen/areas/reflection/invariants/invariant_steps.h"
#include "runtime/memory.h"

enum { MOST_REDUCED_MONOMIALS = 10000 };

void variable_ring_init(scalar_field *ring, const reflection_group *group, variable_side side) {
  typedef char variable_name[24];
  variable_name *storage = allocate(group->rank, sizeof *storage);
  const char **names = allocate(group->rank, sizeof *names);
  for (size_t i = 0; i < group->rank; i++) {
    snprintf(storage[i], sizeof *storage, "%c%zu", side == VARIABLES_X ? 'x' : 'y', i + 1);
    names[i] = storage[i];
  }
  if (group->field.characteristic)
    scalar_field_init_finite(ring, &group->field.finite, names, group->rank);
  else
    scalar_field_init_cyclotomic(ring, group->field.numbers.order, names, group->rank);
  free(storage);
  free(names);
}

double monomial_count(size_t variables, ulong degree) {
  double count = 1;
  for (size_t i = 1; i < variables; i++) count = count * (double)(degree + i) / (double)i;
  return count;
}

/* By halves, since adding one term to a polynomial costs its length. */
void polynomial_from_terms(scalar *x, const scalar_terms *terms, const scalar_field *ring) {
  if (terms->count <= 1) {
    scalar_set_integer(x, 0, ring);
    if (terms->count)
      scalar_add_term(x, terms->coefficients, (const slong *)terms->exponents, ring);
    return;
  }
  size_t half = terms->count / 2;
  scalar rest;
  scalar_init(&rest, ring);
  polynomial_from_terms(x, &(scalar_terms){half, terms->coefficients, terms->exponents}, ring);
  polynomial_from_terms(&rest,
                        &(scalar_terms){terms->count - half, terms->coefficients + half,
                                        terms->exponents + half * ring->parameter_count},
                        ring);
  scalar_add(x, x, &rest, ring);
  scalar_clear(&rest, ring);
}

scalar *invariants_append(fundamental_invariants *invariants, ulong degree) {
  size_t last = invariants->count++;
  invariants->polynomials = reallocate(invariants->polynomials, last + 1, sizeof(scalar));
  invariants->degrees = reallocate(invariants->degrees, last + 1, sizeof(ulong));
  invariants->degrees[last] = degree;
  scalar_init(invariants->polynomials + last, &invariants->ring);
  return invariants->polynomials + last;
}

/* Monic polynomials, each without the leading monomials of those before it. */
typedef struct {
  const scalar_field *ring;
  size_t count, capacity;
  struct echelon_row {
    scalar polynomial;
    ulong *leading;
  } * rows;
} echelon;

static void subtract_row(scalar *x, const struct echelon_row *row, const scalar_field *ring) {
  size_t n = ring->parameter_count;
  scalar_terms terms;
  scalar_terms_init(&terms, x, SCALAR_NUMERATOR, ring);
  for (size_t i = 0; i < terms.count; i++) {
    if (memcmp(terms.exponents + i * n, row->leading, n * sizeof(ulong)) != 0) continue;
    scalar factor;
    scalar_init(&factor, ring);
    scalar_set_constant(&factor, terms.coefficients + i, ring);
    scalar_negate(&factor, &factor, ring);
    scalar_add_product(x, &factor, &row->polynomial, ring);
    scalar_clear(&factor, ring);
  }
  scalar_terms_clear(&terms, ring);
}

/* Reduces x, which is independent of the rows, makes it monic, and appends a copy. */
static void echelon_add(echelon *basis, scalar *x) {
  const scalar_field *ring = basis->ring;
  for (size_t i = 0; i < basis->count; i++) subtract_row(x, &basis->rows[i], ring);
  basis->rows = grow(basis->rows, &basis->capacity, basis->count + 1, sizeof *basis->rows);
  struct echelon_row *row = &basis->rows[basis->count++];
  scalar_terms terms;
  scalar_terms_init(&terms, x, SCALAR_NUMERATOR, ring);
  row->leading = duplicate(terms.exponents, ring->parameter_count, sizeof(ulong));
  scalar_init(&row->polynomial, ring);
  scalar_set_constant(&row->polynomial, terms.coefficients, ring);
  scalar_divide(x, x, &row->polynomial, ring);
  scalar_set(&row->polynomial, x, ring);
  scalar_terms_clear(&terms, ring);
}

static bool is_sum_of_degrees(const ulong *degrees, size_t count, ulong sum) {
  if (sum == 0 || count == 0) return sum == 0;
  return is_sum_of_degrees(degrees, count - 1, sum) ||
         (degrees[count - 1] <= sum && is_sum_of_degrees(degrees, count, sum - degrees[count - 1]));
}

/* Adds `factor` times each product of the first invariants that has this degree. */
static void add_products(echelon *basis, const fundamental_invariants *invariants, size_t count,
                         scalar *factor, ulong degree) {
  if (degree == 0) echelon_add(basis, factor);
  for (size_t i = 0; i < count; i++) {
    if (invariants->degrees[i] > degree ||
        !is_sum_of_degrees(invariants->degrees, i + 1, degree - invariants->degrees[i]))
      continue;
    scalar product;
    scalar_init(&product, basis->ring);
    scalar_multiply(&product, factor, invariants->polynomials + i, basis->ring);
    add_products(basis, invariants, i + 1, &product, degree - invariants->degrees[i]);
    scalar_clear(&product, basis->ring);
  }
}

/* Makes an invariant monic, and if asked, free of the leading monomials of the polynomials in those
   before it. */
static void normalize(fundamental_invariants *invariants, size_t index, bool reduces) {
  echelon basis = {.ring = &invariants->ring};
  scalar one;
  scalar_init(&one, basis.ring);
  scalar_set_integer(&one, 1, basis.ring);
  if (reduces) add_products(&basis, invariants, index, &one, invariants->degrees[index]);
  echelon_add(&basis, invariants->polynomials + index);
  scalar_clear(&one, basis.ring);
  for (size_t i = 0; i < basis.count; i++) {
    scalar_clear(&basis.rows[i].polynomial, basis.ring);
    free(basis.rows[i].leading);
  }
  free(basis.rows);
}

bool fundamental_invariants_init(fundamental_invariants *invariants, const reflection_group *group,
                                 variable_side side, context *ctx) {
  *invariants = (fundamental_invariants){0};
  variable_ring_init(&invariants->ring, group, side);
  bool ok = (group->field.characteristic ? find_fixed_invariants : find_orbit_invariants)(
      invariants, group, side, ctx);
  bool reduces =
      !group->is_modular &&
      monomial_count(group->rank, group->degrees[group->rank - 1]) <= MOST_REDUCED_MONOMIALS;
  for (size_t i = 0; ok && i < invariants->count; i++) {
    normalize(invariants, i, reduces);
    ok = context_goes_on(ctx);
  }
  if (!ok) fundamental_invariants_clear(invariants);
  return ok;
}

void fundamental_invariants_clear(fundamental_invariants *invariants) {
  scalar_vector_free(invariants->polynomials, invariants->count, &invariants->ring);
  free(invariants->degrees);
  scalar_field_clear(&invariants->ring);
}
