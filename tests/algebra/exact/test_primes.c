#include "gen/algebra/exact/primes.h"
#include "runtime/random.h"
#include "tests/support/support.h"

static void check_number(ulong n) {
  assert_int_equal(is_prime(n), n_is_prime(n));
  n_factor_t factors = prime_factors(n);
  ulong product = 1;
  for (int i = 0; i < factors.num; i++) {
    assert_true(n_is_prime(factors.p[i]) && (i == 0 || factors.p[i - 1] < factors.p[i]));
    product *= n_pow(factors.p[i], (ulong)factors.exp[i]);
  }
  assert_int_equal(product, n);
}

static void primes_and_factors_agree_with_flint(void **state) {
  (void)state;
  for (ulong n = 1; n < 3000; n++) check_number(n), check_number((1 << 20) - 1500 + n);
  for (ulong power = 1031; power >> 53 == 0; power *= 1031)
    check_number(power), check_number(power * 1033);
  random_stream random = random_start(1, 0);
  for (int bits = 21; bits < 64; bits++)
    for (int trial = 0; trial < 20; trial++)
      check_number(1 + random_below(&random, UINT64_C(1) << bits));
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(primes_and_factors_agree_with_flint)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
