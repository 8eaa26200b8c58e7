#include "gen/algebra/exact/scalar_weight.h"

#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>

#include "gen/algebra/exact/polynomial.h"

static double weigh_integers(const fmpz *integers, slong count, flint_bitcnt_t more_bits) {
  slong terms = 0;
  for (slong i = 0; i < count; i++) terms += !fmpz_is_zero(integers + i);
  return (double)terms *
         (1 + (double)(labs(_fmpz_vec_max_bits(integers, count)) + (slong)more_bits) / 64);
}

static slong length_of(const polynomial *a, const polynomial_ring *ring) {
  return ring->is_finite ? a->finite->length : a->rational->zpoly->length;
}

static double weigh(const polynomial *a, const polynomial_ring *ring) {
  if (ring->is_finite) return (double)length_of(a, ring) * ring->constants->finite.degree;
  return weigh_integers(a->rational->zpoly->coeffs, length_of(a, ring),
                        fmpq_height_bits(a->rational->content));
}

scalar_weight scalar_weigh(const scalar *a, const scalar_field *field) {
  if (field->ring) {
    const polynomial *below = &a->fraction->denominator;
    return (scalar_weight){weigh(&a->fraction->numerator, field->ring),
                           length_of(below, field->ring) > 1 ? weigh(below, field->ring) : 0};
  }
  if (field->characteristic) return (scalar_weight){1, 0};
  return (scalar_weight){
      weigh_integers(a->number.coeffs, a->number.length, fmpz_bits(a->number.den)), 0};
}
