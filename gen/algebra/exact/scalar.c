/* Each operation chooses among the three forms of a scalar: fraction, element and number. */
#include "gen/algebra/exact/scalar.h"

#include "gen/algebra/exact/polynomial.h"

void scalar_init(scalar *x, const scalar_field *field) {
  if (field->ring) {
    x->fraction = allocate(1, sizeof *x->fraction);
    polynomial_init(&x->fraction->numerator, field->ring);
    polynomial_init(&x->fraction->denominator, field->ring);
    polynomial_set_one(&x->fraction->denominator, field->ring);
  } else if (field->characteristic) {
    x->element = 0;
  } else {
    cyclotomic_init(&x->number);
  }
}

void scalar_clear(scalar *x, const scalar_field *field) {
  if (field->ring) {
    polynomial_clear(&x->fraction->numerator, field->ring);
    polynomial_clear(&x->fraction->denominator, field->ring);
    free(x->fraction);
  } else if (!field->characteristic) {
    cyclotomic_clear(&x->number);
  }
}

scalar *scalar_vector_new(size_t count, const scalar_field *field) {
  scalar *vector = allocate(count, sizeof *vector);
  for (size_t i = 0; i < count; i++) scalar_init(vector + i, field);
  return vector;
}

void scalar_vector_free(scalar *vector, size_t count, const scalar_field *field) {
  for (size_t i = 0; i < count; i++) scalar_clear(vector + i, field);
  free(vector);
}

void scalar_swap(scalar *a, scalar *b) {
  scalar held = *a;
  *a = *b;
  *b = held;
}

void scalar_set(scalar *x, const scalar *a, const scalar_field *field) {
  if (field->ring) {
    polynomial_set(&x->fraction->numerator, &a->fraction->numerator, field->ring);
    polynomial_set(&x->fraction->denominator, &a->fraction->denominator, field->ring);
  } else if (field->characteristic) {
    x->element = a->element;
  } else {
    cyclotomic_set(&x->number, &a->number);
  }
}

void scalar_set_constant(scalar *x, const scalar *constant, const scalar_field *field) {
  if (field->ring) {
    polynomial_set_term(&x->fraction->numerator, constant, NULL, field->ring);
    polynomial_set_one(&x->fraction->denominator, field->ring);
  } else {
    scalar_set(x, constant, field);
  }
}

void scalar_set_cyclotomic(scalar *x, const cyclotomic *number, const scalar_field *field) {
  if (field->ring)
    scalar_set_constant(x, &(scalar){.number = *number}, field);
  else
    cyclotomic_set(&x->number, number);
}

void scalar_set_element(scalar *x, uint64_t element, const scalar_field *field) {
  scalar_set_constant(x, &(scalar){.element = element}, field);
}

bool scalar_set_rational(scalar *x, const fmpq_t number, const scalar_field *field) {
  if (!field->ring && !field->characteristic) {
    cyclotomic_set_rational(&x->number, number);
    return true;
  }
  const scalar_field *constants = scalar_field_constants(field);
  scalar constant;
  scalar_init(&constant, constants);
  bool ok = true;
  if (field->characteristic)
    ok = finite_field_from_rational(&constant.element, number, &field->finite);
  else
    cyclotomic_set_rational(&constant.number, number);
  if (ok) scalar_set_constant(x, &constant, field);
  scalar_clear(&constant, constants);
  return ok;
}

void scalar_set_integer(scalar *x, slong n, const scalar_field *field) {
  fmpq_t number;
  fmpq_init(number);
  fmpq_set_si(number, n, 1);
  scalar_set_rational(x, number, field);
  fmpq_clear(number);
}

static bool set_finite_root(scalar *x, ulong order, slong power, const scalar_field *field) {
  const finite_field *finite = &field->finite;
  bool is_in_prime_field = (finite->characteristic - 1) % order == 0;
  uint64_t units = (is_in_prime_field ? finite->characteristic : finite->order) - 1, generator = 0;
  if (units % order ||
      !finite_field_subfield_generator(&generator, is_in_prime_field ? 1 : finite->degree, finite))
    return false;
  slong remainder = power % (slong)order;
  ulong exponent = remainder < 0 ? (ulong)remainder + order : (ulong)remainder;
  scalar_set_element(x, finite_field_power(generator, units / order * exponent, finite), field);
  return true;
}

bool scalar_set_root(scalar *x, ulong order, slong power, const scalar_field *field) {
  if (order == 0) return false;
  if (field->characteristic) return set_finite_root(x, order, power, field);
  if (!cyclotomic_field_has_root(&field->numbers, order)) return false;
  cyclotomic root;
  cyclotomic_init(&root);
  cyclotomic_set_root(&root, order, power, &field->numbers);
  scalar_set_cyclotomic(x, &root, field);
  cyclotomic_clear(&root);
  return true;
}

