/* Arithmetic in a finite field, and GAP's notation for its elements. */
#include "gen/algebra/exact/finite_field.h"

#include <flint/fmpz.h>
#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>

#include "gen/algebra/exact/lift.h"
#include "gen/algebra/exact/primes.h"
#include "runtime/modular.h"
#include "runtime/ring/spell_finite.h"

void finite_field_get_digits(uint64_t *digits, uint64_t a, const finite_field *field) {
  for (int i = 0; i < field->degree; i++, a /= field->characteristic)
    digits[i] = a % field->characteristic;
}

uint64_t finite_field_from_digits(const uint64_t *digits, const finite_field *field) {
  uint64_t a = 0;
  for (int i = field->degree; i-- > 0;) a = a * field->characteristic + digits[i];
  return a;
}

uint64_t finite_field_from_integer(int64_t n, const finite_field *field) {
  int64_t p = (int64_t)field->characteristic, remainder = n % p;
  return (uint64_t)(remainder < 0 ? remainder + p : remainder);
}

bool finite_field_from_rational(uint64_t *x, const fmpq_t number, const finite_field *field) {
  uint64_t p = field->characteristic, denominator = fmpz_fdiv_ui(fmpq_denref(number), p);
  if (denominator == 0) return false;
  *x = multiply_mod(fmpz_fdiv_ui(fmpq_numref(number), p), invert_mod(denominator, p), p);
  return true;
}

static uint64_t by_digits(uint64_t (*operation)(uint64_t, uint64_t, uint64_t), uint64_t a,
                          uint64_t b, const finite_field *field) {
  uint64_t p = field->characteristic, result = 0;
  if (p == 2) return a ^ b;
  if (field->degree == 1) return operation(a, b, p);
  for (uint64_t weight = 1; a || b; a /= p, b /= p, weight *= p)
    result += weight * operation(a % p, b % p, p);
  return result;
}

uint64_t finite_field_add(uint64_t a, uint64_t b, const finite_field *field) {
  return by_digits(add_mod, a, b, field);
}

uint64_t finite_field_subtract(uint64_t a, uint64_t b, const finite_field *field) {
  return by_digits(subtract_mod, a, b, field);
}

uint64_t finite_field_negate(uint64_t a, const finite_field *field) {
  return by_digits(subtract_mod, 0, a, field);
}

static uint64_t multiply_bits(uint64_t a, uint64_t b, const finite_field *field) {
  uint64_t modulus = field->order, product = 0;
  for (int i = 0; i < field->degree; i++) modulus |= field->modulus[i] << i;
  for (; b; b >>= 1) {
    product ^= b & 1 ? a : 0;
    a <<= 1;
    a ^= a & field->order ? modulus : 0;
  }
  return product;
}

/* Since p^k < 2^63, a word holds a sum of 2k products of residues, or of two if k = 2. */
static uint64_t multiply_polynomials(uint64_t a, uint64_t b, const finite_field *field) {
  uint64_t p = field->characteristic;
  uint64_t digits[FINITE_FIELD_MAX_DEGREE] = {0}, product[2 * FINITE_FIELD_MAX_DEGREE] = {0};
  int k = field->degree;
  finite_field_get_digits(digits, a, field);
  for (int i = 0; b; i++, b /= p)
    for (int j = 0; j < k; j++) product[i + j] += b % p * digits[j];
  for (int i = 0; i < k; i++) product[i] %= p;
  for (int i = k - 1; i-- > 0;) {
    uint64_t factor = p - product[i + k] % p;
    for (int j = 0; j < k; j++) product[i + j] += factor * field->modulus[j];
  }
  for (int i = 0; i < k; i++) product[i] %= p;
  return finite_field_from_digits(product, field);
}

uint64_t finite_field_multiply(uint64_t a, uint64_t b, const finite_field *field) {
  if (a == 0 || b == 0) return 0;
  if (field->degree == 1) return multiply_mod(a, b, field->characteristic);
  if (!field->powers)
    return (field->characteristic == 2 ? multiply_bits : multiply_polynomials)(a, b, field);
  return field->powers[add_mod(field->logarithms[a], field->logarithms[b], field->order - 1)];
}

uint64_t finite_field_power(uint64_t a, uint64_t n, const finite_field *field) {
  if (a && field->powers)
    return field->powers[field->logarithms[a] * (n % (field->order - 1)) % (field->order - 1)];
  uint64_t power = 1;
  for (; n; n >>= 1, a = finite_field_multiply(a, a, field))
    if (n & 1) power = finite_field_multiply(power, a, field);
  return power;
}

uint64_t finite_field_invert(uint64_t a, const finite_field *field) {
  if (a < field->characteristic) return invert_mod(a, field->characteristic);
  return finite_field_power(a, field->order - 2, field);
}

uint64_t finite_field_element_order(uint64_t a, const finite_field *field) {
  uint64_t order = field->order - 1;
  n_factor_t primes = prime_factors(order);
  for (int i = 0; i < primes.num; i++)
    while (order % primes.p[i] == 0 && finite_field_power(a, order / primes.p[i], field) == 1)
      order /= primes.p[i];
  return order;
}

/* Conway polynomials are chosen so that the norm of Z(p^k) to a subfield is its generator. */
bool finite_field_subfield_generator(uint64_t *x, int degree, const finite_field *field) {
  if (degree < 1 || field->degree % degree || (degree > 1 && !field->generator)) return false;
  uint64_t units = n_pow(field->characteristic, (ulong)degree) - 1;
  *x = field->generator ? finite_field_power(field->generator, (field->order - 1) / units, field)
                        : least_primitive_root(field->characteristic);
  return true;
}

/* The coefficients of an element in the powers of Z(p^k), or of t if that is not known. */
static void get_conway_digits(uint64_t *digits, uint64_t a, const finite_field *field) {
  int k = field->degree;
  finite_field_get_digits(digits, a, field);
  if (k == 1 || !field->generator || field->generator == field->characteristic) return;
  nmod_mat_t system;
  nmod_mat_init(system, k, k + 1, field->characteristic);
  uint64_t power = 1;
  for (int j = 0; j <= k; j++, power = finite_field_multiply(power, field->generator, field)) {
    finite_field_get_digits(digits, j < k ? power : a, field);
    for (int i = 0; i < k; i++) nmod_mat_entry(system, i, j) = digits[i];
  }
  nmod_mat_rref(system);
  for (int i = 0; i < k; i++) digits[i] = nmod_mat_entry(system, i, k);
  nmod_mat_clear(system);
}

bool finite_field_map(uint64_t *x, const finite_field *to, uint64_t a, const finite_field *from) {
  if (to->characteristic != from->characteristic) return false;
  if (a < from->characteristic || memcmp(to->modulus, from->modulus, sizeof to->modulus) == 0)
    return *x = a, true;
  uint64_t generator, digits[FINITE_FIELD_MAX_DEGREE] = {0};
  if (!from->generator || !finite_field_subfield_generator(&generator, from->degree, to))
    return false;
  get_conway_digits(digits, a, from);
  *x = 0;
  for (int i = from->degree; i-- > 0;)
    *x = finite_field_add(finite_field_multiply(*x, generator, to), digits[i], to);
  return true;
}

void finite_field_print(buffer *out, uint64_t a, const finite_field *field) {
  uint64_t p = field->characteristic, digits[FINITE_FIELD_MAX_DEGREE];
  if (a && field->logarithms) {
    spell_finite_power(out, p, (size_t)field->degree, field->logarithms[a]);
    return;
  }
  get_conway_digits(digits, a, field);
  spell_finite_sum(out, p, (size_t)field->degree, digits, field->generator != 0);
}
