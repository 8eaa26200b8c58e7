/* Arithmetic in Q(E(n)). */
#include "gen/exact/cyclotomic.h"

#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

#include "gen/exact/lift.h"
#include "gen/exact/primes.h"
#include "runtime/modular.h"
#include "runtime/random.h"

/* Past this many steps, FLINT's fast division beats cancelling one term at a time. */
enum { MOST_SPARSE_STEPS = 1 << 18 };

void cyclotomic_field_init(cyclotomic_field *field, ulong order) {
  field->order = order;
  fmpz_poly_init(field->modulus);
  fmpz_poly_cyclotomic(field->modulus, order);
  field->degree = fmpz_poly_degree(field->modulus);
  field->support = allocate((size_t)field->degree, sizeof *field->support);
  field->support_size = 0;
  for (slong i = 0; i < field->degree; i++)
    if (!fmpz_is_zero(field->modulus->coeffs + i)) field->support[field->support_size++] = i;
  ulong roots = cyclotomic_field_roots(field);
  split_prime split = split_prime_below(roots << 16, roots);
  field->prime = split.prime;
  field->root = split.root;
}

void cyclotomic_field_clear(cyclotomic_field *field) {
  fmpz_poly_clear(field->modulus);
  free(field->support);
}

bool cyclotomic_field_has_root(const cyclotomic_field *field, ulong order) {
  return order > 0 && cyclotomic_field_roots(field) % order == 0;
}

void cyclotomic_init(cyclotomic *x) {
  fmpq_poly_init(x);
}

void cyclotomic_clear(cyclotomic *x) {
  fmpq_poly_clear(x);
}

cyclotomic *cyclotomic_vector_new(size_t count) {
  cyclotomic *vector = allocate(count, sizeof *vector);
  for (size_t i = 0; i < count; i++) cyclotomic_init(vector + i);
  return vector;
}

void cyclotomic_vector_free(cyclotomic *vector, size_t count) {
  for (size_t i = 0; i < count; i++) cyclotomic_clear(vector + i);
  free(vector);
}

void cyclotomic_set(cyclotomic *x, const cyclotomic *a) {
  fmpq_poly_set(x, a);
}

void cyclotomic_set_integer(cyclotomic *x, slong n) {
  fmpq_poly_set_si(x, n);
}

void cyclotomic_set_rational(cyclotomic *x, const fmpq_t number) {
  fmpq_poly_set_fmpq(x, number);
}

/* Uses E(n)^n = 1, or E(n)^(n/2) = -1, which is all of the reduction when n is a power of 2. */
static void fold(cyclotomic *x, const cyclotomic_field *field) {
  bool is_even = field->order % 2 == 0;
  slong period = (slong)(is_even ? field->order / 2 : field->order);
  for (; x->length > period; x->length--) {
    fmpz *top = x->coeffs + x->length - 1;
    (is_even ? fmpz_sub : fmpz_add)(top - period, top - period, top);
    fmpz_zero(top);
  }
}

static void reduce(cyclotomic *x, const cyclotomic_field *field) {
  fold(x, field);
  _fmpq_poly_normalise(x);
  const fmpz *modulus = field->modulus->coeffs;
  slong degree = field->degree;
  if ((x->length - degree) * field->support_size > MOST_SPARSE_STEPS) {
    fmpz *remainder = _fmpz_vec_init(x->length);
    _fmpz_poly_rem(remainder, x->coeffs, x->length, modulus, degree + 1);
    _fmpz_vec_swap(x->coeffs, remainder, degree);
    _fmpz_vec_clear(remainder, x->length);
    _fmpq_poly_set_length(x, degree);
  }
  for (; x->length > degree; x->length--) {
    fmpz *top = x->coeffs + x->length - 1;
    for (slong k = 0; k < field->support_size && !fmpz_is_zero(top); k++)
      fmpz_submul(top - degree + field->support[k], top, modulus + field->support[k]);
    fmpz_zero(top);
  }
  fmpq_poly_canonicalise(x);
}

