/* GF(p^k) = GF(p)[t] / (modulus), of order below 2^63 and with p below 2^62. An element is the
   integer whose base-p digits are its coefficients, so 0 and 1 are themselves and t is p.
   This is arithmetic for reading, planning and printing. Threads may share a field. */
#pragma once

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <stdint.h>

#include "gen/base/context.h"
#include "runtime/buffer.h"

enum { FINITE_FIELD_MAX_DEGREE = 62 };

typedef struct {
  uint64_t characteristic, order;
  int degree;
  uint64_t modulus[FINITE_FIELD_MAX_DEGREE + 1]; /* monic, from the constant term up; t if k = 1 */
  uint64_t generator;            /* GAP's Z(p^k), or 0 if the Conway polynomial is not known */
  uint32_t *logarithms, *powers; /* to that base, in fields of order up to 2^16 */
} finite_field;

/* With the Conway polynomial, or where that is not known, a fixed small one. */
bool finite_field_init(finite_field *field, uint64_t characteristic, int degree, context *ctx);

/* The modulus has degree + 1 coefficients, from the constant term up. They are reduced modulo p
   and made monic. */
bool finite_field_init_modulus(finite_field *field, uint64_t characteristic, const int64_t *modulus,
                               int degree, context *ctx);

void finite_field_init_copy(finite_field *field, const finite_field *original);
void finite_field_clear(finite_field *field);

uint64_t finite_field_from_integer(int64_t n, const finite_field *field); /* n times 1 */

/* False if p divides the denominator. */
bool finite_field_from_rational(uint64_t *x, const fmpq_t number, const finite_field *field);

/* GAP's Z(p^degree). False if that is no subfield, or if `generator` is needed and unknown. */
bool finite_field_subfield_generator(uint64_t *x, int degree, const finite_field *field);

uint64_t finite_field_add(uint64_t a, uint64_t b, const finite_field *field);
uint64_t finite_field_subtract(uint64_t a, uint64_t b, const finite_field *field);
uint64_t finite_field_negate(uint64_t a, const finite_field *field);
uint64_t finite_field_multiply(uint64_t a, uint64_t b, const finite_field *field);
uint64_t finite_field_power(uint64_t a, uint64_t n, const finite_field *field);

/* Of an element that is not zero. */
uint64_t finite_field_invert(uint64_t a, const finite_field *field);
uint64_t finite_field_element_order(uint64_t a, const finite_field *field);

/* The same element in a field that contains the first, as GAP embeds it. False if it does not. */
bool finite_field_map(uint64_t *x, const finite_field *to, uint64_t a, const finite_field *from);

/* Between an element and its `degree` coefficients. */
void finite_field_get_digits(uint64_t *digits, uint64_t a, const finite_field *field);
uint64_t finite_field_from_digits(const uint64_t *digits, const finite_field *field);

/* Appends GAP syntax: 0*Z(3), Z(3^2)^5, and in fields above 2^16 sums such as 2*Z(3,11)^4. */
void finite_field_print(buffer *out, uint64_t a, const finite_field *field);
