/* The pooled Laurent polynomials against FLINT's, with coefficients around each word boundary. */
#include <gmp.h> /* first, or FLINT 3 leaves out its functions on GMP's types */

#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>

#include "gen/algebra/pbw/coefficient_list.h"
#include "templates/pbw/laurent_list.h"
#include "tests/support/support.h"

enum { TRIALS = 3000 };

static void random_polynomial(fmpz_poly_t p, random_stream *random) {
  static const int BITS[] = {0, 1, 2, 5, 30, 31, 60, 61, 62, 63, 64, 65, 127, 128, 200};
  int bits = BITS[random_below(random, sizeof BITS / sizeof *BITS)];
  fmpz_t c;
  fmpz_init(c);
  fmpz_poly_zero(p);
  for (slong i = (slong)random_below(random, 6); i-- > 0;) {
    fmpz_one(c);
    fmpz_mul_2exp(c, c, random_below(random, 3) ? (ulong)bits : 0);
    fmpz_sub_ui(c, c, random_below(random, 3));
    if (random_below(random, 2)) fmpz_neg(c, c);
    fmpz_poly_set_coeff_fmpz(p, i, c);
  }
  fmpz_clear(c);
}

static laurent from_flint(laurent_ring *ring, const fmpz_poly_t p) {
  size_t length = (size_t)fmpz_poly_length(p);
  mpz_ptr c = allocate_zeroed(length, sizeof *c);
  for (size_t i = 0; i < length; i++) mpz_init(c + i), fmpz_get_mpz(c + i, p->coeffs + i);
  laurent a = laurent_from_integers(ring, c, length);
  for (size_t i = 0; i < length; i++) {
    int64_t at = (int64_t)i - laurent_order(a);
    mpz_set_ui(ring->rest, 0);
    if (at >= 0) laurent_coefficient(ring->rest, ring, a, (size_t)at);
    assert_int_equal(mpz_cmp(ring->rest, c + i), 0);
    mpz_clear(c + i);
  }
  free(c);
  return a;
}

static void check_operations(laurent_ring *ring, const fmpz_poly_t p, const fmpz_poly_t r) {
  fmpz_poly_t expected;
  fmpz_poly_init(expected);
  laurent a = from_flint(ring, p), b = from_flint(ring, r);
  fmpz_poly_sub(expected, p, r);
  assert_int_equal(laurent_subtract(ring, laurent_shift(ring, a, -3), laurent_shift(ring, b, -3)),
                   laurent_shift(ring, from_flint(ring, expected), -3));
  fmpz_poly_mul(expected, p, r);
  laurent product = laurent_multiply(ring, a, b);
  assert_int_equal(product, from_flint(ring, expected));
  assert_int_equal(laurent_bar(ring, product),
                   laurent_multiply(ring, laurent_bar(ring, a), laurent_bar(ring, b)));
  fmpz_poly_gcd(expected, p, r);
  laurent gcd = laurent_core(from_flint(ring, expected));
  assert_int_equal(laurent_gcd(ring, a, b), gcd);
  if (a && b) {
    assert_int_equal(laurent_divide(ring, product, b), a);
    assert_int_equal(laurent_divide(ring, a, b) != 0, gcd == laurent_core(b));
  }
  fmpz_poly_clear(expected);
}

static void arithmetic_agrees_with_flint(void **state) {
  (void)state;
  laurent_ring ring;
  laurent_ring_init(&ring, 1 << 28);
  random_stream random = random_start(1, 0);
  fmpz_poly_t p, r, common;
  fmpz_poly_init(p), fmpz_poly_init(r), fmpz_poly_init(common);
  for (int trial = 0; trial < TRIALS; trial++) {
    random_polynomial(p, &random), random_polynomial(r, &random),
        random_polynomial(common, &random);
    check_operations(&ring, p, r);
    fmpz_poly_mul(p, p, common), fmpz_poly_mul(r, r, common);
    check_operations(&ring, p, r);
  }
  assert_false(ring.is_exhausted);
  fmpz_poly_clear(p), fmpz_poly_clear(r), fmpz_poly_clear(common);
  laurent_ring_clear(&ring);
}

/* The packed value of q + 2 is even at every width. */
static void two_does_not_divide_q_plus_two(void **state) {
  (void)state;
  laurent_ring ring;
  laurent_ring_init(&ring, 1 << 20);
  laurent two = laurent_integer(&ring, 2);
  assert_int_equal(laurent_divide(&ring, laurent_add(&ring, q_power(&ring, 1), two), two), 0);
  assert_false(ring.is_exhausted);
  laurent_ring_clear(&ring);
}

static void lists_keep_wide_coefficients(void **state) {
  (void)state;
  laurent_ring ring;
  laurent_ring_init(&ring, 1 << 26);
  laurent words[] = {0, q_difference(&ring, -2), laurent_negate(q_factorial(&ring, 40, 1))};
  assert_true(laurent_polynomial(&ring, words[2]).bits > 128);
  coefficient_list list = {0};
  for (int k = 0; k < 3; k++) coefficient_list_add(&list, &ring, words[k]);
  laurent *loaded = load_coefficients(&ring, list.numbers, list.count);
  assert_memory_equal(loaded, words, sizeof words);
  free(loaded);
  coefficient_list_clear(&list);
  laurent_ring_clear(&ring);
}

static void growth_past_the_limits_is_noticed(void **state) {
  (void)state;
  for (int is_sum = 0; is_sum < 2; is_sum++) {
    laurent_ring ring;
    laurent_ring_init(&ring, 1 << 20);
    laurent far = q_power(&ring, LAURENT_MOST_DEGREE);
    assert_false(ring.is_exhausted);
    (is_sum ? laurent_add : laurent_multiply)(&ring, far, q_power(&ring, 1));
    assert_true(ring.is_exhausted);
    laurent_ring_clear(&ring);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(arithmetic_agrees_with_flint),
      cmocka_unit_test(two_does_not_divide_q_plus_two),
      cmocka_unit_test(lists_keep_wide_coefficients),
      cmocka_unit_test(growth_past_the_limits_is_noticed),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
