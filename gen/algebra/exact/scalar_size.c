#include "gen/algebra/exact/scalar_size.h"

#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>
#include <math.h>

#include "gen/algebra/exact/limits.h"
#include "gen/algebra/exact/polynomial.h"
#include "gen/io/read/limits.h"

static bool check_bytes(double bytes, context *ctx) {
  return bytes <= (double)limit_value(ctx, &scalar_size_limit) ||
         fail_limit(ctx, &scalar_size_limit, "the result may take %.3g bytes", bytes);
}

static double number_bytes(const cyclotomic *a) {
  return (double)(labs(_fmpz_vec_max_bits(a->coeffs, a->length)) + (slong)fmpz_bits(a->den)) / 8;
}

/* Gives the degree in each variable and E(n), and the bytes of a coefficient. Returns the length.
 */
static double measure(slong *degrees, double *bytes, const polynomial *a,
                      const polynomial_ring *ring) {
  if (ring->is_finite) {
    fq_nmod_mpoly_degrees_si(degrees, a->finite, ring->finite);
    *bytes = 4.0 * ring->constants->finite.degree;
    return (double)a->finite->length;
  }
  const fmpz_mpoly_struct *integral = a->rational->zpoly;
  fmpq_mpoly_degrees_si(degrees, a->rational, ring->rational);
  *bytes = (double)(labs(_fmpz_vec_max_bits(integral->coeffs, integral->length)) +
                    (slong)fmpq_height_bits(a->rational->content)) /
           8;
  return (double)integral->length;
}

static double total_degree(const polynomial *a, const polynomial_ring *ring) {
  return (double)(ring->is_finite ? fq_nmod_mpoly_total_degree_si(a->finite, ring->finite)
                                  : fmpq_mpoly_total_degree_si(a->rational, ring->rational));
}

/* A product has at most a term for each pair, for each point of a box, and of a simplex. */
static bool check_polynomials(const polynomial *a, const polynomial *b, const polynomial_ring *ring,
                              context *ctx) {
  size_t n = ring->variables + 1, occurring = 0;
  slong *degrees = allocate_zeroed(2 * n, sizeof *degrees), highest = 0;
  double a_bytes, b_bytes, box = 1, simplex = 1;
  double pairs = measure(degrees, &a_bytes, a, ring) * measure(degrees + n, &b_bytes, b, ring);
  for (size_t j = 0; j < n; j++) {
    slong degree = degrees[j] + degrees[n + j];
    box *= (double)degree + 1;
    occurring += degree > 0;
    if (j < ring->variables && degree > highest) highest = degree;
  }
  free(degrees);
  if (pairs == 0) return true;
  if ((uint64_t)highest > limit_value(ctx, &exponent_limit))
    return fail_limit(ctx, &exponent_limit, "a parameter gets the exponent %ld", highest);
  double total = total_degree(a, ring) + total_degree(b, ring);
  for (size_t j = 1; j <= occurring; j++) simplex *= (total + (double)j) / (double)j;
  double terms = fmin(pairs, fmin(box, simplex));
  return check_bytes(terms * (a_bytes + b_bytes + 8 + (double)n), ctx);
}

bool scalar_check_product(const scalar *a, const scalar *b, const scalar_field *field,
                          context *ctx) {
  if (field->ring)
    return check_polynomials(&a->fraction->numerator, &b->fraction->numerator, field->ring, ctx) &&
           check_polynomials(&a->fraction->denominator, &b->fraction->denominator, field->ring,
                             ctx);
  if (field->characteristic) return true;
  slong length = a->number.length + b->number.length - 1;
  return check_bytes((double)length * (number_bytes(&a->number) + number_bytes(&b->number)), ctx);
}

bool scalar_check_sum(const scalar *a, const scalar *b, const scalar_field *field, context *ctx) {
  const polynomial_ring *ring = field->ring;
  if (!ring || polynomial_equal(&a->fraction->denominator, &b->fraction->denominator, ring))
    return true;
  return check_polynomials(&a->fraction->numerator, &b->fraction->denominator, ring, ctx) &&
         check_polynomials(&a->fraction->denominator, &b->fraction->numerator, ring, ctx) &&
         check_polynomials(&a->fraction->denominator, &b->fraction->denominator, ring, ctx);
}

/* The inverse of a number has phi(n) coefficients, each about as long as its norm from
   the least field that has it. */
bool scalar_check_inverse(const scalar *a, const scalar_field *field, context *ctx) {
  if (field->characteristic) return true;
  if (field->ring) {
    scalar_terms leading;
    polynomial_get_terms(&leading, &a->fraction->numerator, 1, field->ring);
    bool ok = !leading.count || scalar_check_inverse(leading.coefficients, field->constants, ctx);
    scalar_terms_clear(&leading, field);
    return ok;
  }
  double degree = (double)field->numbers.degree;
  if (a->number.length <= 1 || check_bytes(degree * degree * (number_bytes(&a->number) + 1), ctx))
    return true;
  double least = (double)n_euler_phi(cyclotomic_conductor(&a->number, &field->numbers));
  if (check_bytes(degree * least * (number_bytes(&a->number) + 1), ctx)) return true;
  cyclotomic inverse;
  cyclotomic_init(&inverse);
  bool is_short = cyclotomic_invert_quickly(&inverse, &a->number, &field->numbers);
  cyclotomic_clear(&inverse);
  return is_short;
}
