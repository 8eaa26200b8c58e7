/* Arithmetic in Q(E(n)). */
#include "gen/algebra/exact/cyclotomic.h"

#include <flint/fmpz.h>
#include <flint/ulong_extras.h>

#include "gen/algebra/exact/lift.h"
#include "gen/algebra/exact/primes.h"
#include "gen/algebra/exact/remainder.h"
#include "runtime/modular.h"
#include "runtime/random.h"

enum { FEW_TERMS = 4 };

void cyclotomic_field_init(cyclotomic_field *field, ulong order) {
  field->order = order;
  fmpz_poly_init(field->modulus);
  fmpz_poly_cyclotomic(field->modulus, order);
  field->degree = fmpz_poly_degree(field->modulus);
  field->support = allocate((size_t)field->degree, sizeof *field->support);
  field->support_size = 0;
  for (slong i = 0; i < field->degree; i++)
    if (!fmpz_is_zero(field->modulus->coeffs + i)) field->support[field->support_size++] = i;
  n_factor_t primes = prime_factors(order);
  field->divisor_count = primes.num;
  for (int i = 0; i < primes.num; i++) field->divisors[i] = (slong)primes.p[i];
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

void cyclotomic_set_polynomial(cyclotomic *x, const fmpq_poly_t polynomial,
                               const cyclotomic_field *field) {
  fmpq_poly_set(x, polynomial);
  cyclotomic_remainder(x, field);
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
  cyclotomic_remainder(x, field);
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
  cyclotomic_remainder(x, field);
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
  for (slong i = 0; i < a->length; i++)
    if (!fmpz_is_zero(a->coeffs + i))
      hash = hash_integer(hash + mix_bits((uint64_t)i), a->coeffs + i);
  return hash;
}

bool cyclotomic_get_rational(fmpq_t number, const cyclotomic *a) {
  if (a->length <= 1) fmpq_poly_get_coeff_fmpq(number, a, 0);
  return a->length <= 1;
}

bool cyclotomic_reduce(uint64_t *residue, const cyclotomic *a, uint64_t prime, uint64_t root) {
  uint64_t denominator = fmpz_fdiv_ui(a->den, prime), sum = 0;
  if (denominator == 0) return false;
  for (slong i = a->length - 1, next; i >= 0; i = next) {
    for (next = i - 1; next > 0 && fmpz_is_zero(a->coeffs + next);) next--;
    sum = add_mod(sum, fmpz_fdiv_ui(a->coeffs + i, prime), prime);
    if (next < 0) break;
    sum = multiply_mod(sum, next == i - 1 ? root : power_mod(root, (uint64_t)(i - next), prime),
                       prime);
  }
  *residue = denominator == 1 ? sum : multiply_mod(sum, invert_mod(denominator, prime), prime);
  return true;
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

static bool has_few_terms(const cyclotomic *a) {
  slong terms = 0;
  for (slong i = 0; i < a->length && terms <= FEW_TERMS; i++) terms += !fmpz_is_zero(a->coeffs + i);
  return terms <= FEW_TERMS;
}

/* FLINT packs all the coefficients into one integer, zeros too. */
static void multiply_by_terms(cyclotomic *x, const cyclotomic *a, const cyclotomic *sparse) {
  cyclotomic product;
  fmpq_poly_init2(&product, a->length + sparse->length - 1);
  product.length = a->length + sparse->length - 1;
  for (slong i = 0; i < sparse->length; i++)
    for (slong j = 0; !fmpz_is_zero(sparse->coeffs + i) && j < a->length; j++)
      if (!fmpz_is_zero(a->coeffs + j))
        fmpz_addmul(product.coeffs + i + j, sparse->coeffs + i, a->coeffs + j);
  fmpz_mul(product.den, a->den, sparse->den);
  fmpq_poly_swap(x, &product);
  fmpq_poly_clear(&product);
  fmpq_poly_canonicalise(x);
}

void cyclotomic_multiply(cyclotomic *x, const cyclotomic *a, const cyclotomic *b,
                         const cyclotomic_field *field) {
  bool are_long = FLINT_MIN(a->length, b->length) > 4 * FEW_TERMS;
  if (are_long && has_few_terms(a))
    multiply_by_terms(x, b, a);
  else if (are_long && has_few_terms(b))
    multiply_by_terms(x, a, b);
  else
    fmpq_poly_mul(x, a, b);
  if (x->length > field->degree) cyclotomic_remainder(x, field);
}

static bool is_integer(const cyclotomic *a) {
  return a->length == 1 && fmpz_is_one(a->den);
}

/* Most entries of the matrices of groups are integers, which need no product of polynomials. */
void cyclotomic_add_product(cyclotomic *x, const cyclotomic *a, const cyclotomic *b,
                            const cyclotomic_field *field) {
  const cyclotomic *integer = is_integer(a) ? a : b, *other = integer == a ? b : a;
  if (is_integer(integer) && x != integer && fmpz_is_one(x->den) && fmpz_is_one(other->den)) {
    fmpq_poly_fit_length(x, other->length);
    for (slong i = 0; i < other->length; i++)
      fmpz_addmul(x->coeffs + i, other->coeffs + i, integer->coeffs);
    x->length = FLINT_MAX(x->length, other->length);
    _fmpq_poly_normalise(x);
    return;
  }
  cyclotomic product;
  cyclotomic_init(&product);
  cyclotomic_multiply(&product, a, b, field);
  cyclotomic_add(x, x, &product);
  cyclotomic_clear(&product);
}

void cyclotomic_galois(cyclotomic *x, const cyclotomic *a, slong k, const cyclotomic_field *field) {
  ulong n = field->order, step = least_residue(k, n), exponent = 0;
  cyclotomic image;
  fmpq_poly_init2(&image, (slong)n);
  for (slong i = 0; i < a->length; i++, exponent = add_mod(exponent, step, n))
    fmpz_set(image.coeffs + exponent, a->coeffs + i);
  fmpz_set(image.den, a->den);
  image.length = (slong)n;
  cyclotomic_remainder(&image, field);
  fmpq_poly_set(x, &image);
  cyclotomic_clear(&image);
}
