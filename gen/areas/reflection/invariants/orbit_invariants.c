/* Invariants with the degrees of the group are fundamental if they are algebraically independent,
   and they are that if their gradients are independent at one point, modulo one prime. So each
   candidate is tried modulo a prime, and only those that are kept are expanded. A candidate is the
   sum of the powers of the forms in an orbit, or a power of their product. */
#include <math.h>

#include "gen/areas/reflection/invariants/form_orbit.h"
#include "gen/areas/reflection/invariants/invariant_steps.h"
#include "gen/areas/reflection/limits.h"
#include "gen/base/progress.h"
#include "runtime/key_table.h"

enum { FIRST_ORBIT_BOUND = 8 };

typedef struct {
  const reflection_group *group;
  scalar_matrix *matrices; /* the transposes of the generators, and then the starting forms */
  reduction_mod_p reduction;
  uint64_t *point, *gradients;
} invariant_search;

typedef struct {
  size_t start;
  form_orbit orbit;
  bool is_product;
} orbit_choice;

static bool product_is_invariant(const invariant_search *search, const form_orbit *orbit,
                                 ulong degree) {
  bool is_fixed = degree % orbit->count == 0 && orbit->count <= search->group->rank;
  for (size_t g = 0; is_fixed && g < search->group->generator_count; g++)
    is_fixed =
        finite_field_power(orbit->factors[g], degree / orbit->count, &search->reduction.field) == 1;
  return is_fixed;
}

/* Up to a factor, the gradient is the sum of l(point)^(d-1) l, or for a product of l / l(point). */
static bool is_independent(invariant_search *search, const orbit_choice *choice, size_t index) {
  const finite_field *field = &search->reduction.field;
  size_t n = search->group->rank;
  ulong degree = search->group->degrees[index];
  if (choice->is_product ? !product_is_invariant(search, &choice->orbit, degree)
                         : degree % choice->orbit.multiples != 0)
    return false;
  uint64_t *gradient = memset(search->gradients + index * n, 0, n * sizeof *gradient);
  for (size_t i = 0; i < choice->orbit.count; i++) {
    const uint64_t *form = choice->orbit.forms + i * n;
    uint64_t weight = finite_field_power(residues_dot(form, search->point, n, field),
                                         choice->is_product ? field->order - 2 : degree - 1, field);
    residues_add_multiple(gradient, weight, form, n, field);
  }
  return residues_extend_echelon(search->gradients, index, n, field);
}

/* Prefers small orbits. */
static bool choose(orbit_choice *choice, invariant_search *search, size_t index, context *ctx) {
  const reflection_group *group = search->group;
  size_t n = group->rank, width = group->generator_count,
         most = limit_value(ctx, &invariant_size_limit);
  for (size_t bound = FIRST_ORBIT_BOUND; bound / 4 < most; bound *= 4)
    for (choice->start = 0; choice->start < search->matrices[width].rows; choice->start++) {
      if (!context_goes_on(ctx)) return false;
      form_orbit_init(&choice->orbit, search->reduction.entries + (width * n + choice->start) * n,
                      bound < most ? bound : most, &search->reduction, group);
      for (int kind = 0; choice->orbit.count && kind < 2; kind++) {
        choice->is_product = kind;
        if (is_independent(search, choice, index)) return true;
      }
      form_orbit_clear(&choice->orbit);
    }
  return fail_limit(
      ctx, &invariant_size_limit,
      "the invariant of degree %lu needs the sum over an orbit of more than %zu forms",
      group->degrees[index], most);
}

/* Each coefficient is the sum, over the forms so far, of the monomial at the form's entries. */
typedef struct {
  const scalar_field *field;
  size_t variables, capacity;
  key_table monomials;
  scalar *coefficients;
  ulong *exponents;
} power_sum;

static void add_term(power_sum *sum, const scalar *coefficient) {
  bool is_new;
  size_t at = key_table_insert(&sum->monomials, sum->exponents, &is_new);
  sum->coefficients = grow(sum->coefficients, &sum->capacity, at + 1, sizeof *sum->coefficients);
  if (is_new) scalar_init(sum->coefficients + at, sum->field);
  scalar_add(sum->coefficients + at, sum->coefficients + at, coefficient, sum->field);
}

/* Row i of `powers` has those of entry i of a form, and `last` is its last entry that is not zero.
 */
static void add_power(power_sum *sum, const scalar_matrix *powers, size_t i, size_t last,
                      const scalar *factor, ulong degree) {
  scalar product;
  scalar_init(&product, sum->field);
  for (ulong k = i == last ? degree : 0; k <= degree; k++) {
    if (scalar_is_zero(scalar_matrix_at(powers, i, k), sum->field)) break;
    sum->exponents[i] = k;
    scalar_multiply(&product, factor, scalar_matrix_at(powers, i, k), sum->field);
    if (i == last)
      add_term(sum, &product);
    else
      add_power(sum, powers, i + 1, last, &product, degree - k);
  }
  sum->exponents[i] = 0;
  scalar_clear(&product, sum->field);
}

static void add_form(power_sum *sum, const scalar *form, ulong degree) {
  scalar_matrix powers;
  scalar_matrix_init(&powers, sum->variables, degree + 1, sum->field);
  size_t last = 0;
  for (size_t i = 0; i < sum->variables; i++) {
    scalar *row = scalar_matrix_at(&powers, i, 0);
    scalar_set_integer(row, 1, sum->field);
    if (scalar_is_zero(form + i, sum->field)) continue;
    for (ulong k = 0; k < degree; k++) scalar_multiply(row + k + 1, row + k, form + i, sum->field);
    last = i;
  }
  add_power(sum, &powers, 0, last, powers.entries, degree);
  scalar_matrix_clear(&powers, sum->field);
}

