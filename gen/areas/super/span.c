#include "gen/areas/super/span.h"

#include "gen/areas/nichols/groupoid/plan.h"
#include "runtime/key_table.h"

const limit span_size_limit = {"super-coordinates", 20000000, 0,
                               "coordinates of a superalgebra's entries over the prime field"};

typedef struct {
  size_t scalar, coordinate;
  fmpq_t number;
} span_term;

/* A basis element's key is the exponents of its monomial, and then its power of the generator. */
typedef struct {
  key_table keys;
  span_term *terms;
  size_t count, capacity;
} expansion;

static void find_common_denominator(scalar *common, const scalar *scalars, size_t count,
                                    const scalar_field *field) {
  scalar missing;
  scalar_init(&missing, field);
  scalar_set_integer(common, 1, field);
  for (size_t n = 0; field->parameter_count && n < count; n++) {
    scalar_multiply(&missing, common, &scalars[n], field);
    scalar_get_part(&missing, &missing, SCALAR_DENOMINATOR, field);
    scalar_multiply(common, common, &missing, field);
  }
  scalar_clear(&missing, field);
}

static void expand_constant(expansion *parts, size_t index, ulong *key, const scalar *constant,
                            const scalar_field *field) {
  uint64_t digits[FINITE_FIELD_MAX_DEGREE];
  const scalar_field *constants = scalar_field_constants(field);
  if (field->characteristic) finite_field_get_digits(digits, constant->element, &constants->finite);
  slong length = field->characteristic ? constants->finite.degree : constant->number.length;
  for (slong power = 0; power < length; power++) {
    if (field->characteristic ? !digits[power] : fmpz_is_zero(constant->number.coeffs + power))
      continue;
    key[field->parameter_count] = (ulong)power;
    parts->terms = grow(parts->terms, &parts->capacity, parts->count + 1, sizeof *parts->terms);
    span_term *term = &parts->terms[parts->count++];
    term->scalar = index;
    term->coordinate = key_table_insert(&parts->keys, key, NULL);
    fmpq_init(term->number);
    if (field->characteristic)
      fmpz_set_ui(fmpq_numref(term->number), digits[power]);
    else
      fmpq_poly_get_coeff_fmpq(term->number, &constant->number, power);
  }
}

static void expand(expansion *parts, const scalar *scalars, size_t count,
                   const scalar_field *field) {
  size_t width = field->parameter_count;
  ulong *key = allocate(width + 1, sizeof *key);
  scalar *common = scalar_vector_new(2, field), *polynomial = common + 1;
  find_common_denominator(common, scalars, count, field);
  for (size_t n = 0; n < count; n++) {
    scalar_multiply(polynomial, common, &scalars[n], field);
    scalar_terms terms;
    scalar_terms_init(&terms, polynomial, SCALAR_NUMERATOR, field);
    for (size_t k = 0; k < terms.count; k++) {
      for (size_t p = 0; p < width; p++) key[p] = terms.exponents[k * width + p];
      expand_constant(parts, n, key, &terms.coefficients[k], field);
    }
    scalar_terms_clear(&terms, field);
  }
  scalar_vector_free(common, 2, field);
  free(key);
}

static void set_basis_element(scalar *x, const ulong *key, const scalar_field *field) {
  const scalar_field *constants = scalar_field_constants(field);
  ulong power = key[field->parameter_count];
  scalar constant;
  scalar_init(&constant, constants);
  if (field->characteristic) {
    uint64_t digits[FINITE_FIELD_MAX_DEGREE] = {0};
    digits[power] = 1;
    scalar_set_element(&constant, finite_field_from_digits(digits, &constants->finite), constants);
  } else {
    scalar_set_root(&constant, constants->numbers.order, (slong)power, constants);
  }
  scalar_add_term(x, &constant, (const slong *)key, field);
  scalar_clear(&constant, constants);
}

/* In characteristic 0 the coordinates become coprime integers. False if one is too large. */
static bool fill_coordinates(scalar_span *span, const expansion *parts, const scalar_field *field) {
  fmpq_t content, number;
  fmpq_init(content);
  fmpq_init(number);
  for (size_t n = 0; n < parts->count; n++) fmpq_gcd(content, content, parts->terms[n].number);
  if (field->characteristic) fmpq_one(content);
  bool fits = true;
  for (const span_term *term = parts->terms; fits && term != parts->terms + parts->count; term++) {
    fmpq_div(number, term->number, content);
    fits = field->characteristic || fmpz_bits(fmpq_numref(number)) <= 60;
    span->coordinates[term->scalar * span->dimension + term->coordinate] =
        fits ? fmpz_get_si(fmpq_numref(number)) : 0;
  }
  fmpq_clear(content);
  fmpq_clear(number);
  return fits;
}

bool scalar_span_init(scalar_span *span, const scalar *scalars, size_t count,
                      const scalar_field *field, context *ctx) {
  expansion parts = {.terms = allocate(1, sizeof *parts.terms), .capacity = 1};
  key_table_init(&parts.keys, (field->parameter_count + 1) * sizeof(ulong));
  expand(&parts, scalars, count, field);
  span->dimension = parts.keys.count;
  bool ok = count * span->dimension <= limit_value(ctx, &span_size_limit) ||
            fail_limit(ctx, &span_size_limit, "%zu scalars have %zu coordinates each", count,
                       span->dimension);
  if (ok) {
    span->basis = scalar_vector_new(span->dimension, field);
    span->coordinates = allocate_zeroed(count * span->dimension, sizeof *span->coordinates);
    for (size_t t = 0; t < span->dimension; t++)
      set_basis_element(&span->basis[t], key_table_key(&parts.keys, t), field);
    ok = fill_coordinates(span, &parts, field) || fail_coordinate_overflow(ctx);
    if (!ok) scalar_span_clear(span, field);
  }
  for (size_t n = 0; n < parts.count; n++) fmpq_clear(parts.terms[n].number);
  free(parts.terms);
  key_table_clear(&parts.keys);
  return ok;
}

void scalar_span_clear(scalar_span *span, const scalar_field *field) {
  scalar_vector_free(span->basis, span->dimension, field);
  free(span->coordinates);
}
