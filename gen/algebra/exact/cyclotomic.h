/* The field Q(E(n)), where E(n) = exp(2 pi i / n). A number is a rational polynomial in E(n) of
   degree below phi(n), which is unique, so FLINT's fmpq_poly functions may read it.
   Outputs come first and may be inputs too. A field is not changed by use, so threads share it. */
#pragma once

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/ulong_extras.h>
#include <stdbool.h>
#include <stdint.h>

#include "runtime/buffer.h"

typedef struct {
  ulong order;         /* n */
  slong degree;        /* phi(n) */
  fmpz_poly_t modulus; /* the cyclotomic polynomial */
  slong *support;      /* the powers below phi(n) that occur in it */
  slong support_size;
  slong divisors[FLINT_MAX_FACTORS_IN_LIMB]; /* the primes that divide n */
  int divisor_count;
  uint64_t prime, root; /* a prime and an element of order lcm(2, n) modulo it */
} cyclotomic_field;

typedef fmpq_poly_struct cyclotomic;

void cyclotomic_field_init(cyclotomic_field *field, ulong order);
void cyclotomic_field_clear(cyclotomic_field *field);

/* Whether E(order) lies in the field, that is, whether the order divides lcm(2, n). */
bool cyclotomic_field_has_root(const cyclotomic_field *field, ulong order);

void cyclotomic_init(cyclotomic *x); /* to zero */
void cyclotomic_clear(cyclotomic *x);
cyclotomic *cyclotomic_vector_new(size_t count);
void cyclotomic_vector_free(cyclotomic *vector, size_t count);

void cyclotomic_set(cyclotomic *x, const cyclotomic *a);
void cyclotomic_set_integer(cyclotomic *x, slong n);
void cyclotomic_set_rational(cyclotomic *x, const fmpq_t number);

/* E(order)^power, for a root that the field has. */
void cyclotomic_set_root(cyclotomic *x, ulong order, slong power, const cyclotomic_field *field);

/* The value at E(n) of a polynomial of any degree. */
void cyclotomic_set_polynomial(cyclotomic *x, const fmpq_poly_t polynomial,
                               const cyclotomic_field *field);

/* The least n with a square root of the integer in Q(E(n)), and GAP's Sqrt in such a field. */
ulong cyclotomic_sqrt_order(slong square);
void cyclotomic_set_sqrt(cyclotomic *x, slong square, const cyclotomic_field *field);

bool cyclotomic_is_zero(const cyclotomic *a);
bool cyclotomic_is_one(const cyclotomic *a);
bool cyclotomic_equal(const cyclotomic *a, const cyclotomic *b);
uint64_t cyclotomic_hash(const cyclotomic *a);
bool cyclotomic_get_rational(fmpq_t number, const cyclotomic *a); /* false if it is irrational */

/* Whether a = E(order)^power, with the power below the order and prime to it. */
bool cyclotomic_get_root(ulong *order, ulong *power, const cyclotomic *a,
                         const cyclotomic_field *field);

void cyclotomic_negate(cyclotomic *x, const cyclotomic *a);
void cyclotomic_add(cyclotomic *x, const cyclotomic *a, const cyclotomic *b);
void cyclotomic_subtract(cyclotomic *x, const cyclotomic *a, const cyclotomic *b);
void cyclotomic_scale(cyclotomic *x, const cyclotomic *a, const fmpq_t factor);
void cyclotomic_multiply(cyclotomic *x, const cyclotomic *a, const cyclotomic *b,
                         const cyclotomic_field *field);
void cyclotomic_add_product(cyclotomic *x, const cyclotomic *a, const cyclotomic *b,
                            const cyclotomic_field *field); /* x += a b */
void cyclotomic_power(cyclotomic *x, const cyclotomic *a, ulong n, const cyclotomic_field *field);

/* Of a number that is not zero. */
void cyclotomic_invert(cyclotomic *x, const cyclotomic *a, const cyclotomic_field *field);

/* The same for the numbers whose inverse is short and quickly found: a rational, or a rational
   times a root of unity or times a difference of two. False for others, and then x is as it was. */
bool cyclotomic_invert_quickly(cyclotomic *x, const cyclotomic *a, const cyclotomic_field *field);

/* The image under E(n) -> E(n)^k, for k prime to n. Complex conjugation is k = -1. */
void cyclotomic_galois(cyclotomic *x, const cyclotomic *a, slong k, const cyclotomic_field *field);

/* Whether a = factor E(order)^power for a positive rational factor. */
bool cyclotomic_get_root_multiple(fmpq_t factor, ulong *order, ulong *power, const cyclotomic *a,
                                  const cyclotomic_field *field);

/* The least m such that Q(E(m)) has the number. */
ulong cyclotomic_conductor(const cyclotomic *a, const cyclotomic_field *field);

/* The same number in another field, larger or smaller. False if that field does not have it. */
bool cyclotomic_convert(cyclotomic *x, const cyclotomic_field *to, const cyclotomic *a,
                        const cyclotomic_field *from);

/* The image under E(n) -> root modulo a prime. False if the prime divides the denominator. */
bool cyclotomic_reduce(uint64_t *residue, const cyclotomic *a, uint64_t prime, uint64_t root);

/* Appends what GAP prints. */
void cyclotomic_print(buffer *out, const cyclotomic *a, const cyclotomic_field *field);

/* The order of the group of roots of unity in the field. */
static inline ulong cyclotomic_field_roots(const cyclotomic_field *field) {
  return field->order % 2 ? 2 * field->order : field->order;
}

/* The least positive k with E(n)^k = 1 or -1. */
static inline slong cyclotomic_field_period(const cyclotomic_field *field) {
  return (slong)(field->order % 2 ? field->order : field->order / 2);
}
