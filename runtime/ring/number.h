/* The ring Z[theta] of a number_field. A number is an array of `degree` integers, which it owns:
   the coefficients of 1, theta, theta^2 and so on. An array of zeros is 0. A caller that needs
   fractions keeps a positive denominator beside one number, or beside many.

   A number is tidy if its integers are shrunk or, in a finite field, are residues of least absolute
   value. Tidy numbers are equal only if their integers are. Every result here is tidy, except that
   number_add_product leaves big integers big, so that a long sum does not allocate at each step. */
#pragma once

#include "runtime/integer.h"
#include "runtime/ring/field.h"
#include "runtime/ring/packing.h"

/* Zero, until number_free. */
static inline integer *number_new(const number_field *field) {
  return allocate_zeroed(field->degree, sizeof(integer));
}

/* Sets it to zero. */
static inline void number_clear(integer *x, const number_field *field) {
  for (integer *end = x + field->degree; x < end; x++) integer_clear(x);
}

static inline void number_free(integer *x, const number_field *field) {
  number_clear(x, field);
  free(x);
}

static inline void number_set(integer *x, const integer *a, const number_field *field) {
  number_clear(x, field);
  for (size_t k = 0; k < field->degree; k++) x[k] = integer_copy(a[k]);
}

static inline void number_tidy(integer *x, const number_field *field) {
  for (integer *end = x + field->degree; x < end; x++) {
    if (field->characteristic)
      integer_reduce(x, field->characteristic);
    else if (!IS_SMALL(*x))
      integer_shrink(x);
  }
}

/* The next three are for tidy numbers. */
static inline bool number_is_zero(const integer *a, const number_field *field) {
  for (const integer *end = a + field->degree; a < end; a++)
    if (*a) return false;
  return true;
}

static inline bool number_is_rational(const integer *a, const number_field *field) {
  for (size_t k = 1; k < field->degree; k++)
    if (a[k]) return false;
  return true;
}

static inline bool number_equal(const integer *a, const integer *b, const number_field *field) {
  for (size_t k = 0; k < field->degree; k++)
    if (!integer_equal(a[k], b[k])) return false;
  return true;
}

/* x = x factor */
static inline void number_scale(integer *x, integer factor, const number_field *field) {
  for (size_t k = 0; k < field->degree; k++) integer_multiply(x + k, factor);
  if (field->characteristic) number_tidy(x, field);
}

/* Brings x / denominator to lowest terms. */
static inline void number_cancel(integer *x, integer *denominator, const number_field *field) {
  integer common = integer_copy(*denominator);
  for (size_t k = 0; common != 1 && k < field->degree; k++) integer_gcd(&common, x[k]);
  if (common == 1) return;
  for (size_t k = 0; k < field->degree; k++) integer_divide(x + k, common);
  integer_divide(denominator, common);
  integer_clear(&common);
}

/* Reduces a polynomial in theta of any length to a number, which may need tidying. The integers
   from the degree on become zero. */
static inline void number_reduce(integer *c, size_t length, const number_field *field) {
  const int64_t *modulus = field->modulus;
  size_t degree = field->degree;
  for (integer *top = c + length; top-- > c + degree;) {
    if (!*top) continue;
    if (field->characteristic) integer_reduce(top, field->characteristic);
    if (!field->characteristic && !field->embedding && (size_t)(top - c) >= field->order) {
      integer_add_product(top - field->order, *top, 1);
    } else {
      for (size_t j = 0; j < degree; j++)
        if (modulus[j]) integer_add_product(top - degree + j, *top, -modulus[j]);
    }
    integer_clear(top);
  }
}

static inline bool has_many_terms(const integer *a, size_t length) {
  size_t count = 0;
  for (size_t k = 0; k < length; k++) count += a[k] != 0;
  return count >= PACKED_LENGTH;
}

/* Adds the product of two polynomials of this length to c. */
static inline void add_packed_polynomials(integer *c, const integer *a, const integer *b,
                                          size_t length) {
  integer_view *views = allocate(2 * length, sizeof *views);
  mpz_ptr borrowed = allocate(2 * length, sizeof *borrowed);
  mpz_ptr product = allocate_integers(2 * length - 1);
  for (size_t k = 0; k < 2 * length; k++)
    borrowed[k] = *view_of(views + k, k < length ? a[k] : b[k - length]);
  multiply_packed(product, borrowed, length, borrowed + length, length);
  for (size_t k = 0; k < 2 * length - 1; k++) {
    if (would_be_small(product + k)) {
      integer_add_product(c + k, mpz_get_si(product + k), 1);
    } else {
      mpz_ptr sum = integer_widen(c + k);
      mpz_add(sum, sum, product + k);
    }
  }
  free_integers(product, 2 * length - 1);
  free(borrowed);
  free(views);
}

