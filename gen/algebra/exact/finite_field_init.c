/* Making a finite field: its modulus, GAP's generator, and tables if it is small. */
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fq.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>
#include <inttypes.h>

#include "gen/algebra/exact/finite_flint.h"
#include "gen/algebra/exact/lift.h"
#include "gen/algebra/exact/primes.h"
#include "runtime/modular.h"
#include "runtime/ring/spell_finite.h"

static void init_modulus_polynomial(nmod_poly_t polynomial, const finite_field *field) {
  nmod_poly_init(polynomial, field->characteristic);
  for (int i = field->degree; i >= 0; i--) nmod_poly_set_coeff_ui(polynomial, i, field->modulus[i]);
}

void finite_field_init_flint(fq_nmod_ctx_t flint, const finite_field *field) {
  nmod_poly_t modulus;
  init_modulus_polynomial(modulus, field);
  /* FLINT wants a modulus with a constant term, and any linear one gives the same prime field. */
  if (field->degree == 1) nmod_poly_set_coeff_ui(modulus, 0, field->characteristic - 1);
  fq_nmod_ctx_init_modulus(flint, modulus, "t");
  nmod_poly_clear(modulus);
}

void finite_field_to_flint(fq_nmod_t x, uint64_t a, const finite_field *field) {
  nmod_poly_zero(x);
  for (slong i = 0; a; i++, a /= field->characteristic)
    nmod_poly_set_coeff_ui(x, i, a % field->characteristic);
}

uint64_t finite_field_from_flint(const fq_nmod_t a, const finite_field *field) {
  uint64_t element = 0;
  for (slong i = a->length; i-- > 0;) element = element * field->characteristic + a->coeffs[i];
  return element;
}

static bool start_field(finite_field *field, uint64_t p, int degree, context *ctx) {
  *field = (finite_field){.characteristic = p, .order = 1, .degree = degree};
  if (!is_prime(p))
    return fail(ctx, STATUS_INPUT, "the characteristic must be a prime, but it is %" PRIu64, p);
  if (p >> 62) return fail(ctx, STATUS_INPUT, "the characteristic must be below 2^62");
  if (degree < 1) return fail(ctx, STATUS_INPUT, "the degree of a finite field must be at least 1");
  for (int i = 0; i < degree; i++, field->order *= p)
    if (field->order > INT64_MAX / p)
      return fail(ctx, STATUS_INPUT,
                  "GF(%" PRIu64 "^%d) is too large: the order must be below 2^63", p, degree);
  field->modulus[degree] = 1;
  return true;
}

static bool find_conway(uint64_t *coefficients, uint64_t characteristic, int degree) {
  fmpz_t p;
  fq_ctx_t flint;
  fmpz_init_set_ui(p, characteristic);
  bool is_known = _fq_ctx_init_conway(flint, p, degree, "t");
  fmpz_clear(p);
  if (!is_known) return false;
  for (int i = 0; i <= degree; i++) coefficients[i] = fmpz_get_ui(flint->modulus->coeffs + i);
  fq_ctx_clear(flint);
  return true;
}

static bool is_irreducible(const finite_field *field) {
  nmod_poly_t modulus;
  init_modulus_polynomial(modulus, field);
  bool result = nmod_poly_is_irreducible(modulus);
  nmod_poly_clear(modulus);
  return result;
}

/* Of a polynomial over the prime field that has the field's degree and splits in it. */
static uint64_t least_root(const uint64_t *coefficients, const finite_field *field) {
  fq_nmod_ctx_t flint;
  fq_nmod_poly_t polynomial;
  fq_nmod_poly_factor_t roots;
  fq_nmod_t x;
  finite_field_init_flint(flint, field);
  fq_nmod_poly_init(polynomial, flint);
  fq_nmod_poly_factor_init(roots, flint);
  fq_nmod_init(x, flint);
  for (int i = 0; i <= field->degree; i++) {
    finite_field_to_flint(x, coefficients[i], field);
    fq_nmod_poly_set_coeff(polynomial, i, x, flint);
  }
  fq_nmod_poly_roots(roots, polynomial, 0, flint);
  uint64_t least = field->order;
  for (slong i = 0; i < roots->num; i++) {
    fq_nmod_poly_get_coeff(x, roots->poly + i, 0, flint);
    uint64_t root = finite_field_negate(finite_field_from_flint(x, field), field);
    if (root < least) least = root;
  }
  fq_nmod_clear(x, flint);
  fq_nmod_poly_factor_clear(roots, flint);
  fq_nmod_poly_clear(polynomial, flint);
  fq_nmod_ctx_clear(flint);
  return least;
}

static void make_tables(finite_field *field) {
  if (field->order > LARGEST_FIELD_OF_POWERS || !field->generator) return;
  uint32_t *powers = allocate(field->order, sizeof *powers);
  field->logarithms = allocate_zeroed(field->order, sizeof *field->logarithms);
  uint64_t power = 1;
  for (uint32_t i = 0; i < field->order - 1; i++) {
    powers[i] = (uint32_t)power;
    field->logarithms[power] = i;
    power = finite_field_multiply(power, field->generator, field);
  }
  field->powers = powers;
}

/* Counts through the coefficients in a small base first: there may be no irreducible t^k + c. */
static void choose_small_modulus(finite_field *field) {
  for (uint64_t base = 2;; base += base < field->characteristic) {
    uint64_t count = n_pow(base, (ulong)field->degree);
    for (uint64_t code = 1; code < count; code++) {
      uint64_t rest = code;
      for (int i = 0; i < field->degree; i++, rest /= base) field->modulus[i] = rest % base;
      if (is_irreducible(field)) return;
    }
  }
}

bool finite_field_init(finite_field *field, uint64_t characteristic, int degree, context *ctx) {
  if (!start_field(field, characteristic, degree, ctx)) return false;
  if (degree == 1)
    field->generator = least_primitive_root(characteristic);
  else if (find_conway(field->modulus, characteristic, degree))
    field->generator = characteristic;
  else
    choose_small_modulus(field);
  make_tables(field);
  return true;
}

bool finite_field_init_modulus(finite_field *field, uint64_t characteristic, const int64_t *modulus,
                               int degree, context *ctx) {
  uint64_t p = characteristic, conway[FINITE_FIELD_MAX_DEGREE + 1] = {0};
  if (!start_field(field, p, degree, ctx)) return false;
  uint64_t leading = finite_field_from_integer(modulus[degree], field);
  if (leading == 0)
    return fail(ctx, STATUS_INPUT,
                "the last coefficient of the modulus is its leading one, but it is zero");
  if (degree == 1) return finite_field_init(field, p, 1, ctx);
  for (int i = 0; i < degree; i++)
    field->modulus[i] =
        multiply_mod(finite_field_from_integer(modulus[i], field), invert_mod(leading, p), p);
  if (!is_irreducible(field))
    return fail(ctx, STATUS_INPUT,
                "the modulus is reducible over GF(%" PRIu64 "), so it defines no field", p);
  if (find_conway(conway, p, degree))
    field->generator =
        memcmp(conway, field->modulus, sizeof conway) ? least_root(conway, field) : p;
  make_tables(field);
  return true;
}

void finite_field_init_copy(finite_field *field, const finite_field *original) {
  *field = *original;
  if (!original->powers) return;
  field->powers = duplicate(original->powers, field->order - 1, sizeof *field->powers);
  field->logarithms = duplicate(original->logarithms, field->order, sizeof *field->logarithms);
}

void finite_field_clear(finite_field *field) {
  free(field->powers);
  free(field->logarithms);
  field->powers = field->logarithms = NULL;
}
