/* From residues modulo primes back to rational and cyclotomic numbers. A lift is a candidate, which
   the caller checks: modulo a prime just below 2^62, the number 2^62 looks small. */
#pragma once

#include "gen/algebra/exact/cyclotomic.h"

/* A prime that is 1 modulo n, and so splits completely in Q(E(n)). */
typedef struct {
  uint64_t prime;
  uint64_t root; /* of order n. Roots for one prime are compatible: root(mn)^m = root(n) */
} split_prime;

/* The largest such prime below the bound, or a `prime` of 0 if there is none. For a sequence, pass
   each prime as the next bound. */
split_prime split_prime_below(uint64_t bound, ulong order);

/* GAP's Z(p). */
uint64_t least_primitive_root(uint64_t prime);

/* A vector of rationals, known modulo a growing product of distinct primes. */
typedef struct {
  size_t count;
  fmpz *residues;
  fmpz_t modulus;
} rational_lift;

void rational_lift_init(rational_lift *lift, size_t count);
void rational_lift_clear(rational_lift *lift);
void rational_lift_add(rational_lift *lift, const uint64_t *residues, uint64_t prime);

/* False if more primes are needed. A fraction a/b is accepted only if |a| b is smaller than the
   modulus by a factor of 2^20, which a random residue is with probability about 2^-20 log(modulus).
 */
bool rational_lift_get(fmpq_t number, const rational_lift *lift, size_t index);

/* The integer of least absolute value. */
void rational_lift_get_integer(fmpz_t number, const rational_lift *lift, size_t index);

/* A vector of cyclotomic numbers, known through all their conjugates modulo split primes. */
typedef struct {
  const cyclotomic_field *field; /* borrowed */
  size_t count;
  ulong *units;               /* the phi(n) exponents k in 1..n prime to n, in ascending order */
  rational_lift coefficients; /* phi(n) for each number */
} cyclotomic_lift;

void cyclotomic_lift_init(cyclotomic_lift *lift, size_t count, const cyclotomic_field *field);
void cyclotomic_lift_clear(cyclotomic_lift *lift);

/* images[c * count + i] is the image of number i under E(n) -> root^units[c]. */
void cyclotomic_lift_add(cyclotomic_lift *lift, const uint64_t *images, split_prime prime);

/* False if more primes are needed. */
bool cyclotomic_lift_get(cyclotomic *x, const cyclotomic_lift *lift, size_t index);
