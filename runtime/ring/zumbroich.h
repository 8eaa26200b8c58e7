/* GAP's normal form of a cyclotomic number: its coefficients in the Zumbroich basis of the least
   cyclotomic field that has it. That basis consists of roots of unity and is integral, and a number
   lies in a subfield exactly if its coefficients show a simple pattern. */
#pragma once

#include "runtime/integer.h"

/* E(n)^i is a product of roots E(q)^b over the prime powers q of n. The basis leaves out the q/p
   values of b nearest to 0, or for p = 2 the upper half. They go by 1 + E(p) + ... = 0. */
static inline void zumbroich_eliminate(integer *c, size_t n, size_t p, size_t q) {
  size_t first = p == 2 ? q / 2 : q - (q / p - 1) / 2, step = n / p;
  for (size_t b = first; b < first + q / p; b++) {
    size_t i = b * (n / q) % n;
    for (size_t count = n / q; count > 0; count--) {
      for (size_t other = i + step; c[i] && other < i + n; other += step)
        integer_subtract(c + (other < n ? other : other - n), c[i]);
      integer_clear(c + i);
      i += q;
      if (i >= n) i -= n;
    }
  }
}

/* Rewrites the number in Q(E(n/p)), if it lies there. That field's basis is part of this one,
   except that for an odd p that divides n once, each of its roots is minus a sum of p - 1. */
static inline bool zumbroich_descend(integer *c, size_t n, size_t p) {
  size_t step = n / p;
  bool is_spread = p > 2 && step % p != 0;
  for (size_t i = 0; i < n; i += p) {
    for (size_t k = 1; k < p; k++) {
      bool fits = is_spread ? integer_equal(c[(i + k * step) % n], c[(i + step) % n]) : !c[i + k];
      if (!fits) return false;
    }
  }
  for (size_t i = 0; is_spread && i < n; i += p) {
    c[i] = integer_product(c[(i + step) % n], -1);
    for (size_t k = 1; k < p; k++) integer_clear(c + (i + k * step) % n);
  }
  for (size_t i = 1; i < step; i++) {
    c[i] = c[i * p];
    c[i * p] = 0;
  }
  return true;
}

/* Rewrites the sum of c[i] E(n)^i over i < n, whose integers are shrunk, as the normal form, which
   is the sum of c[i] E(m)^i over i < m. Returns m. The integers from there on become zero. */
static inline size_t zumbroich_rewrite(integer *c, size_t n) {
  size_t primes[16], count = 0;
  for (size_t p = 2, rest = n; rest > 1; p++) {
    if (p * p > rest) p = rest;
    size_t q = 1;
    for (; rest % p == 0; rest /= p) q *= p;
    if (q == 1) continue;
    zumbroich_eliminate(c, n, p, q);
    primes[count++] = p;
  }
  for (const size_t *p = primes; p < primes + count; p++)
    while (n % *p == 0 && zumbroich_descend(c, n, *p)) n /= *p;
  return n;
}
