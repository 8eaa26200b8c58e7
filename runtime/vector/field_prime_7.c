/* The vector primitives for odd primes below 2^7. */
#define FAMILY field_prime_7
#define FIELD_ORDER_BOUND 127ULL
#define FIELD_PRIME_BITS 7
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
