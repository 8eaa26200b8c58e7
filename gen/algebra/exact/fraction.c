/* Fractions of polynomials, by Henrici's rules: gcds are taken of the small parts, not of the
   products. Quotients and products of monic polynomials are monic. */
#include "gen/algebra/exact/polynomial.h"

static void swap(polynomial *a, polynomial *b) {
  polynomial held = *a;
  *a = *b;
  *b = held;
}

/* Sets the quotients of a and b by their gcd, and the gcd. */
static void cancel(polynomial results[3], const polynomial *a, const polynomial *b,
                   const polynomial_ring *ring) {
  polynomial_gcd(&results[2], a, b, ring);
  polynomial_divide(&results[0], a, &results[2], ring);
  polynomial_divide(&results[1], b, &results[2], ring);
}

static bool are_polynomials(const polynomial_fraction *a, const polynomial_fraction *b,
                            const polynomial_ring *ring) {
  return polynomial_is_one(&a->denominator, ring) && polynomial_is_one(&b->denominator, ring);
}

/* With g the gcd of the denominators, only a factor of g can cancel from the sum. */
void fraction_add(polynomial_fraction *x, const polynomial_fraction *a,
                  const polynomial_fraction *b, const polynomial_ring *ring) {
  if (are_polynomials(a, b, ring)) {
    polynomial_add(&x->numerator, &a->numerator, &b->numerator, ring);
    polynomial_set_one(&x->denominator, ring);
    return;
  }
  polynomial *below = polynomial_vector_new(8, ring), *cross = below + 3, *reduced = below + 5;
  cancel(below, &a->denominator, &b->denominator, ring);
  polynomial_multiply(&cross[0], &a->numerator, &below[1], ring);
  polynomial_multiply(&cross[1], &b->numerator, &below[0], ring);
  polynomial_add(&cross[0], &cross[0], &cross[1], ring);
  cancel(reduced, &cross[0], &below[2], ring);
  swap(&x->numerator, &reduced[0]);
  polynomial_multiply(&below[0], &below[0], &below[1], ring);
  polynomial_multiply(&x->denominator, &below[0], &reduced[1], ring);
  polynomial_vector_free(below, 8, ring);
}

void fraction_multiply(polynomial_fraction *x, const polynomial_fraction *a,
                       const polynomial_fraction *b, const polynomial_ring *ring) {
  if (x != a && x != b && are_polynomials(a, b, ring)) polynomial_set_one(&x->denominator, ring);
  if (a == b || are_polynomials(a, b, ring)) {
    polynomial_multiply(&x->numerator, &a->numerator, &b->numerator, ring);
    if (a == b) polynomial_multiply(&x->denominator, &a->denominator, &b->denominator, ring);
    return;
  }
  polynomial *first = polynomial_vector_new(6, ring), *second = first + 3;
  cancel(first, &a->numerator, &b->denominator, ring);
  cancel(second, &b->numerator, &a->denominator, ring);
  polynomial_multiply(&x->numerator, &first[0], &second[0], ring);
  polynomial_multiply(&x->denominator, &first[1], &second[1], ring);
  polynomial_vector_free(first, 6, ring);
}

void fraction_invert(polynomial_fraction *x, const polynomial_fraction *a,
                     const polynomial_ring *ring) {
  polynomial factor;
  polynomial_init(&factor, ring);
  polynomial_monic_factor(&factor, &a->numerator, ring);
  polynomial_multiply(&x->numerator, &a->numerator, &factor, ring);
  polynomial_multiply(&x->denominator, &a->denominator, &factor, ring);
  swap(&x->numerator, &x->denominator);
  polynomial_clear(&factor, ring);
}
