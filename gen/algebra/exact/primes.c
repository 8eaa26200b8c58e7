#include "gen/algebra/exact/primes.h"

/* FLINT looks up the numbers below the square of LAST_TRIAL in its table. */
enum { LAST_TRIAL = 1 << 10, SQUFOF_STEPS = 50000 };

/* The least divisor from `first`, which is 2 or odd, up to LAST_TRIAL; or else n. */
static ulong trial_divisor(ulong n, ulong first) {
  for (ulong d = first; d <= LAST_TRIAL && d * d <= n; d += 1 + d % 2)
    if (n % d == 0) return d;
  return n;
}

bool is_prime(ulong n) {
  return n > (ulong)LAST_TRIAL * LAST_TRIAL ? n_is_prime(n) : n > 1 && trial_divisor(n, 2) == n;
}

static void insert_prime(n_factor_t *factors, ulong p) {
  n_factor_insert(factors, p, 1);
  for (int i = factors->num - 1; i > 0 && factors->p[i] < factors->p[i - 1]; i--) {
    factors->p[i] = factors->p[i - 1];
    factors->p[i - 1] = p;
    factors->exp[i] = factors->exp[i - 1];
    factors->exp[i - 1] = 1;
  }
}

static void insert_large_factors(n_factor_t *factors, ulong n) {
  if (is_prime(n)) {
    insert_prime(factors, n);
    return;
  }
  ulong divisor = n_is_square(n) ? n_sqrt(n) : n_factor_SQUFOF(n, SQUFOF_STEPS);
  if (divisor <= 1 || divisor >= n) {
    n_factor_t found;
    n_factor_init(&found);
    n_factor(&found, n, 1);
    divisor = found.p[0];
  }
  insert_large_factors(factors, divisor);
  insert_large_factors(factors, n / divisor);
}

n_factor_t prime_factors(ulong n) {
  n_factor_t factors;
  n_factor_init(&factors);
  for (ulong d = 2; (d = trial_divisor(n, d)) < n; n /= d) insert_prime(&factors, d);
  if (n > 1) insert_large_factors(&factors, n);
  return factors;
}
