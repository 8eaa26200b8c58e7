/* One type for exact scalars: rational functions in any number of named parameters, perhaps none,
   over Q(E(n)) or a finite field. Fractions are in lowest terms with a monic denominator, so equal
   scalars have equal parts. Outputs come first and may be inputs too. A scalar may be moved by
   memcpy, and threads may share a field. scalar_read.h makes fields and scalars from text. */
#pragma once

#include "gen/algebra/exact/cyclotomic.h"
#include "gen/algebra/exact/finite_field.h"

typedef struct polynomial_ring polynomial_ring;
typedef struct polynomial_fraction polynomial_fraction;

typedef struct scalar_field scalar_field;
struct scalar_field {
  uint64_t characteristic;
  cyclotomic_field numbers; /* in characteristic 0 */
  finite_field finite;      /* otherwise */
  bool prints_residues;     /* set it to print the prime field as 0, 1, 2, ... and not with Z(p) */
  size_t parameter_count;
  char **parameters;
  scalar_field *constants; /* the field without the parameters; NULL if there are none */
  polynomial_ring *ring;
};

typedef union {
  cyclotomic number;             /* in characteristic 0 without parameters */
  uint64_t element;              /* in a finite field without parameters */
  polynomial_fraction *fraction; /* with parameters */
} scalar;

/* Q(E(order))(parameters) and GF(q)(parameters). The field keeps copies of what it is given. */
void scalar_field_init_cyclotomic(scalar_field *field, ulong order, const char *const *parameters,
                                  size_t count);
void scalar_field_init_finite(scalar_field *field, const finite_field *finite,
                              const char *const *parameters, size_t count);
void scalar_field_clear(scalar_field *field);

/* The field without its parameters, which may be itself. */
const scalar_field *scalar_field_constants(const scalar_field *field);

/* The index of a parameter, or -1. */
slong scalar_field_find_parameter(const scalar_field *field, const char *name);

/* Appends Q, Q(E(3))(x, y) or GF(3^2)(a). */
void scalar_field_print(buffer *out, const scalar_field *field);

void scalar_init(scalar *x, const scalar_field *field); /* to zero */
void scalar_clear(scalar *x, const scalar_field *field);
scalar *scalar_vector_new(size_t count, const scalar_field *field);
void scalar_vector_free(scalar *vector, size_t count, const scalar_field *field);

void scalar_swap(scalar *a, scalar *b);
void scalar_set(scalar *x, const scalar *a, const scalar_field *field);
void scalar_set_integer(scalar *x, slong n, const scalar_field *field);
void scalar_set_parameter(scalar *x, size_t index, const scalar_field *field);

/* False if the characteristic divides the denominator. */
bool scalar_set_rational(scalar *x, const fmpq_t number, const scalar_field *field);

/* E(order)^power, which in GF(q) is a power of Z(q)^((q-1)/order). False if there is none. */
bool scalar_set_root(scalar *x, ulong order, slong power, const scalar_field *field);

/* From and to a scalar of scalar_field_constants(field). False if it has a parameter. */
void scalar_set_constant(scalar *x, const scalar *constant, const scalar_field *field);
bool scalar_get_constant(scalar *constant, const scalar *a, const scalar_field *field);

/* From a number of field->numbers, or an element of field->finite. */
void scalar_set_cyclotomic(scalar *x, const cyclotomic *number, const scalar_field *field);
void scalar_set_element(scalar *x, uint64_t element, const scalar_field *field);

/* Whether it lies in the prime field. In characteristic p the number is in 0..p-1. */
bool scalar_get_rational(fmpq_t number, const scalar *a, const scalar_field *field);

/* Its multiplicative order, or 0 if it is no root of unity. */
uint64_t scalar_root_order(const scalar *a, const scalar_field *field);

bool scalar_is_zero(const scalar *a, const scalar_field *field);
bool scalar_is_one(const scalar *a, const scalar_field *field);
bool scalar_equal(const scalar *a, const scalar *b, const scalar_field *field);
uint64_t scalar_hash(const scalar *a, const scalar_field *field);

void scalar_negate(scalar *x, const scalar *a, const scalar_field *field);
void scalar_add(scalar *x, const scalar *a, const scalar *b, const scalar_field *field);
void scalar_subtract(scalar *x, const scalar *a, const scalar *b, const scalar_field *field);
void scalar_multiply(scalar *x, const scalar *a, const scalar *b, const scalar_field *field);
void scalar_add_product(scalar *x, const scalar *a, const scalar *b, const scalar_field *field);

/* The divisor, or the base of a negative power, is not zero. */
void scalar_invert(scalar *x, const scalar *a, const scalar_field *field);
void scalar_divide(scalar *x, const scalar *a, const scalar *b, const scalar_field *field);
void scalar_power(scalar *x, const scalar *a, slong n, const scalar_field *field);

typedef enum { SCALAR_NUMERATOR, SCALAR_DENOMINATOR } scalar_part;

/* The terms of one part, in descending lexicographic order. The coefficients are scalars of
   scalar_field_constants(field), and term i has exponents[i * parameter_count + j]. */
typedef struct {
  size_t count;
  scalar *coefficients;
  ulong *exponents;
} scalar_terms;

void scalar_terms_init(scalar_terms *terms, const scalar *a, scalar_part part,
                       const scalar_field *field);
void scalar_terms_clear(scalar_terms *terms, const scalar_field *field);

/* One part as a scalar. */
void scalar_get_part(scalar *x, const scalar *a, scalar_part part, const scalar_field *field);

/* x += constant * product of parameter_j^exponents[j]. The exponents may be negative. */
void scalar_add_term(scalar *x, const scalar *constant, const slong *exponents,
                     const scalar_field *field);

/* The monic greatest common divisor of the numerators. */
void scalar_gcd(scalar *x, const scalar *a, const scalar *b, const scalar_field *field);

/* The image in another field, with values[j] of that field for parameter j; if `values` is NULL,
   parameters keep their names. Constants go from Q(E(n)) to any field that has them, and between
   finite fields as GAP embeds them. False if there is no image, or the denominator vanishes. */
bool scalar_map(scalar *x, const scalar_field *to, const scalar *a, const scalar_field *from,
                const scalar *values);

/* In characteristic 0: the image modulo a prime, with E(n) -> root and parameter j -> point[j].
   False if a denominator vanishes. */
bool scalar_reduce(uint64_t *residue, const scalar *a, uint64_t prime, uint64_t root,
                   const uint64_t *point, const scalar_field *field);

/* Appends GAP syntax: q^2-q^-2, (E(3)^2*x-1)/(x+1). */
void scalar_print(buffer *out, const scalar *a, const scalar_field *field);

/* The same, as a string to free(). */
char *scalar_string(const scalar *a, const scalar_field *field);
