/* The terms of a scalar, and what is read off them: constants, hashes and images. */
#include "gen/algebra/exact/polynomial.h"
#include "gen/algebra/exact/zumbroich.h"
#include "runtime/modular.h"
#include "runtime/random.h"

static const polynomial *part_of(const scalar *a, scalar_part part) {
  return part == SCALAR_NUMERATOR ? &a->fraction->numerator : &a->fraction->denominator;
}

void scalar_get_part(scalar *x, const scalar *a, scalar_part part, const scalar_field *field) {
  if (field->ring) {
    polynomial_set(&x->fraction->numerator, part_of(a, part), field->ring);
    polynomial_set_one(&x->fraction->denominator, field->ring);
  } else if (part == SCALAR_NUMERATOR) {
    scalar_set(x, a, field);
  } else {
    scalar_set_integer(x, 1, field);
  }
}

void scalar_terms_init(scalar_terms *terms, const scalar *a, scalar_part part,
                       const scalar_field *field) {
  if (field->ring) {
    polynomial_get_terms(terms, part_of(a, part), SIZE_MAX, field->ring);
    return;
  }
  size_t count = part == SCALAR_DENOMINATOR || !scalar_is_zero(a, field);
  *terms = (scalar_terms){count, scalar_vector_new(count, field), allocate(0, sizeof(ulong))};
  if (count) scalar_get_part(terms->coefficients, a, part, field);
}

void scalar_terms_clear(scalar_terms *terms, const scalar_field *field) {
  scalar_vector_free(terms->coefficients, terms->count, scalar_field_constants(field));
  free(terms->exponents);
}

static void set_term(scalar *x, const scalar *constant, const slong *exponents,
                     const scalar_field *field) {
  size_t n = field->parameter_count;
  ulong *above = allocate_zeroed(2 * n, sizeof *above), *below = above + n;
  for (size_t j = 0; j < n; j++) (exponents[j] < 0 ? below : above)[j] = (ulong)labs(exponents[j]);
  scalar one;
  scalar_init(&one, field->constants);
  scalar_set_integer(&one, 1, field->constants);
  polynomial_set_term(&x->fraction->numerator, constant, above, field->ring);
  polynomial_set_term(&x->fraction->denominator, &one, below, field->ring);
  scalar_clear(&one, field->constants);
  free(above);
}

void scalar_add_term(scalar *x, const scalar *constant, const slong *exponents,
                     const scalar_field *field) {
  if (!field->ring) {
    scalar_add(x, x, constant, field);
  } else if (!scalar_is_zero(constant, field->constants)) {
    scalar term;
    scalar_init(&term, field);
    set_term(&term, constant, exponents, field);
    scalar_add(x, x, &term, field);
    scalar_clear(&term, field);
  }
}

void scalar_set_parameter(scalar *x, size_t index, const scalar_field *field) {
  polynomial *numerator = &x->fraction->numerator;
  if (field->characteristic)
    fq_nmod_mpoly_gen(numerator->finite, (slong)index, field->ring->finite);
  else
    fmpq_mpoly_gen(numerator->rational, (slong)index, field->ring->rational);
  polynomial_set_one(&x->fraction->denominator, field->ring);
}

/* The leading term is constant only if it is the only one. */
bool scalar_get_constant(scalar *constant, const scalar *a, const scalar_field *field) {
  if (!field->ring) {
    scalar_set(constant, a, field);
    return true;
  }
  scalar_terms leading;
  polynomial_get_terms(&leading, &a->fraction->numerator, 1, field->ring);
  bool is_constant = polynomial_is_one(&a->fraction->denominator, field->ring);
  for (size_t j = 0; j < leading.count * field->parameter_count; j++)
    is_constant &= leading.exponents[j] == 0;
  if (is_constant && leading.count) scalar_swap(constant, leading.coefficients);
  if (is_constant && !leading.count) scalar_set_integer(constant, 0, field->constants);
  scalar_terms_clear(&leading, field);
  return is_constant;
}

bool scalar_get_rational(fmpq_t number, const scalar *a, const scalar_field *field) {
  const scalar_field *constants = scalar_field_constants(field);
  scalar c;
  scalar_init(&c, constants);
  bool ok = scalar_get_constant(&c, a, field) &&
            (field->characteristic ? c.element < field->characteristic
                                   : cyclotomic_get_rational(number, &c.number));
  if (ok && field->characteristic) fmpq_set_si(number, (slong)c.element, 1);
  scalar_clear(&c, constants);
  return ok;
}

uint64_t scalar_root_order(const scalar *a, const scalar_field *field) {
  const scalar_field *constants = scalar_field_constants(field);
  scalar c;
  scalar_init(&c, constants);
  ulong order = 0, power;
  if (!scalar_is_zero(a, field) && scalar_get_constant(&c, a, field)) {
    if (field->characteristic)
      order = finite_field_element_order(c.element, &field->finite);
    else
      cyclotomic_get_root(&order, &power, &c.number, &field->numbers);
  }
  scalar_clear(&c, constants);
  return order;
}

uint64_t scalar_hash(const scalar *a, const scalar_field *field) {
  if (!field->ring)
    return field->characteristic ? mix_bits(a->element) : cyclotomic_hash(&a->number);
  uint64_t hash = 0;
  for (scalar_part part = SCALAR_NUMERATOR; part <= SCALAR_DENOMINATOR; part++) {
    scalar_terms terms;
    scalar_terms_init(&terms, a, part, field);
    for (size_t i = 0; i < terms.count; i++)
      hash = mix_bits(hash + scalar_hash(&terms.coefficients[i], field->constants));
    for (size_t i = 0; i < terms.count * field->parameter_count; i++)
      hash = mix_bits(hash + terms.exponents[i]);
    scalar_terms_clear(&terms, field);
  }
  return hash;
}

