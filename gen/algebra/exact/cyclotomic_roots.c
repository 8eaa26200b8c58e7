/* Recognizing roots of unity in Q(E(n)), and the powers and inverses that this makes quick. */
#include <flint/fmpz.h>

#include "gen/algebra/exact/cyclotomic.h"
#include "runtime/modular.h"

/* Below this degree, squaring costs less than recognizing a root of unity. */
enum { LARGE_DEGREE = 16, BABY_STEPS = 64 };

/* Of a power of the field's root modulo its prime, by baby steps and giant steps. */
static ulong logarithm(uint64_t residue, const cyclotomic_field *field) {
  uint64_t powers[BABY_STEPS], power = 1;
  for (ulong j = 0; j < BABY_STEPS; j++, power = multiply_mod(power, field->root, field->prime))
    if ((powers[j] = power) == residue) return j;
  uint64_t giant = invert_mod(power, field->prime);
  for (ulong i = BABY_STEPS;; i += BABY_STEPS) {
    residue = multiply_mod(residue, giant, field->prime);
    for (ulong j = 0; j < BABY_STEPS; j++)
      if (powers[j] == residue) return i + j;
  }
}

/* The roots of unity stay distinct modulo the field's prime, which leaves one candidate. */
bool cyclotomic_get_root(ulong *order, ulong *power, const cyclotomic *a,
                         const cyclotomic_field *field) {
  ulong roots = cyclotomic_field_roots(field);
  uint64_t prime = field->prime, residue = 0;
  uint64_t generator = power_mod(field->root, roots / field->order, prime);
  if (!fmpz_is_one(a->den) || !cyclotomic_reduce(&residue, a, prime, generator)) return false;
  if (power_mod(residue, roots, prime) != 1) return false;
  ulong exponent = logarithm(residue, field);
  cyclotomic candidate;
  cyclotomic_init(&candidate);
  cyclotomic_set_root(&candidate, roots, (slong)exponent, field);
  bool is_root = cyclotomic_equal(&candidate, a);
  cyclotomic_clear(&candidate);
  ulong common = n_gcd(roots, exponent);
  if (is_root) *order = roots / common, *power = exponent / common;
  return is_root;
}

/* A root of unity is a unit of Z[E(n)], so its coefficients have no common factor. */
bool cyclotomic_get_root_multiple(fmpq_t factor, ulong *order, ulong *power, const cyclotomic *a,
                                  const cyclotomic_field *field) {
  if (cyclotomic_is_zero(a)) return false;
  cyclotomic unit;
  cyclotomic_init(&unit);
  fmpq_poly_content(factor, a);
  fmpq_poly_scalar_div_fmpq(&unit, a, factor);
  bool is_root = cyclotomic_get_root(order, power, &unit, field);
  cyclotomic_clear(&unit);
  return is_root;
}

static void power_by_squaring(cyclotomic *x, const cyclotomic *a, ulong n,
                              const cyclotomic_field *field) {
  cyclotomic base;
  cyclotomic_init(&base);
  cyclotomic_set(&base, a);
  cyclotomic_set_integer(x, 1);
  for (int bit = (int)FLINT_BIT_COUNT(n); bit-- > 0;) {
    cyclotomic_multiply(x, x, x, field);
    if (n >> bit & 1) cyclotomic_multiply(x, x, &base, field);
  }
  cyclotomic_clear(&base);
}

void cyclotomic_power(cyclotomic *x, const cyclotomic *a, ulong n, const cyclotomic_field *field) {
  ulong order, power;
  if (field->degree >= LARGE_DEGREE && cyclotomic_get_root(&order, &power, a, field))
    cyclotomic_set_root(x, order, (slong)multiply_mod(power, n % order, order), field);
  else
    power_by_squaring(x, a, n, field);
}

/* Whether a = c E(n)^low (1 - w), with the root of unity w = +-E(n)^step. */
static bool is_difference(slong *low, slong *step, const cyclotomic *a) {
  for (*low = 0; fmpz_is_zero(a->coeffs + *low);) ++*low;
  *step = a->length - 1 - *low;
  for (slong i = *low + 1; i < a->length - 1; i++)
    if (!fmpz_is_zero(a->coeffs + i)) return false;
  return *step > 0 && fmpz_cmpabs(a->coeffs + *low, a->coeffs + a->length - 1) == 0;
}

/* If w^m = 1 but w is not 1, then 1/(1 - w) = -(w + 2 w^2 + ... + (m-1) w^(m-1)) / m. */
static void invert_difference(cyclotomic *x, const cyclotomic *a, slong low, slong step,
                              const cyclotomic_field *field) {
  slong n = (slong)field->order, m = (slong)cyclotomic_field_roots(field);
  bool alternates = fmpz_equal(a->coeffs + low, a->coeffs + low + step);
  fmpq_poly_t sum;
  fmpq_poly_init2(sum, n);
  for (slong k = 1; k < m; k++) {
    fmpz *coefficient = sum->coeffs + (k * step + n - low) % n;
    fmpz_add_si(coefficient, coefficient, alternates && k % 2 ? k : -k);
  }
  _fmpq_poly_set_length(sum, n);
  fmpz_mul_si(sum->den, a->coeffs + low, m);
  fmpq_poly_canonicalise(sum);
  fmpq_poly_scalar_mul_fmpz(sum, sum, a->den);
  cyclotomic_set_polynomial(x, sum, field);
  fmpq_poly_clear(sum);
}

bool cyclotomic_invert_quickly(cyclotomic *x, const cyclotomic *a, const cyclotomic_field *field) {
  fmpq_t factor;
  fmpq_init(factor);
  ulong order = 1, power = 0;
  slong low, step;
  bool is_quick = true;
  if (a->length <= 1) {
    fmpq_poly_inv(x, a);
  } else if (is_difference(&low, &step, a)) {
    invert_difference(x, a, low, step, field);
  } else if ((is_quick = cyclotomic_get_root_multiple(factor, &order, &power, a, field))) {
    cyclotomic_set_root(x, order, -(slong)power, field);
    fmpq_poly_scalar_div_fmpq(x, x, factor);
  }
  fmpq_clear(factor);
  return is_quick;
}

static void invert_by_euclid(cyclotomic *x, const cyclotomic *a, const cyclotomic_field *field) {
  cyclotomic *modulus = cyclotomic_vector_new(4), *gcd = modulus + 1, *cofactors = modulus + 2;
  fmpq_poly_set_fmpz_poly(modulus, field->modulus);
  fmpq_poly_xgcd(gcd, &cofactors[0], &cofactors[1], modulus, a);
  cyclotomic_set_polynomial(x, &cofactors[1], field);
  cyclotomic_vector_free(modulus, 4);
}

/* Euclid's algorithm costs about the cube of the degree, so it runs in the least field. */
void cyclotomic_invert(cyclotomic *x, const cyclotomic *a, const cyclotomic_field *field) {
  if (cyclotomic_invert_quickly(x, a, field)) return;
  ulong conductor = field->degree < LARGE_DEGREE ? field->order : cyclotomic_conductor(a, field);
  if (conductor == field->order) {
    invert_by_euclid(x, a, field);
    return;
  }
  cyclotomic_field least;
  cyclotomic_field_init(&least, conductor);
  cyclotomic_convert(x, &least, a, field);
  cyclotomic_invert(x, x, &least);
  cyclotomic_convert(x, field, x, &least);
  cyclotomic_field_clear(&least);
}
