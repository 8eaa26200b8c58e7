/* Greatest common divisors. FLINT has them over Q and over finite fields. Over Q(E(n)) they are
   lifted from all the images modulo split primes, and checked by division. */
#include <flint/flint.h>
#include <flint/nmod_mpoly.h>

#include "gen/algebra/exact/polynomial.h"
#include "runtime/modular.h"

typedef struct {
  const polynomial_ring *ring;
  scalar_terms operands[2];
  scalar_terms gcd;     /* its monomials are those of the images so far; none at first */
  cyclotomic_lift lift; /* of its coefficients, once it has monomials */
} modular_gcd;

/* FLINT gives up only on exponents far past those that the limits allow, or for want of memory. */
static void require(int succeeded) {
  if (!succeeded) out_of_memory();
}

/* False if a denominator or the leading coefficient vanishes. Otherwise the image of the true gcd
   divides the gcd of the images, and keeps its leading monomial. */
static bool reduce_terms(nmod_mpoly_t image, const scalar_terms *terms, size_t variables,
                         split_prime at, const nmod_mpoly_ctx_t flint) {
  for (size_t i = 0; i < terms->count; i++) {
    uint64_t residue = 0;
    if (!cyclotomic_reduce(&residue, &terms->coefficients[i].number, at.prime, at.root) ||
        (i == 0 && residue == 0))
      return false;
    if (residue)
      nmod_mpoly_push_term_ui_ui(image, residue, terms->exponents + i * variables, flint);
  }
  return true;
}

static bool gcd_of_images(nmod_mpoly_t gcd, const modular_gcd *job, split_prime at,
                          const nmod_mpoly_ctx_t flint) {
  nmod_mpoly_t a, b;
  nmod_mpoly_init(a, flint);
  nmod_mpoly_init(b, flint);
  bool ok = reduce_terms(a, &job->operands[0], job->ring->variables, at, flint) &&
            reduce_terms(b, &job->operands[1], job->ring->variables, at, flint);
  if (ok) require(nmod_mpoly_gcd(gcd, a, b, flint));
  nmod_mpoly_clear(a, flint);
  nmod_mpoly_clear(b, flint);
  return ok;
}

static void forget_images(modular_gcd *job) {
  if (job->gcd.count == 0) return;
  cyclotomic_lift_clear(&job->lift);
  scalar_terms_clear(&job->gcd, job->ring->constants);
  job->gcd.count = 0;
}

static void take_monomials(modular_gcd *job, const nmod_mpoly_t image,
                           const nmod_mpoly_ctx_t flint) {
  size_t count = (size_t)image->length, n = job->ring->variables;
  job->gcd = (scalar_terms){count, scalar_vector_new(count, job->ring->constants),
                            allocate(count, n * sizeof(ulong))};
  for (size_t i = 0; i < count; i++)
    nmod_mpoly_get_term_exp_ui(job->gcd.exponents + i * n, image, (slong)i, flint);
  cyclotomic_lift_init(&job->lift, count, &job->ring->constants->numbers);
}

/* False if the image has other monomials than the earlier ones. */
static bool get_coefficients(uint64_t *coefficients, const modular_gcd *job,
                             const nmod_mpoly_t image, const nmod_mpoly_ctx_t flint) {
  bool is_same = (size_t)image->length == job->gcd.count;
  for (size_t i = 0; is_same && i < job->gcd.count; i++) {
    coefficients[i] =
        nmod_mpoly_get_coeff_ui_ui(image, job->gcd.exponents + i * job->ring->variables, flint);
    is_same = coefficients[i] != 0;
  }
  return is_same;
}

/* `image` is the first conjugate, and is overwritten. */
static bool add_conjugates(modular_gcd *job, nmod_mpoly_t image, split_prime at,
                           const nmod_mpoly_ctx_t flint) {
  size_t degree = (size_t)job->lift.field->degree, count = job->gcd.count;
  uint64_t *images = allocate(degree, count * sizeof *images);
  bool ok = true;
  for (size_t c = 0; ok && c < degree; c++) {
    split_prime conjugate = {at.prime, power_mod(at.root, job->lift.units[c], at.prime)};
    ok = (c == 0 || gcd_of_images(image, job, conjugate, flint)) &&
         get_coefficients(images + c * count, job, image, flint);
  }
  if (ok) cyclotomic_lift_add(&job->lift, images, at);
  free(images);
  return ok;
}

