#include <flint/fmpz.h>
#include <flint/ulong_extras.h>
#include <math.h>

#include "gen/algebra/exact/lift.h"
#include "runtime/modular.h"
#include "tests/algebra/exact/samples.h"

static const ulong orders[] = {1,  2,  3,  4,  6,  8,  9,  12,  15, 18,
                               20, 24, 25, 27, 36, 37, 60, 105, 210};

typedef void property(cyclotomic *v, random_stream *random, const cyclotomic_field *field);

/* v[0] and v[1] are random, and three more are scratch. */
static void for_samples(property *check) {
  for (size_t i = 0; i < COUNT_OF(orders); i++) {
    cyclotomic_field field;
    cyclotomic_field_init(&field, orders[i]);
    cyclotomic *v = cyclotomic_vector_new(5);
    random_stream random = random_start(1, i);
    for (int round = 0; round < 20; round++) {
      sample_cyclotomic(&v[0], &random, &field);
      sample_cyclotomic(&v[1], &random, &field);
      check(v, &random, &field);
    }
    cyclotomic_vector_free(v, 5);
    cyclotomic_field_clear(&field);
  }
}

static uint64_t residue(const cyclotomic *a, split_prime at) {
  uint64_t image = 0;
  assert_true(cyclotomic_reduce(&image, a, at.prime, at.root));
  return image;
}

static void check_arithmetic(cyclotomic *v, random_stream *random, const cyclotomic_field *field) {
  split_prime at = split_prime_below(1 << 30, field->order);
  uint64_t a = residue(&v[0], at), b = residue(&v[1], at), n = random_below(random, 9);
  cyclotomic_multiply(&v[2], &v[0], &v[1], field);
  assert_true(v[2].length <= field->degree);
  assert_int_equal(residue(&v[2], at), multiply_mod(a, b, at.prime));
  cyclotomic_subtract(&v[3], &v[0], &v[1]);
  assert_int_equal(residue(&v[3], at), subtract_mod(a, b, at.prime));
  cyclotomic_set_integer(&v[4], (slong)n);
  cyclotomic_add_product(&v[3], &v[4], &v[1], field);
  cyclotomic_add_product(&v[3], &v[1], &v[0], field);
  assert_int_equal(residue(&v[3], at), (a + (n + a + at.prime - 1) * b) % at.prime);
  cyclotomic_power(&v[3], &v[0], n, field);
  assert_int_equal(residue(&v[3], at), power_mod(a, n, at.prime));
  if (cyclotomic_is_zero(&v[1])) return;
  cyclotomic_invert(&v[3], &v[1], field);
  cyclotomic_multiply(&v[2], &v[2], &v[3], field);
  assert_true(cyclotomic_equal(&v[2], &v[0]));
  assert_int_equal(cyclotomic_hash(&v[2]), cyclotomic_hash(&v[0]));
}

static void check_galois(cyclotomic *v, random_stream *random, const cyclotomic_field *field) {
  ulong k = 1 + random_below(random, field->order);
  while (n_gcd(k, field->order) != 1) k++;
  split_prime at = split_prime_below(1 << 30, field->order);
  cyclotomic_galois(&v[2], &v[0], (slong)k - (slong)field->order, field);
  assert_int_equal(residue(&v[2], at),
                   residue(&v[0], (split_prime){at.prime, power_mod(at.root, k, at.prime)}));
}

/* The conductor is the least m such that every k = 1 mod m fixes the number. */
static ulong conductor_by_galois(const cyclotomic *a, cyclotomic *image,
                                 const cyclotomic_field *field) {
  for (ulong m = 1;; m++) {
    bool is_fixed = field->order % m == 0;
    for (ulong k = 1; is_fixed && k < field->order; k += m) {
      if (n_gcd(k, field->order) != 1) continue;
      cyclotomic_galois(image, a, (slong)k, field);
      is_fixed = cyclotomic_equal(image, a);
    }
    if (is_fixed) return m;
  }
}

