/* The vector primitives for odd primes up to 23. */
#define FAMILY field_prime_tiny
#define FIELD_ORDER_BOUND 23ULL
#define FIELD_PRIME_BITS 5
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
