#include "gen/algebra/exact/polynomial.h"

#include <flint/fmpz.h>

#include "gen/algebra/exact/finite_flint.h"
#include "gen/algebra/exact/remainder.h"

enum { SHORT_MODULUS = 16 };

static void push_number(fmpq_mpoly_t x, const cyclotomic *number, ulong *exponents,
                        const polynomial_ring *ring) {
  fmpq_t coefficient;
  fmpq_init(coefficient);
  for (slong i = number->length; i-- > 0;) {
    if (fmpz_is_zero(number->coeffs + i)) continue;
    fmpq_poly_get_coeff_fmpq(coefficient, number, i);
    exponents[ring->variables] = (ulong)i;
    fmpq_mpoly_push_term_fmpq_ui(x, coefficient, exponents, ring->rational);
  }
  fmpq_clear(coefficient);
}

static void push_element(fq_nmod_mpoly_t x, uint64_t element, const ulong *exponents,
                         const polynomial_ring *ring) {
  fq_nmod_t coefficient;
  fq_nmod_init(coefficient, ring->finite->fqctx);
  finite_field_to_flint(coefficient, element, &ring->constants->finite);
  if (element) fq_nmod_mpoly_push_term_fq_nmod_ui(x, coefficient, exponents, ring->finite);
  fq_nmod_clear(coefficient, ring->finite->fqctx);
}

static void init_over_cyclotomics(polynomial_ring *ring) {
  fmpq_mpoly_ctx_init(ring->rational, (slong)ring->variables + 1, ORD_LEX);
  fmpq_mpoly_init(ring->modulus, ring->rational);
  ulong *exponents = allocate_zeroed(ring->variables + 1, sizeof *exponents);
  fmpq_poly_t modulus;
  fmpq_poly_init(modulus);
  fmpq_poly_set_fmpz_poly(modulus, ring->constants->numbers.modulus);
  push_number(ring->modulus, modulus, exponents, ring);
  fmpq_mpoly_reduce(ring->modulus, ring->rational);
  fmpq_poly_clear(modulus);
  free(exponents);
  if (ring->constants->numbers.degree > 1)
    ring->first_prime = split_prime_below(UINT64_C(1) << 50, ring->constants->numbers.order);
}

polynomial_ring *polynomial_ring_new(const scalar_field *constants, size_t variables) {
  polynomial_ring *ring = allocate_zeroed(1, sizeof *ring);
  ring->constants = constants;
  ring->variables = variables;
  ring->is_finite = constants->characteristic != 0;
  if (ring->is_finite) {
    fq_nmod_ctx_t flint;
    finite_field_init_flint(flint, &constants->finite);
    fq_nmod_mpoly_ctx_init(ring->finite, (slong)variables, ORD_LEX, flint);
    fq_nmod_ctx_clear(flint);
  } else {
    init_over_cyclotomics(ring);
  }
  return ring;
}

void polynomial_ring_free(polynomial_ring *ring) {
  if (ring->is_finite) {
    fq_nmod_mpoly_ctx_clear(ring->finite);
  } else {
    fmpq_mpoly_clear(ring->modulus, ring->rational);
    fmpq_mpoly_ctx_clear(ring->rational);
  }
  free(ring);
}

void polynomial_init(polynomial *x, const polynomial_ring *ring) {
  if (ring->is_finite)
    fq_nmod_mpoly_init(x->finite, ring->finite);
  else
    fmpq_mpoly_init(x->rational, ring->rational);
}

void polynomial_clear(polynomial *x, const polynomial_ring *ring) {
  if (ring->is_finite)
    fq_nmod_mpoly_clear(x->finite, ring->finite);
  else
    fmpq_mpoly_clear(x->rational, ring->rational);
}

polynomial *polynomial_vector_new(size_t count, const polynomial_ring *ring) {
  polynomial *vector = allocate(count, sizeof *vector);
  for (size_t i = 0; i < count; i++) polynomial_init(vector + i, ring);
  return vector;
}

void polynomial_vector_free(polynomial *vector, size_t count, const polynomial_ring *ring) {
  for (size_t i = 0; i < count; i++) polynomial_clear(vector + i, ring);
  free(vector);
}

void polynomial_set(polynomial *x, const polynomial *a, const polynomial_ring *ring) {
  if (x == a) return;
  if (ring->is_finite)
    fq_nmod_mpoly_set(x->finite, a->finite, ring->finite);
  else
    fmpq_mpoly_set(x->rational, a->rational, ring->rational);
}