static void check_conversion(cyclotomic *v, random_stream *random, const cyclotomic_field *field) {
  cyclotomic_field larger;
  cyclotomic_field_init(&larger, field->order * (1 + random_below(random, 6)));
  assert_true(cyclotomic_convert(&v[2], &larger, &v[0], field));
  assert_int_equal(cyclotomic_conductor(&v[2], &larger), conductor_by_galois(&v[0], &v[3], field));
  assert_true(cyclotomic_convert(&v[3], field, &v[2], &larger));
  assert_true(cyclotomic_equal(&v[3], &v[0]));
  cyclotomic_set_root(&v[2], larger.order, 1, &larger);
  assert_int_equal(cyclotomic_convert(&v[3], field, &v[2], &larger),
                   larger.degree == field->degree);
  cyclotomic_field_clear(&larger);
}

static void check_roots(cyclotomic *v, random_stream *random, const cyclotomic_field *field) {
  ulong roots = cyclotomic_field_roots(field), k = random_below(random, roots), order, power;
  cyclotomic_set_root(&v[2], roots, (slong)k, field);
  assert_true(cyclotomic_get_root(&order, &power, &v[2], field));
  assert_int_equal(order, roots / n_gcd(roots, k));
  assert_int_equal(power * (roots / order), k);
  cyclotomic_power(&v[3], &v[2], 1000 * roots + 7, field);
  cyclotomic_set_root(&v[4], roots, 7 * (slong)k, field);
  assert_true(cyclotomic_equal(&v[3], &v[4]));
  cyclotomic_power(&v[3], &v[0], roots, field);
  assert_int_equal(cyclotomic_get_root(&order, &power, &v[0], field), cyclotomic_is_one(&v[3]));
}

static void check_lift(cyclotomic *v, random_stream *random, const cyclotomic_field *field) {
  cyclotomic_power(&v[0], &v[0], random_below(random, 40), field);
  cyclotomic_lift lift;
  cyclotomic_lift_init(&lift, 2, field);
  uint64_t *images = allocate(2 * (size_t)field->degree, sizeof *images);
  split_prime at = {1987654321, 0};
  while (!cyclotomic_lift_get(&v[2], &lift, 0) || !cyclotomic_lift_get(&v[3], &lift, 1)) {
    at = split_prime_below(at.prime, field->order);
    for (slong c = 0; c < 2 * field->degree; c++)
      images[c] = residue(&v[c % 2],
                          (split_prime){at.prime, power_mod(at.root, lift.units[c / 2], at.prime)});
    cyclotomic_lift_add(&lift, images, at);
  }
  assert_true(cyclotomic_equal(&v[2], &v[0]) && cyclotomic_equal(&v[3], &v[1]));
  free(images);
  cyclotomic_lift_clear(&lift);
}

static void identities_hold_on_samples(void **state) {
  for_samples(*(property **)*state);
}

static void square_roots_are_those_of_the_upper_right_quadrant(void **state) {
  (void)state;
  for (slong square = -50; square <= 50; square++) {
    cyclotomic_field field;
    cyclotomic_field_init(&field, cyclotomic_sqrt_order(square));
    cyclotomic *v = cyclotomic_vector_new(2);
    cyclotomic_set_sqrt(v, square, &field);
    assert_int_equal(cyclotomic_conductor(v, &field), field.order);
    double sum = 0; /* of the real and imaginary parts */
    for (slong i = 0; i < v->length; i++) {
      double angle = 2 * M_PI * (double)i / (double)field.order;
      sum += fmpz_get_d(v->coeffs + i) * (cos(angle) + sin(angle));
    }
    assert_true(fabs(sum - sqrt((double)labs(square))) < 1e-6);
    cyclotomic_multiply(v, v, v, &field);
    cyclotomic_set_integer(v + 1, square);
    assert_true(cyclotomic_equal(v, v + 1));
    cyclotomic_vector_free(v, 2);
    cyclotomic_field_clear(&field);
  }
}

