#include "gen/algebra/exact/remainder.h"

#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>

/* x += sign y. A small fmpz is its own value, and FLINT's call would cost more than the sum. */
static inline void accumulate(fmpz *x, slong sign, const fmpz *y) {
  bool are_small = !COEFF_IS_MPZ(*x) && !COEFF_IS_MPZ(*y);
  slong sum = are_small ? *x + sign * *y : 0;
  if (are_small && sum >= COEFF_MIN && sum <= COEFF_MAX)
    *x = sum;
  else
    (sign > 0 ? fmpz_add : fmpz_sub)(x, x, y);
}

/* Uses E(n)^n = 1, or E(n)^(n/2) = -1, which is all of the reduction when n is a power of 2. */
static void fold(cyclotomic *x, const cyclotomic_field *field) {
  slong period = cyclotomic_field_period(field), sign = field->order % 2 ? 1 : -1;
  for (; x->length > period; x->length--) {
    fmpz *top = x->coeffs + x->length - 1;
    accumulate(top - period, sign, top);
    fmpz_zero(top);
  }
}

/* Multiplies a power series by the modulus to the power 1 or -1. By Möbius inversion, the modulus
   is the product of the (1 - x^(n/d))^mu(d) over the squarefree divisors d of n. */
static void multiply_series(fmpz *series, slong length, int power, const cyclotomic_field *field) {
  for (int pass = 1; pass >= -1; pass -= 2) /* products first, which keep the numbers small */
    for (unsigned subset = 0; subset < 1U << field->divisor_count; subset++) {
      slong step = (slong)field->order, exponent = power;
      for (int i = 0; i < field->divisor_count; i++)
        if (subset >> i & 1) step /= field->divisors[i], exponent = -exponent;
      if (exponent != pass) continue;
      if (exponent > 0)
        for (slong i = length; i-- > step;) accumulate(series + i, -1, series + i - step);
      else
        for (slong i = step; i < length; i++) accumulate(series + i, 1, series + i - step);
    }
}

/* The modulus reads the same backwards, so the reversed quotient is a quotient of power series. */
static void divide_by_binomials(cyclotomic *x, const cyclotomic_field *field) {
  slong degree = field->degree, excess = x->length - degree, room = FLINT_MAX(degree, excess);
  fmpz *quotient = _fmpz_vec_init(room);
  for (slong i = 0; i < excess; i++) fmpz_swap(quotient + i, x->coeffs + x->length - 1 - i);
  multiply_series(quotient, excess, -1, field);
  _fmpz_poly_reverse(quotient, quotient, excess, excess);
  multiply_series(quotient, degree, 1, field);
  for (slong i = 0; i < degree; i++) accumulate(x->coeffs + i, -1, quotient + i);
  _fmpz_vec_clear(quotient, room);
  x->length = degree;
}

static void cancel_terms(cyclotomic *x, const cyclotomic_field *field) {
  for (; x->length > field->degree; x->length--) {
    fmpz *top = x->coeffs + x->length - 1, *low = top - field->degree;
    for (slong k = 0; k < field->support_size && !fmpz_is_zero(top); k++) {
      const fmpz *coefficient = field->modulus->coeffs + field->support[k];
      if (*coefficient == 1 || *coefficient == -1)
        accumulate(low + field->support[k], -*coefficient, top);
      else
        fmpz_submul(low + field->support[k], top, coefficient);
    }
    fmpz_zero(top);
  }
}

void cyclotomic_remainder(cyclotomic *x, const cyclotomic_field *field) {
  fold(x, field);
  _fmpq_poly_normalise(x);
  if ((x->length - field->degree) * field->support_size > x->length << field->divisor_count)
    divide_by_binomials(x, field);
  else
    cancel_terms(x, field);
  fmpq_poly_canonicalise(x);
}
