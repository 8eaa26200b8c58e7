#include "gen/exact/lift.h"

#include <flint/fmpz.h>
#include <flint/ulong_extras.h>

#include "gen/exact/primes.h"
#include "runtime/modular.h"

enum { SPARE_BITS = 20 };

uint64_t least_primitive_root(uint64_t prime) {
  n_factor_t factors = prime_factors(prime - 1);
  for (uint64_t root = 1;; root++) {
    int i = 0;
    while (i < factors.num && power_mod(root, (prime - 1) / factors.p[i], prime) != 1) i++;
    if (i == factors.num) return root;
  }
}

split_prime split_prime_below(uint64_t bound, ulong order) {
  for (uint64_t multiple = bound < 2 ? 0 : (bound - 2) / order; multiple > 0; multiple--) {
    uint64_t p = multiple * order + 1;
    if (is_prime(p))
      return (split_prime){p, order <= 2 ? power_mod(p - 1, order - 1, p)
                                         : power_mod(least_primitive_root(p), multiple, p)};
  }
  return (split_prime){0, 0};
}

void rational_lift_init(rational_lift *lift, size_t count) {
  lift->count = count;
  lift->residues = allocate_zeroed(count, sizeof *lift->residues);
  fmpz_init_set_ui(lift->modulus, 1);
}

void rational_lift_clear(rational_lift *lift) {
  for (size_t i = 0; i < lift->count; i++) fmpz_clear(lift->residues + i);
  free(lift->residues);
  fmpz_clear(lift->modulus);
}

void rational_lift_add(rational_lift *lift, const uint64_t *residues, uint64_t prime) {
  uint64_t inverse = invert_mod(fmpz_fdiv_ui(lift->modulus, prime), prime);
  for (size_t i = 0; i < lift->count; i++) {
    fmpz *known = lift->residues + i;
    uint64_t difference = subtract_mod(residues[i], fmpz_fdiv_ui(known, prime), prime);
    fmpz_addmul_ui(known, lift->modulus, multiply_mod(difference, inverse, prime));
  }
  fmpz_mul_ui(lift->modulus, lift->modulus, prime);
}

void rational_lift_get_integer(fmpz_t number, const rational_lift *lift, size_t index) {
  fmpz_smod(number, lift->residues + index, lift->modulus);
}

static bool is_small(const fmpq_t number, const fmpz_t modulus) {
  return fmpz_bits(fmpq_numref(number)) + fmpz_bits(fmpq_denref(number)) + SPARE_BITS <
         fmpz_bits(modulus);
}

/* An integer is tried first, since it needs only half of the primes. */
bool rational_lift_get(fmpq_t number, const rational_lift *lift, size_t index) {
  if (fmpz_bits(lift->modulus) <= SPARE_BITS) return false;
  fmpq_one(number);
  rational_lift_get_integer(fmpq_numref(number), lift, index);
  return is_small(number, lift->modulus) ||
         (fmpq_reconstruct_fmpz(number, lift->residues + index, lift->modulus) &&
          is_small(number, lift->modulus));
}

void cyclotomic_lift_init(cyclotomic_lift *lift, size_t count, const cyclotomic_field *field) {
  size_t degree = (size_t)field->degree, found = 0;
  *lift = (cyclotomic_lift){field, count, .units = allocate(degree, sizeof *lift->units)};
  for (ulong k = 1; found < degree; k++)
    if (n_gcd(field->order, k) == 1) lift->units[found++] = k;
  rational_lift_init(&lift->coefficients, count * degree);
}

void cyclotomic_lift_clear(cyclotomic_lift *lift) {
  free(lift->units);
  rational_lift_clear(&lift->coefficients);
}

/* The polynomial that is 1 at this root of the modulus and 0 at the others. */
static void lagrange_polynomial(uint64_t *polynomial, const cyclotomic_field *field, uint64_t root,
                                uint64_t prime) {
  uint64_t carry = 0, at_root = 0;
  for (slong i = field->degree; i-- > 0;) {
    uint64_t coefficient = fmpz_fdiv_ui(field->modulus->coeffs + i + 1, prime);
    polynomial[i] = carry = add_mod(multiply_mod(carry, root, prime), coefficient, prime);
    at_root = add_mod(multiply_mod(at_root, root, prime), carry, prime);
  }
  uint64_t scale = invert_mod(at_root, prime);
  for (slong i = 0; i < field->degree; i++)
    polynomial[i] = multiply_mod(polynomial[i], scale, prime);
}

void cyclotomic_lift_add(cyclotomic_lift *lift, const uint64_t *images, split_prime prime) {
  size_t degree = (size_t)lift->field->degree;
  uint64_t p = prime.prime, *basis = allocate(degree, sizeof *basis);
  uint64_t *residues = allocate_zeroed(lift->count * degree, sizeof *residues);
  for (size_t c = 0; c < degree; c++) {
    lagrange_polynomial(basis, lift->field, power_mod(prime.root, lift->units[c], p), p);
    for (size_t i = 0; i < lift->count; i++) {
      uint64_t image = images[c * lift->count + i], *sum = residues + i * degree;
      for (size_t j = 0; image && j < degree; j++)
        sum[j] = add_mod(sum[j], multiply_mod(image, basis[j], p), p);
    }
  }
  rational_lift_add(&lift->coefficients, residues, p);
  free(basis);
  free(residues);
}

bool cyclotomic_lift_get(cyclotomic *x, const cyclotomic_lift *lift, size_t index) {
  size_t degree = (size_t)lift->field->degree;
  fmpq_t coefficient;
  fmpq_init(coefficient);
  fmpq_poly_zero(x);
  bool ok = true;
  for (size_t j = degree; ok && j-- > 0;) {
    ok = rational_lift_get(coefficient, &lift->coefficients, index * degree + j);
    if (ok) fmpq_poly_set_coeff_fmpq(x, (slong)j, coefficient);
  }
  fmpq_clear(coefficient);
  return ok;
}