/* The coefficients lie on both sides of the largest that FLINT keeps in one word. */
static void remainders_are_those_of_long_division(void **state) {
  (void)state;
  static const ulong large_orders[] = {385, 997, 1155, 1024, 1470, 3003};
  random_stream random = random_start(2, 0);
  for (size_t i = 0; i < 2 * COUNT_OF(large_orders); i++) {
    cyclotomic_field field;
    cyclotomic_field_init(&field, large_orders[i / 2]);
    cyclotomic *v = cyclotomic_vector_new(3);
    for (slong k = i % 2 ? (slong)field.order + 9 : field.degree + 2; k >= 0; k--)
      fmpq_poly_set_coeff_si(&v[0], k,
                             (slong)random_below(&random, UINT64_C(1) << 62) * (k % 3 - 1));
    cyclotomic_set_polynomial(&v[1], &v[0], &field);
    fmpz_poly_t remainder;
    fmpz_poly_init(remainder);
    fmpq_poly_get_numerator(remainder, &v[0]);
    fmpz_poly_rem(remainder, remainder, field.modulus);
    fmpq_poly_set_fmpz_poly(&v[2], remainder);
    assert_true(cyclotomic_equal(&v[1], &v[2]));
    fmpz_poly_clear(remainder);
    cyclotomic_vector_free(v, 3);
    cyclotomic_field_clear(&field);
  }
}

static void check_difference(cyclotomic *v, random_stream *random, const cyclotomic_field *field) {
  slong low = (slong)random_below(random, (ulong)field->degree), sign = low % 2 ? 1 : -1;
  fmpq_poly_zero(&v[0]);
  fmpq_poly_set_coeff_si(&v[0], low, 2 * sign);
  fmpq_poly_set_coeff_si(&v[0], (slong)random_below(random, (ulong)field->degree), -2);
  fmpq_poly_scalar_div_si(&v[0], &v[0], 3);
  assert_true(cyclotomic_invert_quickly(&v[1], &v[0], field));
  cyclotomic_multiply(&v[1], &v[1], &v[0], field);
  assert_true(cyclotomic_is_one(&v[1]));
}

static void split_primes_have_compatible_roots(void **state) {
  (void)state;
  split_prime of_twelve = split_prime_below(74, 12), of_four = split_prime_below(74, 4);
  assert_int_equal(of_twelve.prime, 73);
  assert_int_equal(power_mod(of_twelve.root, 3, 73), of_four.root);
  assert_int_equal(split_prime_below(73, 12).prime, 61);
  assert_int_equal(split_prime_below(13, 12).prime, 0);
  assert_int_equal(split_prime_below(UINT64_C(1) << 62, 1).prime, (UINT64_C(1) << 62) - 57);
}

int main(void) {
  static property *checks[] = {check_arithmetic, check_galois, check_conversion,
                               check_roots,      check_lift,   check_difference};
  const struct CMUnitTest tests[] = {
      {"arithmetic_commutes_with_reduction", identities_hold_on_samples, NULL, NULL, checks},
      {"conjugation_moves_the_root", identities_hold_on_samples, NULL, NULL, checks + 1},
      {"numbers_change_their_field", identities_hold_on_samples, NULL, NULL, checks + 2},
      {"roots_of_unity_are_recognized", identities_hold_on_samples, NULL, NULL, checks + 3},
      {"numbers_lift_from_primes", identities_hold_on_samples, NULL, NULL, checks + 4},
      {"differences_of_roots_are_inverted", identities_hold_on_samples, NULL, NULL, checks + 5},
      cmocka_unit_test(square_roots_are_those_of_the_upper_right_quadrant),
      cmocka_unit_test(remainders_are_those_of_long_division),
      cmocka_unit_test(split_primes_have_compatible_roots),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