void scalar_gcd(scalar *x, const scalar *a, const scalar *b, const scalar_field *field) {
  scalar gcd;
  scalar_init(&gcd, field);
  if (field->ring)
    polynomial_gcd(&gcd.fraction->numerator, &a->fraction->numerator, &b->fraction->numerator,
                   field->ring);
  else
    scalar_set_integer(&gcd, !scalar_is_zero(a, field) || !scalar_is_zero(b, field), field);
  scalar_swap(x, &gcd);
  scalar_clear(&gcd, field);
}

/* Into a finite field, which need only have the roots of unity of the number's own conductor. */
static bool reduce_number(scalar *x, const scalar_field *to, const cyclotomic *a,
                          const cyclotomic_field *from) {
  zumbroich_form form;
  zumbroich_init(&form, a, from);
  fmpq_t coefficient;
  fmpq_init(coefficient);
  scalar root = {.element = 0}, term = {.element = 0};
  bool ok = scalar_set_root(&root, form.order, 1, to);
  x->element = 0;
  for (slong i = form.sum->length; ok && i-- > 0;) {
    fmpq_poly_get_coeff_fmpq(coefficient, form.sum, i);
    ok = scalar_set_rational(&term, coefficient, to);
    scalar_multiply(x, x, &root, to);
    scalar_add(x, x, &term, to);
  }
  fmpq_clear(coefficient);
  zumbroich_clear(&form);
  return ok;
}

static bool map_constant(scalar *x, const scalar_field *to, const scalar *a,
                         const scalar_field *from) {
  const scalar_field *constants = scalar_field_constants(to);
  scalar image;
  scalar_init(&image, constants);
  bool ok = from->characteristic
                ? finite_field_map(&image.element, &to->finite, a->element, &from->finite)
            : to->characteristic
                ? reduce_number(&image, constants, &a->number, &from->numbers)
                : cyclotomic_convert(&image.number, &to->numbers, &a->number, &from->numbers);
  if (ok) scalar_set_constant(x, &image, to);
  scalar_clear(&image, constants);
  return ok;
}

static bool map_parameter(scalar *x, const scalar_field *to, size_t index, const scalar_field *from,
                          const scalar *values) {
  slong namesake = values ? -1 : scalar_field_find_parameter(to, from->parameters[index]);
  if (values) scalar_set(x, values + index, to);
  if (namesake >= 0) scalar_set_parameter(x, (size_t)namesake, to);
  return values || namesake >= 0;
}

/* Adds the image of one part to x. */
static bool map_part(scalar *x, const scalar_field *to, const scalar *a, scalar_part part,
                     const scalar_field *from, const scalar *values) {
  scalar_terms terms;
  scalar_terms_init(&terms, a, part, from);
  scalar *term = scalar_vector_new(2, to), *factor = term + 1;
  bool ok = true;
  for (size_t i = 0; ok && i < terms.count; i++) {
    ok = map_constant(term, to, &terms.coefficients[i], from);
    for (size_t j = 0; ok && j < from->parameter_count; j++) {
      ulong exponent = terms.exponents[i * from->parameter_count + j];
      if (exponent == 0) continue;
      ok = map_parameter(factor, to, j, from, values);
      scalar_power(factor, factor, (slong)exponent, to);
      scalar_multiply(term, term, factor, to);
    }
    scalar_add(x, x, term, to);
  }
  scalar_vector_free(term, 2, to);
  scalar_terms_clear(&terms, from);
  return ok;
}

bool scalar_map(scalar *x, const scalar_field *to, const scalar *a, const scalar_field *from,
                const scalar *values) {
  if (!from->ring) return map_constant(x, to, a, from);
  scalar *parts = scalar_vector_new(2, to);
  bool ok = map_part(&parts[0], to, a, SCALAR_NUMERATOR, from, values) &&
            map_part(&parts[1], to, a, SCALAR_DENOMINATOR, from, values) &&
            !scalar_is_zero(&parts[1], to);
  if (ok) scalar_divide(x, &parts[0], &parts[1], to);
  scalar_vector_free(parts, 2, to);
  return ok;
}

bool scalar_reduce(uint64_t *residue, const scalar *a, uint64_t prime, uint64_t root,
                   const uint64_t *point, const scalar_field *field) {
  if (!field->ring) return cyclotomic_reduce(residue, &a->number, prime, root);
  uint64_t sums[2] = {0, 0};
  bool ok = true;
  for (scalar_part part = SCALAR_NUMERATOR; part <= SCALAR_DENOMINATOR; part++) {
    scalar_terms terms;
    scalar_terms_init(&terms, a, part, field);
    for (size_t i = 0; i < terms.count; i++) {
      const ulong *exponents = terms.exponents + i * field->parameter_count;
      uint64_t term = 0;
      ok &= cyclotomic_reduce(&term, &terms.coefficients[i].number, prime, root);
      for (size_t j = 0; j < field->parameter_count; j++)
        if (exponents[j])
          term = multiply_mod(term, power_mod(point[j], exponents[j], prime), prime);
      sums[part] = add_mod(sums[part], term, prime);
    }
    scalar_terms_clear(&terms, field);
  }
  if (!ok || sums[SCALAR_DENOMINATOR] == 0) return false;
  *residue =
      multiply_mod(sums[SCALAR_NUMERATOR], invert_mod(sums[SCALAR_DENOMINATOR], prime), prime);
  return true;
}