bool scalar_is_zero(const scalar *a, const scalar_field *field) {
  if (field->ring) return polynomial_is_zero(&a->fraction->numerator, field->ring);
  return field->characteristic ? a->element == 0 : cyclotomic_is_zero(&a->number);
}

bool scalar_is_one(const scalar *a, const scalar_field *field) {
  if (field->ring)
    return polynomial_is_one(&a->fraction->numerator, field->ring) &&
           polynomial_is_one(&a->fraction->denominator, field->ring);
  return field->characteristic ? a->element == 1 : cyclotomic_is_one(&a->number);
}

bool scalar_equal(const scalar *a, const scalar *b, const scalar_field *field) {
  if (field->ring)
    return polynomial_equal(&a->fraction->numerator, &b->fraction->numerator, field->ring) &&
           polynomial_equal(&a->fraction->denominator, &b->fraction->denominator, field->ring);
  return field->characteristic ? a->element == b->element
                               : cyclotomic_equal(&a->number, &b->number);
}

void scalar_negate(scalar *x, const scalar *a, const scalar_field *field) {
  if (field->ring) {
    polynomial_negate(&x->fraction->numerator, &a->fraction->numerator, field->ring);
    polynomial_set(&x->fraction->denominator, &a->fraction->denominator, field->ring);
  } else if (field->characteristic) {
    x->element = finite_field_negate(a->element, &field->finite);
  } else {
    cyclotomic_negate(&x->number, &a->number);
  }
}

void scalar_add(scalar *x, const scalar *a, const scalar *b, const scalar_field *field) {
  if (field->ring)
    fraction_add(x->fraction, a->fraction, b->fraction, field->ring);
  else if (field->characteristic)
    x->element = finite_field_add(a->element, b->element, &field->finite);
  else
    cyclotomic_add(&x->number, &a->number, &b->number);
}

void scalar_multiply(scalar *x, const scalar *a, const scalar *b, const scalar_field *field) {
  if (field->ring)
    fraction_multiply(x->fraction, a->fraction, b->fraction, field->ring);
  else if (field->characteristic)
    x->element = finite_field_multiply(a->element, b->element, &field->finite);
  else
    cyclotomic_multiply(&x->number, &a->number, &b->number, &field->numbers);
}

void scalar_invert(scalar *x, const scalar *a, const scalar_field *field) {
  if (field->ring)
    fraction_invert(x->fraction, a->fraction, field->ring);
  else if (field->characteristic)
    x->element = finite_field_invert(a->element, &field->finite);
  else
    cyclotomic_invert(&x->number, &a->number, &field->numbers);
}

void scalar_subtract(scalar *x, const scalar *a, const scalar *b, const scalar_field *field) {
  if (!field->ring && !field->characteristic) {
    cyclotomic_subtract(&x->number, &a->number, &b->number);
    return;
  }
  scalar negative;
  scalar_init(&negative, field);
  scalar_negate(&negative, b, field);
  scalar_add(x, a, &negative, field);
  scalar_clear(&negative, field);
}

void scalar_add_product(scalar *x, const scalar *a, const scalar *b, const scalar_field *field) {
  if (scalar_is_zero(a, field) || scalar_is_zero(b, field)) return;
  if (!field->ring && !field->characteristic) {
    cyclotomic_add_product(&x->number, &a->number, &b->number, &field->numbers);
    return;
  }
  scalar product;
  scalar_init(&product, field);
  scalar_multiply(&product, a, b, field);
  scalar_add(x, x, &product, field);
  scalar_clear(&product, field);
}

void scalar_divide(scalar *x, const scalar *a, const scalar *b, const scalar_field *field) {
  scalar inverse;
  scalar_init(&inverse, field);
  scalar_invert(&inverse, b, field);
  scalar_multiply(x, a, &inverse, field);
  scalar_clear(&inverse, field);
}

void scalar_power(scalar *x, const scalar *a, slong n, const scalar_field *field) {
  scalar base;
  scalar_init(&base, field);
  (n < 0 ? scalar_invert : scalar_set)(&base, a, field);
  ulong size = n < 0 ? 0 - (ulong)n : (ulong)n;
  if (field->ring) {
    scalar_set_integer(x, 1, field);
    for (int bit = (int)FLINT_BIT_COUNT(size); bit-- > 0;) {
      scalar_multiply(x, x, x, field);
      if (size >> bit & 1) scalar_multiply(x, x, &base, field);
    }
  } else if (field->characteristic) {
    x->element = finite_field_power(base.element, size, &field->finite);
  } else {
    cyclotomic_power(&x->number, &base.number, size, &field->numbers);
  }
  scalar_clear(&base, field);
}
