/* Products of the cyclotomic polynomials Phi_d(q^2), which is what q-numbers, factorials and
   binomials are up to powers of q. Kept as exponents, they cancel before they are multiplied out:
   [1000]! would fill half a gigabyte. */
#pragma once

#include "runtime/pair_table.h"
#include "templates/pbw/laurent.h"

/* The exponent of Phi_d(q^2) is the coefficient of q^d, so these multiply by laurent_add. */
typedef laurent factored;

/* Multiplies a power series by the product over the squarefree k made of the primes of `rest` from
   p on, of (1 - t^(n/k)) to the power Moebius(k), or to the opposite power. */
static inline void apply_moebius(uint64_t *c, size_t length, size_t n, size_t rest, size_t p,
                                 bool divides) {
  if (rest == 1) {
    for (size_t i = length; !divides && i-- > n;) c[i] -= c[i - n];
    for (size_t i = n; divides && i < length; i++) c[i] += c[i - n];
    return;
  }
  while (rest % p) p = p * p > rest ? rest : p + 1;
  while (rest % p == 0) rest /= p;
  apply_moebius(c, length, n, rest, p, divides);
  apply_moebius(c, length, n / p, rest, p, !divides);
}

/* Phi_n(q^step). Words may wrap around on the way, since its coefficients are small. */
static inline laurent cyclotomic_polynomial(laurent_ring *ring, size_t n, uint32_t step) {
  uint64_t *c = allocate_zeroed(n + 1, sizeof *c);
  c[0] = 1;
  apply_moebius(c, n + 1, n, n, 2, false);
  laurent polynomial = laurent_core(laurent_from_words(ring, c, n + 1, step));
  free(c);
  return polynomial;
}

/* The product of q^(2 s d) - 1 for s from 1 to n. */
static inline factored factored_differences(laurent_ring *ring, size_t n, size_t d) {
  uint64_t *exponents = laurent_scratch(ring, n * d + 1, 1);
  if (!exponents) return 0;
  for (size_t k = 1; k <= n * d; k++)
    exponents[k] = k % d ? n / k : n * d / k; /* d is 1 or prime */
  return laurent_from_words(ring, exponents, n * d + 1, 1);
}

static inline factored factored_power(laurent_ring *ring, factored f, int64_t n) {
  return laurent_multiply(ring, f, laurent_integer(ring, n));
}

/* [n]! at q^d, times q^(d n (n - 1) / 2). */
static inline factored factored_factorial(laurent_ring *ring, int64_t n, size_t d) {
  return laurent_add(ring, factored_differences(ring, (size_t)n, d),
                     factored_power(ring, factored_differences(ring, 1, d), -n));
}

/* One more than the greatest d that occurs. */
static inline int64_t factored_end(const laurent_ring *ring, factored f) {
  return laurent_order(f) + (int64_t)laurent_span(ring, f);
}

/* The factors with positive exponents, each to that exponent over the divisor, rounded down. */
static inline factored positive_factors(laurent_ring *ring, factored f, int64_t divisor) {
  int64_t end = factored_end(ring, f);
  uint64_t *exponents = laurent_scratch(ring, (size_t)end, 1);
  if (!exponents) return 0;
  for (int64_t d = 1; d < end; d++) {
    int64_t exponent = small_coefficient(ring, f, d);
    exponents[d] = exponent > 0 ? (uint64_t)(exponent / divisor) : 0;
  }
  return laurent_from_words(ring, exponents, (size_t)end, 1);
}

static inline factored common_multiple(laurent_ring *ring, factored f, factored g) {
  return f == g ? f : laurent_add(ring, f, positive_factors(ring, laurent_subtract(ring, g, f), 1));
}

/* The product of the factors from `first` up to `end` that have odd positive exponents. It is taken
   by halves, since the ring keeps each partial product. */
static inline laurent odd_factors(laurent_ring *ring, factored f, int64_t first, int64_t end) {
  if (end - first > 1) {
    laurent lower = odd_factors(ring, f, first, (first + end) / 2);
    return laurent_multiply(ring, lower, odd_factors(ring, f, (first + end) / 2, end));
  }
  return small_coefficient(ring, f, first) % 2 == 1 ? cyclotomic_polynomial(ring, (size_t)first, 2)
                                                    : LAURENT_ONE;
}

/* Without the factor q^2 - 1, the coefficients add up to the product of the values at 1, where
   Phi_d is p for the powers d of a prime p. That bounds their size from below. */
static inline bool has_room_for_factors(laurent_ring *ring, factored f) {
  size_t degree = 0, bits = 0;
  for (int64_t d = 1; d < factored_end(ring, f); d++) {
    int64_t exponent = small_coefficient(ring, f, d), totient = d, primes = 0, last = 1;
    for (int64_t p = 2, rest = d; exponent > 0 && rest > 1; p = p * p > rest ? rest : p + 1) {
      if (rest % p == 0) {
        totient -= totient / p;
        primes++;
        last = p;
      }
      while (rest % p == 0) rest /= p;
    }
    if (exponent > 0) degree += (size_t)(exponent * totient);
    if (primes == 1)
      bits += (size_t)exponent * (bit_length((uint64_t)(last * last * last * last)) - 1) / 4;
  }
  return ring_has_room(ring, degree, small_coefficient(ring, f, 1) > 0 ? 1 : 1 + bits / 64);
}

/* The product of the factors with positive exponents. `known` remembers them. Halving all exponents
   of a factorial gives half that factorial, so no partial product has larger coefficients than it
   needs. */
static inline laurent expand_factors(laurent_ring *ring, pair_table *known, factored f) {
  if (!f) return LAURENT_ONE;
  const pair_entry *entry = pair_table_entry(known, f);
  if (entry->key) return entry->value;
  if (!has_room_for_factors(ring, f)) return LAURENT_ONE;
  laurent root = expand_factors(ring, known, positive_factors(ring, f, 2));
  laurent odd = odd_factors(ring, f, 1, factored_end(ring, f));
  laurent product = laurent_multiply(ring, laurent_multiply(ring, root, root), odd);
  ring->bytes += 3 * sizeof *entry;
  pair_table_put(known, f, product);
  return product;
}
