#include "gen/algebra/exact/lift.h"

#include <flint/fmpz.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

#include "gen/algebra/exact/primes.h"
#include "runtime/modular.h"

enum { SPARE_BITS = 20, COLUMNS_AT_ONCE = 64 };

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
    if (difference) fmpz_addmul_ui(known, lift->modulus, multiply_mod(difference, inverse, prime));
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

/* The numbers whose images differ, each as a row of its images. The others are rational. */
static size_t gather_irrational(nmod_mat_t rows, size_t *indices, const cyclotomic_lift *lift,
                                const uint64_t *images, uint64_t prime) {
  size_t degree = (size_t)lift->field->degree, found = 0;
  for (size_t i = 0; i < lift->count; i++) {
    size_t c = 1;
    while (c < degree && images[c * lift->count + i] == images[i]) c++;
    if (c < degree) indices[found++] = i;
  }
  nmod_mat_init(rows, (slong)found, (slong)degree, prime);
  for (size_t i = 0; i < found; i++)
    for (size_t c = 0; c < degree; c++)
      nmod_mat_entry(rows, i, c) = images[c * lift->count + indices[i]];
  return found;
}

/* The inverse Fourier transform, with the value 0 at each root of unity that is not primitive. For
   even n the upper half of the result is minus the lower, so twice the lower half serves. */
static void interpolate(nmod_mat_t sums, const nmod_mat_t rows, const cyclotomic_lift *lift,
                        split_prime at) {
  ulong n = lift->field->order, *exponents = allocate_zeroed((size_t)rows->c, sizeof *exponents);
  uint64_t *powers = allocate(n, sizeof *powers);
  powers[0] = invert_mod((ulong)sums->c % at.prime, at.prime);
  for (ulong k = 1; k < n; k++) powers[k] = multiply_mod(powers[k - 1], at.root, at.prime);
  for (slong first = 0; first < sums->c; first += COLUMNS_AT_ONCE) {
    slong width = FLINT_MIN(COLUMNS_AT_ONCE, sums->c - first);
    nmod_mat_t table, columns;
    nmod_mat_init(table, rows->c, width, at.prime);
    for (slong c = 0; c < rows->c; c++)
      for (slong j = 0; j < width; j++) {
        nmod_mat_entry(table, c, j) = powers[exponents[c]];
        exponents[c] = subtract_mod(exponents[c], lift->units[c], n);
      }
    nmod_mat_window_init(columns, sums, 0, first, sums->r, first + width);
    nmod_mat_mul(columns, rows, table);
    nmod_mat_window_clear(columns);
    nmod_mat_clear(table);
  }
  free(exponents);
  free(powers);
}

static void set_irrational(uint64_t *residues, const size_t *indices, const nmod_mat_t rows,
                           const cyclotomic_lift *lift, split_prime at) {
  slong degree = lift->field->degree, period = cyclotomic_field_period(lift->field);
  nmod_mat_t sums;
  nmod_poly_t modulus;
  nmod_mat_init(sums, rows->r, period, at.prime);
  nmod_poly_init(modulus, at.prime);
  fmpz_poly_get_nmod_poly(modulus, lift->field->modulus);
  interpolate(sums, rows, lift, at);
  for (slong i = 0; i < rows->r; i++) {
    uint64_t *number = residues + indices[i] * (size_t)degree, *sum = &nmod_mat_entry(sums, i, 0);
    if (period == degree)
      memcpy(number, sum, (size_t)degree * sizeof *number);
    else
      _nmod_poly_rem(number, sum, period, modulus->coeffs, degree + 1, modulus->mod);
  }
  nmod_poly_clear(modulus);
  nmod_mat_clear(sums);
}

void cyclotomic_lift_add(cyclotomic_lift *lift, const uint64_t *images, split_prime prime) {
  size_t degree = (size_t)lift->field->degree, *indices = allocate(lift->count, sizeof *indices);
  uint64_t *residues = allocate_zeroed(lift->count * degree, sizeof *residues);
  for (size_t i = 0; i < lift->count; i++) residues[i * degree] = images[i];
  nmod_mat_t rows;
  if (gather_irrational(rows, indices, lift, images, prime.prime))
    set_irrational(residues, indices, rows, lift, prime);
  rational_lift_add(&lift->coefficients, residues, prime.prime);
  nmod_mat_clear(rows);
  free(indices);
  free(residues);
}

bool cyclotomic_lift_get(cyclotomic *x, const cyclotomic_lift *lift, size_t index) {
  size_t degree = (size_t)lift->field->degree;
  fmpq_t coefficient;
  fmpq_init(coefficient);
  fmpq_poly_zero(x);
  bool ok = true;
  for (size_t j = degree; ok && j-- > 0;) {
    if (j > 0 && fmpz_is_zero(lift->coefficients.residues + index * degree + j)) continue;
    ok = rational_lift_get(coefficient, &lift->coefficients, index * degree + j);
    if (ok) fmpq_poly_set_coeff_fmpq(x, (slong)j, coefficient);
  }
  fmpq_clear(coefficient);
  return ok;
}
