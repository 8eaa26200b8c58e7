/* High powers, whose coefficients are products of cyclotomic polynomials. */
#include <flint/fmpz_poly.h>

#include "templates/quantum/factored.h"
#include "tests/areas/quantum/identities.h"

#define MULTIPLY "weylc quantum multiply --backend tcc "

static void cyclotomic_polynomials_are_flints(void **state) {
  (void)state;
  laurent_ring ring;
  laurent_ring_init(&ring, 1 << 26);
  fmpz_poly_t expected;
  fmpz_poly_init(expected);
  for (size_t n = 1; n <= 420; n++) {
    laurent found = cyclotomic_polynomial(&ring, n, 1);
    fmpz_poly_cyclotomic(expected, n);
    assert_int_equal(laurent_span(&ring, found), fmpz_poly_length(expected));
    for (slong k = 0; k < fmpz_poly_length(expected); k++)
      assert_int_equal(small_coefficient(&ring, found, k), fmpz_poly_get_coeff_si(expected, k));
  }
  fmpz_poly_clear(expected);
  laurent_ring_clear(&ring);
}

static void factored_factorials_are_products_of_q_numbers(void **state) {
  (void)state;
  laurent_ring ring;
  pair_table known;
  laurent_ring_init(&ring, 1 << 28);
  pair_table_init(&known);
  for (int d = 1; d <= 3; d++)
    for (int n = 0; n <= 30; n++)
      assert_int_equal(expand_factors(&ring, &known, factored_factorial(&ring, n, (size_t)d)),
                       laurent_shift(&ring, q_factorial(&ring, n, d), d * n * (n - 1) / 2));
  assert_false(ring.is_exhausted);
  pair_table_clear(&known);
  laurent_ring_clear(&ring);
}

/* At a root of unity of odd order l, the Gaussian binomial of (a l, b l) is that of (a, b). */
static void divided_powers_cost_only_what_they_print(void **state) {
  (void)state;
  assert_string_equal(output_of(MULTIPLY "A1 '((E1-E1)^1000000)^1000000 + (1+E1-E1)^1000000'"),
                      "1\n");
  assert_string_equal(output_of(MULTIPLY "G2 'E1^(1000)' 'F6^(500)*K1*E1^(500)'"),
                      "E1^(1000)\nF6^(500)*K1*E1^(500)\n");
  assert_string_equal(output_of(MULTIPLY "A1 --q 'E(99)' 'E1^(495)*E1^(495)' 'F1^1000'"),
                      "252*E1^(990)\n0\n");
  assert_string_equal(output_of(MULTIPLY "A1 --q 1 --char 499 'E1^498' 'E1^(499)*E1^(499)'"),
                      "498*E1^(498)\n2*E1^(998)\n");
  assert_string_equal(
      output_of(MULTIPLY "A1 --q 'E(5)' 'E1^5/[5]' '(E1^(3)+E1^2)*[3]'"),
      output_of(MULTIPLY "A1 --q 'E(5)' '[2]*[3]*[4]*E1^(5)' '[3]*E1^(3) + [2]*[3]*E1^(2)'"));
}

/* Lusztig's formula in A2, and Kac's, of which E F^(n) is the first case. */
static void powers_pass_one_another(void **state) {
  (void)state;
  enum { N = 25 };
  buffer lines = {0};
  buffer_printf(&lines, "E3^(%d)*E1^(%d)", N, N);
  for (int k = 0; k <= N; k++)
    buffer_printf(&lines, " - (-q)^%d*q^%d*E1^(%d)*E2^(%d)*E3^(%d)", k, (N - k) * (N - k), N - k, k,
                  N - k);
  buffer_puts(&lines,
              "\n[E1, F1^(90)] - F1^(89)*(q^-89*K1 - q^89*K1^-1)/(q-q^-1)\n"
              "E1^(12)*F1^(9) - "
              "E1^(5)*(E1^7*F1^4)*F1^5*[2]*[3]*[4]*[5]/([2]*[3]*[4]*[5]*[6]*[7]*[8]*[9])^2/[10]/"
              "[11]/[12]\n");
  assert_all_vanish("multiply A2", lines.data);
  buffer_clear(&lines);
}

/* The sanitizers reserve more address space than any limit. */
#ifdef __SANITIZE_ADDRESS__
#define OTHER_LIMIT ""
#else
#define OTHER_LIMIT "--limit memory=500000000"
#endif

/* Filling the memory that quantum-memory allows would meet the other limit first. */
static void hopeless_powers_are_refused_early(void **state) {
  (void)state;
  static const char *const LINES[] = {"E1^1000", "E1^(400)*F1^(400)", "(e1+e2)^300",
                                      "(q+1)^1000000", "Tinv1(e2^(400))"};
  for (size_t k = 0; k < sizeof LINES / sizeof *LINES; k++) {
    shell_result run = shell(MULTIPLY "A2 '%s' %s", LINES[k], OTHER_LIMIT);
    assert_int_equal(run.status, 3);
    assert_contains(run.err, "quantum-memory");
  }
}

static void inverses_in_large_cyclotomic_fields(void **state) {
  (void)state;
  static const int ORDERS[] = {3, 8, 105, 256, 420, 499};
  for (size_t k = 0; k < sizeof ORDERS / sizeof *ORDERS; k++)
    assert_string_equal(
        output_of(MULTIPLY "A1 --q 'E(%d)^11' '1/(q^3-q+3)' | sed 's/.*/(&)*(q^3-q+3)/' |" MULTIPLY
                           "A1 --q 'E(%d)^11'",
                  ORDERS[k], ORDERS[k]),
        "1\n");
}

/* [60]! has 1,771 terms, whose partial sums one after another would not fit. */
static void long_coefficients_are_read_back(void **state) {
  (void)state;
  assert_string_equal(
      output_of(MULTIPLY "A1 'E1^60' |" MULTIPLY "A1 --limit quantum-memory=20000000"),
      output_of(MULTIPLY "A1 'E1^60'"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(cyclotomic_polynomials_are_flints),
      cmocka_unit_test(factored_factorials_are_products_of_q_numbers),
      cmocka_unit_test(divided_powers_cost_only_what_they_print),
      cmocka_unit_test(powers_pass_one_another),
      cmocka_unit_test(long_coefficients_are_read_back),
      cmocka_unit_test(hopeless_powers_are_refused_early),
      cmocka_unit_test(inverses_in_large_cyclotomic_fields),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