static void scale_by_multinomial(scalar *x, const ulong *exponents, size_t variables) {
  fmpz_t binomial;
  fmpz_init(binomial);
  for (ulong i = 0, total = 0; i < variables && !cyclotomic_is_zero(&x->number); i++) {
    fmpz_bin_uiui(binomial, total += exponents[i], exponents[i]);
    fmpq_poly_scalar_mul_fmpz(&x->number, &x->number, binomial);
  }
  fmpz_clear(binomial);
}

static void expand_sum(scalar *x, const scalar_matrix *forms, ulong degree,
                       const scalar_field *ring, const context *ctx) {
  size_t n = forms->columns;
  power_sum sum = {ring->constants, n, .exponents = allocate_zeroed(n, sizeof(ulong))};
  key_table_init(&sum.monomials, n * sizeof(ulong));
  for (size_t i = 0; i < forms->rows && progress_advance(ctx, 0); i++)
    add_form(&sum, scalar_matrix_at(forms, i, 0), degree);
  scalar_terms terms = {sum.monomials.count, sum.coefficients, (void *)sum.monomials.keys};
  for (size_t i = 0; i < terms.count; i++)
    scale_by_multinomial(terms.coefficients + i, terms.exponents + i * n, n);
  polynomial_from_terms(x, &terms, ring);
  scalar_vector_free(terms.coefficients, terms.count, sum.field);
  key_table_clear(&sum.monomials);
  free(sum.exponents);
}

static void expand_product(scalar *x, const scalar_matrix *forms, ulong degree,
                           const scalar_field *ring, const context *ctx) {
  scalar form;
  scalar_init(&form, ring);
  scalar_set_integer(x, 1, ring);
  for (size_t i = 0; i < forms->rows; i++) {
    expand_sum(&form, &(scalar_matrix){1, forms->columns, scalar_matrix_at(forms, i, 0)}, 1, ring,
               ctx);
    scalar_multiply(x, x, &form, ring);
  }
  scalar_power(x, x, (slong)(degree / forms->rows), ring);
  scalar_clear(&form, ring);
}

/* Where forms have several entries, each coordinate of a coefficient has about as many bits as the
   degree. In a large field, a term then counts as several. */
static bool check_terms(const orbit_choice *choice, const reflection_group *group, ulong degree,
                        context *ctx) {
  size_t n = group->rank;
  double terms = choice->is_product;
  for (size_t i = 0; i < choice->orbit.count; i++) {
    size_t support = 0;
    for (size_t j = 0; j < n; j++) support += choice->orbit.forms[i * n + j] != 0;
    terms = choice->is_product ? terms * monomial_count(support, degree / choice->orbit.count)
                               : terms + monomial_count(support, degree);
  }
  double weight = (double)degree * (double)group->field.numbers.degree / 8 / BYTES_PER_TERM;
  bool is_heavy = terms > (double)choice->orbit.count && weight > 1;
  terms = fmin(terms, monomial_count(n, degree)) * (is_heavy ? weight : 1);
  return terms <= (double)limit_value(ctx, &invariant_size_limit) ||
         fail_limit(ctx, &invariant_size_limit, "the invariant of degree %lu may %s %.0f terms",
                    degree, is_heavy ? "take the room of" : "have", terms);
}

/* If it is cancelled, the invariant lacks terms. */
static void expand(fundamental_invariants *invariants, const invariant_search *search,
                   const orbit_choice *choice, ulong degree, const context *ctx) {
  const reflection_group *group = search->group;
  scalar_matrix forms;
  form_orbit_exact(&forms, &choice->orbit,
                   scalar_matrix_at(&search->matrices[group->generator_count], choice->start, 0),
                   search->matrices, group);
  (choice->is_product ? expand_product : expand_sum)(invariants_append(invariants, degree), &forms,
                                                     degree, &invariants->ring, ctx);
  scalar_matrix_clear(&forms, &group->field);
}

bool find_orbit_invariants(fundamental_invariants *invariants, const reflection_group *group,
                           variable_side side, context *ctx) {
  size_t n = group->rank, width = group->generator_count;
  invariant_search search = {group, .matrices = allocate(width + 1, sizeof(scalar_matrix))};
  for (size_t g = 0; g < width; g++)
    scalar_matrix_init_transpose(&search.matrices[g], &side_generators(group, side)[g],
                                 &group->field);
  starting_forms_init(&search.matrices[width], group, side);
  reduction_mod_p_init(&search.reduction, search.matrices, width + 1, &group->field,
                       REDUCTION_PRIME_BOUND);
  search.point = allocate(n + n * n, sizeof *search.point);
  search.gradients = search.point + n;
  random_stream stream = random_start(0, 0);
  for (size_t i = 0; i < n; i++)
    search.point[i] = random_below(&stream, search.reduction.field.order);

  orbit_choice *choices = allocate_zeroed(n, sizeof *choices);
  bool ok = true;
  for (size_t i = 0; ok && i < n; i++)
    ok = choose(&choices[i], &search, i, ctx) &&
         check_terms(&choices[i], group, group->degrees[i], ctx);
  progress_begin(ctx, "invariants", (double)n);
  for (size_t i = 0; ok && i < n; i++) {
    expand(invariants, &search, &choices[i], group->degrees[i], ctx);
    progress_advance(ctx, 1);
    ok = context_goes_on(ctx);
  }
  progress_end(ctx);
  for (size_t i = 0; i < n; i++) form_orbit_clear(&choices[i].orbit);
  for (size_t g = 0; g <= width; g++) scalar_matrix_clear(&search.matrices[g], &group->field);
  reduction_mod_p_clear(&search.reduction);
  free(search.matrices);
  free(search.point);
  free(choices);
  return ok;
}
