#include "gen/algebra/exact/primes.h"

/* FLINT looks up the numbers below the square of LAST_TRIAL in its table. */
enum { LAST_TRIAL = 1 << 10 };

/* The least divisor from `first`, which is 2 or odd, up to LAST_TRIAL; or else n. */
static ulong trial_divisor(ulong n, ulong first) {
  for (ulong d = first; d <= LAST_TRIAL && d * d <= n; d += 1 + d % 2)
    if (n % d == 0) return d;
  return n;
}

bool is_prime(ulong n) {
  return n > (ulong)LAST_TRIAL * LAST_TRIAL ? n_is_prime(n) : n > 1 && trial_divisor(n, 2) == n;
}

n_factor_t prime_factors(ulong n) {
  n_factor_t factors, large;
  n_factor_init(&factors);
  n_factor_init(&large);
  for (ulong d = 2; (d = trial_divisor(n, d)) < n; n /= d) n_factor_insert(&factors, d, 1);
  if (is_prime(n))
    n_factor_insert(&factors, n, 1);
  else if (n > 1)
    n_factor(&large, n, 1);
  for (int done = 0; done < large.num; done++) {
    int least = 0;
    for (int i = 1; i < large.num; i++)
      if (large.p[i] < large.p[least]) least = i;
    n_factor_insert(&factors, large.p[least], (ulong)large.exp[least]);
    large.p[least] = UWORD_MAX;
  }
  return factors;
}
