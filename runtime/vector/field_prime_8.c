/* The vector primitives for odd primes below 2^8. */
#define FAMILY field_prime_8
#define FIELD_ORDER_BOUND 255ULL
#define FIELD_PRIME_BITS 8
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