void cyclotomic_set_polynomial(cyclotomic *x, const fmpq_poly_t polynomial,
                               const cyclotomic_field *field) {
  fmpq_poly_set(x, polynomial);
  reduce(x, field);
}

static ulong least_residue(slong a, ulong n) {
  slong remainder = a % (slong)n;
  return remainder < 0 ? (ulong)remainder + n : (ulong)remainder;
}

/* For odd n, E(2n) = -E(n)^((n+1)/2). */
void cyclotomic_set_root(cyclotomic *x, ulong order, slong power, const cyclotomic_field *field) {
  ulong n = field->order;
  ulong exponent = least_residue(power, order) * (cyclotomic_field_roots(field) / order);
  slong sign = n % 2 && exponent % 2 ? -1 : 1;
  if (n % 2) exponent = multiply_mod(exponent % n, (n + 1) / 2 % n, n);
  fmpq_poly_zero(x);
  fmpq_poly_set_coeff_si(x, (slong)exponent, sign);
  reduce(x, field);
}

/* Splits off the squares: square = factor^2 * result. */
static slong squarefree_part(slong *factor, slong square) {
  n_factor_t primes = prime_factors((ulong)labs(square));
  *factor = 1;
  for (int i = 0; i < primes.num; i++) *factor *= (slong)n_pow(primes.p[i], primes.exp[i] / 2);
  return square / *factor / *factor;
}

ulong cyclotomic_sqrt_order(slong square) {
  if (square == 0) return 1;
  slong factor, part = squarefree_part(&factor, square);
  return (ulong)labs(part) * (least_residue(part, 4) == 1 ? 1 : 4);
}

/* The Gauss sum of the character of a fundamental discriminant D is the square root of D that is
   positive, or i times a positive number. */
void cyclotomic_set_sqrt(cyclotomic *x, slong square, const cyclotomic_field *field) {
  fmpq_poly_zero(x);
  if (square == 0) return;
  slong factor, part = squarefree_part(&factor, square);
  slong excess = least_residue(part, 4) == 1 ? 1 : 2, conductor = labs(part) * excess * excess;
  fmpz_t discriminant, k;
  fmpz_init_set_si(discriminant, part * excess * excess);
  fmpz_init(k);
  for (slong i = conductor; i > 0; i--) {
    fmpz_set_si(k, i);
    fmpq_poly_set_coeff_si(x, i * ((slong)field->order / conductor),
                           fmpz_kronecker(discriminant, k));
  }
  fmpz_clear(discriminant);
  fmpz_clear(k);
  reduce(x, field);
  fmpq_poly_scalar_mul_si(x, x, factor);
  fmpq_poly_scalar_div_si(x, x, excess);
}

bool cyclotomic_is_zero(const cyclotomic *a) {
  return a->length == 0;
}

bool cyclotomic_is_one(const cyclotomic *a) {
  return fmpq_poly_is_one(a);
}

bool cyclotomic_equal(const cyclotomic *a, const cyclotomic *b) {
  return fmpq_poly_equal(a, b);
}

static uint64_t hash_integer(uint64_t hash, const fmpz_t n) {
  return mix_bits(hash + fmpz_fdiv_ui(n, (UINT64_C(1) << 61) - 1));
}

uint64_t cyclotomic_hash(const cyclotomic *a) {
  uint64_t hash = hash_integer(0, a->den);
  for (slong i = 0; i < a->length; i++) hash = hash_integer(hash, a->coeffs + i);
  return hash;
}

bool cyclotomic_get_rational(fmpq_t number, const cyclotomic *a) {
  if (a->length <= 1) fmpq_poly_get_coeff_fmpq(number, a, 0);
  return a->length <= 1;
}

bool cyclotomic_reduce(uint64_t *residue, const cyclotomic *a, uint64_t prime, uint64_t root) {
  uint64_t denominator = fmpz_fdiv_ui(a->den, prime), sum = 0;
  if (denominator == 0) return false;
  for (slong i = a->length; i-- > 0;)
    sum = add_mod(multiply_mod(sum, root, prime), fmpz_fdiv_ui(a->coeffs + i, prime), prime);
  *residue = denominator == 1 ? sum : multiply_mod(sum, invert_mod(denominator, prime), prime);
  return true;
}

