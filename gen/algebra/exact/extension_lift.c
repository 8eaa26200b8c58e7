/* A number field modulo its primes of degree 1, and the way back. */
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_lll.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include "gen/algebra/exact/extension.h"
#include "runtime/modular.h"
#include "runtime/random.h"

/* A residue that is no small number passes for one with probability about 2^-SPARE_BITS. */
enum { SPARE_BITS = 24 };

static bool reduce_polynomial(nmod_poly_t image, split_prime prime,
                              const field_extension *extension) {
  size_t stride = extension->field->parameter_count;
  scalar_terms terms;
  scalar_terms_init(&terms, &extension->polynomial, SCALAR_NUMERATOR, extension->field);
  bool is_defined = true;
  for (size_t i = 0; is_defined && i < terms.count; i++) {
    uint64_t residue = 0;
    is_defined =
        cyclotomic_reduce(&residue, &terms.coefficients[i].number, prime.prime, prime.root);
    nmod_poly_set_coeff_ui(image, (slong)terms.exponents[(i + 1) * stride - 1], residue);
  }
  scalar_terms_clear(&terms, extension->field);
  return is_defined;
}

/* Of `degree` places, the prime picks one, and the roots fill the first few in ascending order. */
bool extension_choose_root(uint64_t *root, split_prime prime, const field_extension *extension) {
  nmod_poly_t image;
  nmod_poly_factor_t roots;
  nmod_poly_init(image, prime.prime);
  nmod_poly_factor_init(roots);
  if (reduce_polynomial(image, prime, extension) && nmod_poly_is_squarefree(image))
    nmod_poly_roots(roots, image, 0);
  size_t wanted = mix_bits(prime.prime) % extension->degree;
  for (slong i = 0; i < roots->num; i++) {
    size_t position = 0;
    for (slong j = 0; j < roots->num; j++)
      position += roots->p[j].coeffs[0] < roots->p[i].coeffs[0];
    if (position == wanted) *root = subtract_mod(0, roots->p[i].coeffs[0], prime.prime);
  }
  bool is_chosen = wanted < (size_t)roots->num;
  nmod_poly_factor_clear(roots);
  nmod_poly_clear(image);
  return is_chosen;
}

/* Column i phi(n) + j stands for a^i E(n)^j. */
void extension_lift_init(extension_lift *lift, size_t count, const field_extension *extension) {
  slong size = (slong)extension->degree * extension->field->numbers.degree;
  *lift = (extension_lift){.extension = extension, .count = count};
  rational_lift_init(&lift->images, count);
  fmpz_mat_init(lift->vanishing, size, size);
  fmpz_mat_one(lift->vanishing);
}

void extension_lift_clear(extension_lift *lift) {
  rational_lift_clear(&lift->images);
  fmpz_mat_clear(lift->vanishing);
}

/* Floating point nearly always suffices, and a candidate needs no proof that it is shortest. */
static void reduce_lattice(fmpz_mat_t basis) {
  fmpz_lll_t settings;
  fmpz_lll_context_init_default(settings);
  if (fmpz_lll_d(basis, NULL, settings) == -1) fmpz_lll(basis, NULL, settings);
}

static uint64_t image_of_row(const extension_lift *lift, slong row, split_prime prime,
                             uint64_t root) {
  slong width = lift->extension->field->numbers.degree;
  uint64_t p = prime.prime, image = 0;
  for (slong i = (slong)lift->extension->degree; i-- > 0;) {
    uint64_t coefficient = 0;
    for (slong j = width; j-- > 0;)
      coefficient =
          add_mod(multiply_mod(coefficient, prime.root, p),
                  fmpz_fdiv_ui(fmpz_mat_entry(lift->vanishing, row, i * width + j), p), p);
    image = add_mod(multiply_mod(image, root, p), coefficient, p);
  }
  return image;
}

/* The lattice has an index prime to p, so one of its rows does not vanish there. */
void extension_lift_add(extension_lift *lift, const uint64_t *images, split_prime prime,
                        uint64_t root) {
  rational_lift_add(&lift->images, images, prime.prime);
  slong size = fmpz_mat_nrows(lift->vanishing), pivot = 0;
  while (image_of_row(lift, pivot, prime, root) == 0) pivot++;
  uint64_t inverse = invert_mod(image_of_row(lift, pivot, prime, root), prime.prime);
  fmpz *pivot_row = fmpz_mat_entry(lift->vanishing, pivot, 0);
  for (slong row = pivot + 1; row < size; row++)
    _fmpz_vec_scalar_submul_si(
        fmpz_mat_entry(lift->vanishing, row, 0), pivot_row, size,
        (slong)multiply_mod(image_of_row(lift, row, prime, root), inverse, prime.prime));
  _fmpz_vec_scalar_mul_ui(pivot_row, pivot_row, size, prime.prime);
  reduce_lattice(lift->vanishing);
}

/* The lattice is that of the pairs (y, d) with y = d x modulo all the primes. */
bool extension_lift_get(scalar *coefficients, const extension_lift *lift, size_t index) {
  slong size = fmpz_mat_nrows(lift->vanishing), width = lift->extension->field->numbers.degree;
  fmpz_mat_t pairs;
  fmpz_mat_init(pairs, size + 1, size + 1);
  for (slong row = 0; row < size; row++)
    _fmpz_vec_set(fmpz_mat_entry(pairs, row, 0), fmpz_mat_entry(lift->vanishing, row, 0), size);
  rational_lift_get_integer(fmpz_mat_entry(pairs, size, 0), &lift->images, index);
  fmpz_one(fmpz_mat_entry(pairs, size, size));
  reduce_lattice(pairs);
  const fmpz *shortest = fmpz_mat_entry(pairs, 0, 0), *denominator = shortest + size;
  slong bits = (size + 1) * (labs(_fmpz_vec_max_bits(shortest, size + 1)) + 1);
  bool is_found =
      !fmpz_is_zero(denominator) && bits + SPARE_BITS < (slong)fmpz_bits(lift->images.modulus);
  for (size_t i = 0; is_found && i < lift->extension->degree; i++) {
    cyclotomic *x = &coefficients[i].number;
    fmpq_poly_zero(x);
    for (slong j = width; j-- > 0;) fmpq_poly_set_coeff_fmpz(x, j, shortest + (slong)i * width + j);
    fmpq_poly_scalar_div_fmpz(x, x, denominator);
  }
  fmpz_mat_clear(pairs);
  return is_found;
}