/* Whether this prime gives a candidate. Only finitely many primes give other monomials than the
   true ones, so starting again at each disagreement comes to an end. */
static bool try_prime(modular_gcd *job, split_prime at) {
  nmod_mpoly_ctx_t flint;
  nmod_mpoly_t image;
  nmod_mpoly_ctx_init(flint, (slong)job->ring->variables, ORD_LEX, at.prime);
  nmod_mpoly_init(image, flint);
  bool ok = gcd_of_images(image, job, at, flint);
  if (ok && job->gcd.count <= 1) {
    forget_images(job);
    take_monomials(job, image, flint);
  }
  if (ok && job->gcd.count == 1) {
    cyclotomic_set_integer(&job->gcd.coefficients[0].number, 1);
  } else if (ok) {
    ok = add_conjugates(job, image, at, flint);
    if (!ok) forget_images(job);
    for (size_t i = 0; ok && i < job->gcd.count; i++)
      ok = cyclotomic_lift_get(&job->gcd.coefficients[i].number, &job->lift, i);
  }
  nmod_mpoly_clear(image, flint);
  nmod_mpoly_ctx_clear(flint);
  return ok;
}

static void gcd_by_lifting(polynomial *x, const polynomial *a, const polynomial *b,
                           const polynomial_ring *ring) {
  modular_gcd job = {.ring = ring};
  polynomial_get_terms(&job.operands[0], a, SIZE_MAX, ring);
  polynomial_get_terms(&job.operands[1], b, SIZE_MAX, ring);
  polynomial quotient;
  polynomial_init(&quotient, ring);
  for (split_prime at = ring->first_prime;;
       at = split_prime_below(at.prime, ring->constants->numbers.order)) {
    if (!try_prime(&job, at)) continue;
    polynomial_set_terms(x, &job.gcd, ring);
    if (polynomial_divide(&quotient, a, x, ring) && polynomial_divide(&quotient, b, x, ring)) break;
  }
  polynomial_clear(&quotient, ring);
  forget_images(&job);
  for (int i = 0; i < 2; i++) scalar_terms_clear(&job.operands[i], ring->constants);
}

/* Then the gcd over Q is the gcd: either no E(n) occurs, or one is a rational monomial. */
static bool needs_no_root(const fmpq_mpoly_t a, const fmpq_mpoly_t b, const polynomial_ring *ring) {
  bool a_is_rational = fmpq_mpoly_degree_si(a, (slong)ring->variables, ring->rational) <= 0;
  bool b_is_rational = fmpq_mpoly_degree_si(b, (slong)ring->variables, ring->rational) <= 0;
  return (a_is_rational && (b_is_rational || a->zpoly->length == 1)) ||
         (b_is_rational && b->zpoly->length == 1);
}

void polynomial_gcd(polynomial *x, const polynomial *a, const polynomial *b,
                    const polynomial_ring *ring) {
  if (polynomial_is_one(a, ring) || polynomial_is_one(b, ring)) {
    polynomial_set_one(x, ring);
  } else if (ring->is_finite) {
    require(fq_nmod_mpoly_gcd(x->finite, a->finite, b->finite, ring->finite));
  } else if (needs_no_root(a->rational, b->rational, ring)) {
    require(fmpq_mpoly_gcd(x->rational, a->rational, b->rational, ring->rational));
  } else if (polynomial_is_zero(a, ring) || polynomial_is_zero(b, ring) ||
             polynomial_equal(a, b, ring)) {
    const polynomial *other = polynomial_is_zero(a, ring) ? b : a;
    polynomial_monic_factor(x, other, ring);
    polynomial_multiply(x, x, other, ring);
  } else {
    gcd_by_lifting(x, a, b, ring);
  }
}