/* The roots of unity stay distinct modulo the field's prime, which leaves one candidate. */
bool cyclotomic_get_root(ulong *order, ulong *power, const cyclotomic *a,
                         const cyclotomic_field *field) {
  ulong roots = cyclotomic_field_roots(field), exponent = 0;
  uint64_t prime = field->prime, residue = 0;
  uint64_t generator = power_mod(field->root, roots / field->order, prime);
  if (!fmpz_is_one(a->den) || !cyclotomic_reduce(&residue, a, prime, generator)) return false;
  if (power_mod(residue, roots, prime) != 1) return false;
  for (uint64_t root = 1; root != residue; exponent++)
    root = multiply_mod(root, field->root, prime);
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

void cyclotomic_negate(cyclotomic *x, const cyclotomic *a) {
  fmpq_poly_neg(x, a);
}

void cyclotomic_add(cyclotomic *x, const cyclotomic *a, const cyclotomic *b) {
  fmpq_poly_add(x, a, b);
}

void cyclotomic_subtract(cyclotomic *x, const cyclotomic *a, const cyclotomic *b) {
  fmpq_poly_sub(x, a, b);
}

void cyclotomic_scale(cyclotomic *x, const cyclotomic *a, const fmpq_t factor) {
  fmpq_poly_scalar_mul_fmpq(x, a, factor);
}

void cyclotomic_multiply(cyclotomic *x, const cyclotomic *a, const cyclotomic *b,
                         const cyclotomic_field *field) {
  fmpq_poly_mul(x, a, b);
  if (x->length > field->degree) reduce(x, field);
}

void cyclotomic_add_product(cyclotomic *x, const cyclotomic *a, const cyclotomic *b,
                            const cyclotomic_field *field) {
  if (cyclotomic_is_zero(a) || cyclotomic_is_zero(b)) return;
  cyclotomic product;
  cyclotomic_init(&product);
  cyclotomic_multiply(&product, a, b, field);
  cyclotomic_add(x, x, &product);
  cyclotomic_clear(&product);
}

void cyclotomic_power(cyclotomic *x, const cyclotomic *a, ulong n, const cyclotomic_field *field) {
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

static void invert_by_euclid(cyclotomic *x, const cyclotomic *a, const cyclotomic_field *field) {
  cyclotomic *modulus = cyclotomic_vector_new(4), *gcd = modulus + 1, *cofactors = modulus + 2;
  fmpq_poly_set_fmpz_poly(modulus, field->modulus);
  fmpq_poly_xgcd(gcd, &cofactors[0], &cofactors[1], modulus, a);
  cyclotomic_set_polynomial(x, &cofactors[1], field);
  cyclotomic_vector_free(modulus, 4);
}

void cyclotomic_invert(cyclotomic *x, const cyclotomic *a, const cyclotomic_field *field) {
  fmpq_t factor;
  fmpq_init(factor);
  ulong order = 1, power = 0;
  if (a->length <= 1) {
    fmpq_poly_inv(x, a);
  } else if (cyclotomic_get_root_multiple(factor, &order, &power, a, field)) {
    cyclotomic_set_root(x, order, -(slong)power, field);
    fmpq_poly_scalar_div_fmpq(x, x, factor);
  } else {
    invert_by_euclid(x, a, field);
  }
  fmpq_clear(factor);
}

void cyclotomic_galois(cyclotomic *x, const cyclotomic *a, slong k, const cyclotomic_field *field) {
  ulong n = field->order, step = least_residue(k, n), exponent = 0;
  cyclotomic image;
  fmpq_poly_init2(&image, (slong)n);
  for (slong i = 0; i < a->length; i++, exponent = add_mod(exponent, step, n))
    fmpz_set(image.coeffs + exponent, a->coeffs + i);
  fmpz_set(image.den, a->den);
  image.length = (slong)n;
  reduce(&image, field);
  fmpq_poly_set(x, &image);
  cyclotomic_clear(&image);
}
