/* Factoring over a finite field, on FLINT's fq_default. */
#include <flint/fmpz.h>
#include <flint/fq_default.h>
#include <flint/fq_default_poly.h>
#include <flint/fq_default_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include "gen/algebra/exact/finite_flint.h"
#include "gen/algebra/field/polynomial.h"
#include "runtime/memory.h"

typedef struct {
  const finite_field *field;
  fq_default_ctx_t flint;
  fq_default_t element;
  nmod_poly_t digits;
} flint_field;

/* Zech's logarithms need a primitive modulus, and a table that is worth making. */
static void flint_field_init(flint_field *flint, const finite_field *field, size_t degree) {
  flint->field = field;
  nmod_poly_init(flint->digits, field->characteristic);
  if (field->degree == 1) {
    fmpz_t p;
    fmpz_init_set_ui(p, field->characteristic);
    fq_default_ctx_init_type(flint->flint, p, 1, "t", FQ_DEFAULT_NMOD);
    fmpz_clear(p);
  } else {
    for (int i = 0; i <= field->degree; i++)
      nmod_poly_set_coeff_ui(flint->digits, i, field->modulus[i]);
    bool has_table = field->generator == field->characteristic && field->order <= 1 << 16 &&
                     field->order <= 16 * degree * degree;
    fq_default_ctx_init_modulus_nmod_type(flint->flint, flint->digits, "t",
                                          has_table ? FQ_DEFAULT_FQ_ZECH : FQ_DEFAULT_FQ_NMOD);
  }
  fq_default_init(flint->element, flint->flint);
}

static void flint_field_clear(flint_field *flint) {
  fq_default_clear(flint->element, flint->flint);
  fq_default_ctx_clear(flint->flint);
  nmod_poly_clear(flint->digits);
}

/* In FLINT 2.9, fq_default_set_ui shifts an int by more than its width. */
static void to_flint(fq_default_poly_t g, const field_polynomial *f, flint_field *flint) {
  fmpz_t residue;
  fmpz_init(residue);
  for (size_t i = f->degree + 1; i-- > 0;) {
    finite_field_to_flint(flint->digits, f->coefficients[i], flint->field);
    fmpz_set_ui(residue, f->coefficients[i]);
    if (flint->field->degree == 1)
      fq_default_set_fmpz(flint->element, residue, flint->flint);
    else
      fq_default_set_nmod_poly(flint->element, flint->digits, flint->flint);
    fq_default_poly_set_coeff(g, (slong)i, flint->element, flint->flint);
  }
  fmpz_clear(residue);
}

static field_polynomial from_flint(const fq_default_poly_t g, flint_field *flint) {
  size_t degree = (size_t)fq_default_poly_degree(g, flint->flint);
  field_polynomial f = {allocate(degree + 1, sizeof *f.coefficients), degree};
  for (size_t i = 0; i <= degree; i++) {
    fq_default_poly_get_coeff(flint->element, g, (slong)i, flint->flint);
    nmod_poly_zero(flint->digits);
    fq_default_get_nmod_poly(flint->digits, flint->element, flint->flint);
    f.coefficients[i] = finite_field_from_flint(flint->digits, flint->field);
  }
  return f;
}

/* Takes the irreducible factors of `part` out of `rest`, and counts how often each goes. */
static void take_factors(field_factorization *found, fq_default_poly_t rest,
                         const fq_default_poly_t part, flint_field *flint) {
  fq_default_poly_factor_t factors;
  fq_default_poly_t factor, quotient;
  fq_default_poly_factor_init(factors, flint->flint);
  fq_default_poly_init(factor, flint->flint);
  fq_default_poly_init(quotient, flint->flint);
  fq_default_poly_factor(factors, flint->element, part, flint->flint);
  for (slong i = 0; i < fq_default_poly_factor_length(factors, flint->flint); i++) {
    fq_default_poly_factor_get_poly(factor, factors, i, flint->flint);
    field_factor *next = &found->factors[found->count++];
    *next = (field_factor){from_flint(factor, flint), 0};
    for (; fq_default_poly_divides(quotient, rest, factor, flint->flint); next->multiplicity++)
      fq_default_poly_swap(rest, quotient, flint->flint);
  }
  fq_default_poly_clear(quotient, flint->flint);
  fq_default_poly_clear(factor, flint->flint);
  /* Over a prime field, FLINT 2.9's general function frees nothing. */
  if (flint->field->degree == 1)
    nmod_poly_factor_clear(factors->nmod);
  else
    fq_default_poly_factor_clear(factors, flint->flint);
}

/* x^(q^d) - x is the product of the irreducibles whose degree divides d. */
static void take_small_factors(field_factorization *found, fq_default_poly_t rest,
                               size_t most_degree, flint_field *flint) {
  fq_default_poly_t x, power, part;
  fq_default_poly_init(x, flint->flint);
  fq_default_poly_init(power, flint->flint);
  fq_default_poly_init(part, flint->flint);
  fq_default_poly_gen(x, flint->flint);
  fq_default_poly_gen(power, flint->flint);
  for (size_t d = 1; d <= most_degree && fq_default_poly_degree(rest, flint->flint) > 0; d++) {
    fq_default_poly_rem(part, power, rest, flint->flint);
    fq_default_poly_powmod_ui_binexp(power, part, flint->field->order, rest, flint->flint);
    fq_default_poly_sub(part, power, x, flint->flint);
    fq_default_poly_gcd(part, part, rest, flint->flint);
    if (fq_default_poly_degree(part, flint->flint) > 0) take_factors(found, rest, part, flint);
  }
  fq_default_poly_clear(part, flint->flint);
  fq_default_poly_clear(power, flint->flint);
  fq_default_poly_clear(x, flint->flint);
}

static int compare_factors(const void *first, const void *second) {
  const field_polynomial *f = &((const field_factor *)first)->polynomial;
  const field_polynomial *g = &((const field_factor *)second)->polynomial;
  if (f->degree != g->degree) return f->degree < g->degree ? -1 : 1;
  for (size_t i = f->degree; i-- > 0;)
    if (f->coefficients[i] != g->coefficients[i])
      return f->coefficients[i] < g->coefficients[i] ? -1 : 1;
  return 0;
}

void field_factorization_init(field_factorization *found, const field_polynomial *f,
                              size_t most_degree, const loaded_field *field) {
  *found = (field_factorization){allocate(f->degree, sizeof *found->factors), 0};
  if (f->degree == 0) return;
  flint_field flint;
  flint_field_init(&flint, &field->scalars, f->degree);
  fq_default_poly_t rest;
  fq_default_poly_init(rest, flint.flint);
  to_flint(rest, f, &flint);
  if (most_degree >= f->degree)
    take_factors(found, rest, rest, &flint);
  else
    take_small_factors(found, rest, most_degree, &flint);
  fq_default_poly_clear(rest, flint.flint);
  flint_field_clear(&flint);
  qsort(found->factors, found->count, sizeof *found->factors, compare_factors);
}

void field_factorization_clear(field_factorization *found) {
  for (size_t i = 0; i < found->count; i++) field_polynomial_clear(&found->factors[i].polynomial);
  free(found->factors);
  *found = (field_factorization){0};
}