/* x += a b, where x is neither of them. */
static inline void number_add_product(integer *x, const integer *a, const integer *b,
                                      const number_field *field) {
  enum { MOST_ON_STACK = 32, LEAST_PACKED_DEGREE = 16 };
  size_t degree = field->degree, length = 2 * degree - 1;
  if (degree == 1) {
    integer_add_product(x, *a, *b);
    if (field->characteristic) integer_reduce(x, field->characteristic);
    return;
  }
  integer room[2 * MOST_ON_STACK];
  integer *c = degree <= MOST_ON_STACK ? room : allocate(length, sizeof *c);
  for (size_t k = 0; k < length; k++) c[k] = k < degree ? x[k] : 0;
  if (degree >= LEAST_PACKED_DEGREE && has_many_terms(a, degree) && has_many_terms(b, degree)) {
    add_packed_polynomials(c, a, b, degree);
  } else {
    for (size_t i = 0; i < degree; i++)
      for (size_t j = 0; a[i] && j < degree; j++)
        if (b[j]) integer_add_product(c + i + j, a[i], b[j]);
  }
  number_reduce(c, length, field);
  for (size_t k = 0; k < degree; k++) x[k] = c[k];
  if (c != room) free(c);
  if (field->characteristic) number_tidy(x, field);
}

/* x = x a, where a may be x. */
static inline void number_multiply(integer *x, const integer *a, const number_field *field) {
  enum { MOST_ON_STACK = 8 };
  integer room[MOST_ON_STACK] = {0};
  integer *product = field->degree <= MOST_ON_STACK ? room : number_new(field);
  number_add_product(product, x, a, field);
  for (size_t k = 0; k < field->degree; k++) {
    if (!IS_SMALL(x[k])) integer_clear(x + k);
    x[k] = product[k];
    if (!IS_SMALL(x[k])) integer_shrink(x + k);
  }
  if (product != room) free(product);
}

/* x = x theta */
static inline void number_shift(integer *x, const number_field *field) {
  integer top = x[field->degree - 1];
  for (size_t k = field->degree; k-- > 0;) {
    x[k] = k > 0 ? x[k - 1] : 0;
    if (top && field->modulus[k]) integer_add_product(x + k, top, -field->modulus[k]);
  }
  integer_clear(&top);
  number_tidy(x, field);
}

/* x = x^exponent */
static inline void number_power(integer *x, uint64_t exponent, const number_field *field) {
  integer *base = duplicate(x, field->degree, sizeof *x);
  for (size_t k = 0; k < field->degree; k++) x[k] = k == 0;
  for (uint32_t bit = bit_length(exponent); bit-- > 0;) {
    number_multiply(x, x, field);
    if (exponent >> bit & 1) number_multiply(x, base, field);
  }
  number_free(base, field);
}

/* x = theta^exponent */
static inline void number_set_theta_power(integer *x, uint64_t exponent,
                                          const number_field *field) {
  number_clear(x, field);
  x[0] = 1;
  for (uint32_t bit = bit_length(exponent); bit-- > 0;) {
    number_multiply(x, x, field);
    if (exponent >> bit & 1) number_shift(x, field);
  }
}

/* x = E(n), which in GF(q) is Z(q)^((q-1)/n). False if that is not a power of theta or the negative
   of one. */
static inline bool number_set_root(integer *x, uint64_t n, const number_field *field) {
  uint64_t order = field->embedding || field->order == 0 ? 1 : field->order;
  if (n > 0 && order % n == 0) {
    number_set_theta_power(x, n == 1 ? 0 : order / n, field);
    return true;
  }
  /* For an odd m, E(2m) = -E(m)^((m+1)/2). */
  if (n % 4 != 2 || field->characteristic == 2 || order % (n / 2) != 0) return false;
  number_set_theta_power(x, order / (n / 2) * ((n / 2 + 1) / 2) % order, field);
  number_scale(x, -1, field);
  return true;
}

/* Sets up Q(E(order)), for a kernel that learns the order when it runs. Returns the modulus, which
   the field borrows, to free(). The cyclotomic polynomial is the product of (t^d - 1)^mu(order/d)
   over the divisors d, which are applied as power series. Its coefficients are far below 2^63, so
   it does no harm if those on the way wrap around. */
static inline int64_t *number_field_init_cyclotomic(number_field *field, uint64_t order) {
  uint64_t primes[16], degree = order, rest = order;
  unsigned count = 0;
  for (uint64_t p = 2; rest > 1; p++) {
    if (rest % p) continue;
    primes[count++] = p;
    degree -= degree / p;
    while (rest % p == 0) rest /= p;
  }
  uint64_t *series = allocate_zeroed(degree, sizeof *series);
  series[0] = order == 1 ? UINT64_MAX : 1;
  for (unsigned subset = 0; subset < 1U << count; subset++) {
    uint64_t d = order;
    bool divides = false;
    for (unsigned i = 0; i < count; i++) {
      if (!(subset >> i & 1)) continue;
      d /= primes[i];
      divides = !divides;
    }
    for (uint64_t k = d; divides && k < degree; k++) series[k] += series[k - d];
    for (uint64_t k = degree; !divides && k-- > d;) series[k] -= series[k - d];
  }
  number_field made = {0, degree, (const int64_t *)series, order, NULL};
  *field = made;
  return (int64_t *)series;
}