void polynomial_set_one(polynomial *x, const polynomial_ring *ring) {
  if (ring->is_finite)
    fq_nmod_mpoly_one(x->finite, ring->finite);
  else
    fmpq_mpoly_one(x->rational, ring->rational);
}

void polynomial_set_terms(polynomial *x, const scalar_terms *terms, const polynomial_ring *ring) {
  size_t n = ring->variables;
  ulong *exponents = allocate_zeroed(n + 1, sizeof *exponents);
  polynomial_clear(x, ring);
  polynomial_init(x, ring);
  for (size_t i = 0; i < terms->count; i++) {
    if (terms->exponents) memcpy(exponents, terms->exponents + i * n, n * sizeof *exponents);
    if (ring->is_finite)
      push_element(x->finite, terms->coefficients[i].element, exponents, ring);
    else
      push_number(x->rational, &terms->coefficients[i].number, exponents, ring);
  }
  if (!ring->is_finite) fmpq_mpoly_reduce(x->rational, ring->rational);
  free(exponents);
}

void polynomial_set_term(polynomial *x, const scalar *constant, const ulong *exponents,
                         const polynomial_ring *ring) {
  polynomial_set_terms(x, &(scalar_terms){1, (scalar *)constant, (ulong *)exponents}, ring);
}

static void get_finite_terms(scalar_terms *terms, const fq_nmod_mpoly_t a, size_t count,
                             const polynomial_ring *ring) {
  fq_nmod_t coefficient;
  fq_nmod_init(coefficient, ring->finite->fqctx);
  for (size_t i = 0; i < count; i++) {
    fq_nmod_mpoly_get_term_coeff_fq_nmod(coefficient, a, (slong)i, ring->finite);
    terms->coefficients[i].element = finite_field_from_flint(coefficient, &ring->constants->finite);
    fq_nmod_mpoly_get_term_exp_ui(terms->exponents + i * ring->variables, a, (slong)i,
                                  ring->finite);
  }
  terms->count = count;
  fq_nmod_clear(coefficient, ring->finite->fqctx);
}

/* FLINT's terms that differ only in the power of E(n) are neighbours, and make one term. */
static void get_cyclotomic_terms(scalar_terms *terms, const fmpq_mpoly_t a, size_t most,
                                 const polynomial_ring *ring) {
  size_t n = ring->variables, bytes = n * sizeof(ulong);
  ulong *exponents = allocate(n + 1, sizeof *exponents);
  for (slong i = 0; i < a->zpoly->length; i++) {
    fmpq_mpoly_get_term_exp_ui(exponents, a, i, ring->rational);
    if (i == 0 || memcmp(exponents, terms->exponents + (terms->count - 1) * n, bytes) != 0) {
      if (terms->count == most) break;
      memcpy(terms->exponents + terms->count * n, exponents, bytes);
      cyclotomic_init(&terms->coefficients[terms->count++].number);
    }
    fmpq_poly_set_coeff_fmpz(&terms->coefficients[terms->count - 1].number, (slong)exponents[n],
                             a->zpoly->coeffs + i);
  }
  for (size_t i = 0; i < terms->count; i++)
    cyclotomic_scale(&terms->coefficients[i].number, &terms->coefficients[i].number, a->content);
  free(exponents);
}

void polynomial_get_terms(scalar_terms *terms, const polynomial *a, size_t most,
                          const polynomial_ring *ring) {
  size_t length = (size_t)(ring->is_finite ? a->finite->length : a->rational->zpoly->length);
  if (length < most) most = length;
  *terms = (scalar_terms){0, allocate(most, sizeof(scalar)),
                          allocate(most, ring->variables * sizeof(ulong))};
  if (ring->is_finite)
    get_finite_terms(terms, a->finite, most, ring);
  else
    get_cyclotomic_terms(terms, a->rational, most, ring);
}

bool polynomial_is_zero(const polynomial *a, const polynomial_ring *ring) {
  return ring->is_finite ? fq_nmod_mpoly_is_zero(a->finite, ring->finite)
                         : fmpq_mpoly_is_zero(a->rational, ring->rational);
}

bool polynomial_is_one(const polynomial *a, const polynomial_ring *ring) {
  return ring->is_finite ? fq_nmod_mpoly_is_one(a->finite, ring->finite)
                         : fmpq_mpoly_is_one(a->rational, ring->rational);
}

