/* Primes of one word. FLINT's n_is_prime and n_factor first sieve a table of primes, which takes
   longer than the whole of a small job. So these try small divisors, and leave the rest to FLINT.
 */
#pragma once

#include <flint/flint.h>
#include <flint/ulong_extras.h>
#include <stdbool.h>

bool is_prime(ulong n);

/* Of a positive number, with the primes in ascending order. */
n_factor_t prime_factors(ulong n);