bool polynomial_equal(const polynomial *a, const polynomial *b, const polynomial_ring *ring) {
  return ring->is_finite ? fq_nmod_mpoly_equal(a->finite, b->finite, ring->finite)
                         : fmpq_mpoly_equal(a->rational, b->rational, ring->rational);
}

void polynomial_negate(polynomial *x, const polynomial *a, const polynomial_ring *ring) {
  if (ring->is_finite)
    fq_nmod_mpoly_neg(x->finite, a->finite, ring->finite);
  else
    fmpq_mpoly_neg(x->rational, a->rational, ring->rational);
}

void polynomial_add(polynomial *x, const polynomial *a, const polynomial *b,
                    const polynomial_ring *ring) {
  if (ring->is_finite)
    fq_nmod_mpoly_add(x->finite, a->finite, b->finite, ring->finite);
  else
    fmpq_mpoly_add(x->rational, a->rational, b->rational, ring->rational);
}

static slong degree_in_root(const fmpq_mpoly_t a, const polynomial_ring *ring) {
  return fmpq_mpoly_degree_si(a, (slong)ring->variables, ring->rational);
}

/* Division by a long modulus costs the square of its length for each monomial. */
static void reduce_each_coefficient(polynomial *x, const polynomial_ring *ring) {
  scalar_terms terms;
  polynomial_get_terms(&terms, x, SIZE_MAX, ring);
  for (size_t i = 0; i < terms.count; i++)
    cyclotomic_remainder(&terms.coefficients[i].number, &ring->constants->numbers);
  polynomial_set_terms(x, &terms, ring);
  scalar_terms_clear(&terms, ring->constants);
}

static void reduce(polynomial *x, const polynomial_ring *ring) {
  const cyclotomic_field *numbers = &ring->constants->numbers;
  if (numbers->degree == 1 || degree_in_root(x->rational, ring) < numbers->degree) return;
  if (numbers->support_size > SHORT_MODULUS) {
    reduce_each_coefficient(x, ring);
    return;
  }
  fmpq_mpoly_t quotient;
  fmpq_mpoly_init(quotient, ring->rational);
  fmpq_mpoly_divrem(quotient, x->rational, x->rational, ring->modulus, ring->rational);
  fmpq_mpoly_clear(quotient, ring->rational);
}

void polynomial_multiply(polynomial *x, const polynomial *a, const polynomial *b,
                         const polynomial_ring *ring) {
  if (ring->is_finite) {
    fq_nmod_mpoly_mul(x->finite, a->finite, b->finite, ring->finite);
  } else {
    fmpq_mpoly_mul(x->rational, a->rational, b->rational, ring->rational);
    reduce(x, ring);
  }
}

void polynomial_monic_factor(polynomial *x, const polynomial *a, const polynomial_ring *ring) {
  scalar_terms leading;
  polynomial_get_terms(&leading, a, 1, ring);
  scalar_invert(leading.coefficients, leading.coefficients, ring->constants);
  polynomial_set_term(x, leading.coefficients, NULL, ring);
  scalar_terms_clear(&leading, ring->constants);
}

/* The leading monomials of a monic b and of the modulus are coprime, so the two are a Gröbner
   basis. Dividing by the modulus first keeps the quotient reduced. */
static bool divide_modulo(polynomial *x, const fmpq_mpoly_t a, const fmpq_mpoly_t b,
                          const polynomial_ring *ring) {
  polynomial *results = polynomial_vector_new(3, ring);
  fmpq_mpoly_struct *quotients[] = {results[0].rational, results[1].rational};
  fmpq_mpoly_struct *divisors[] = {(fmpq_mpoly_struct *)ring->modulus, (fmpq_mpoly_struct *)b};
  fmpq_mpoly_divrem_ideal(quotients, results[2].rational, a, divisors, 2, ring->rational);
  bool is_exact = polynomial_is_zero(&results[2], ring);
  fmpq_mpoly_swap(x->rational, quotients[1], ring->rational);
  reduce(x, ring);
  polynomial_vector_free(results, 3, ring);
  return is_exact;
}

bool polynomial_divide(polynomial *x, const polynomial *a, const polynomial *b,
                       const polynomial_ring *ring) {
  if (polynomial_is_one(b, ring)) {
    polynomial_set(x, a, ring);
    return true;
  }
  if (ring->is_finite) return fq_nmod_mpoly_divides(x->finite, a->finite, b->finite, ring->finite);
  if (degree_in_root(b->rational, ring) > 0)
    return divide_modulo(x, a->rational, b->rational, ring);
  return fmpq_mpoly_divides(x->rational, a->rational, b->rational, ring->rational);
}
