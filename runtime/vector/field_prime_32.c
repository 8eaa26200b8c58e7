/* The vector primitives for primes between 2^16 and 2^32. */
#define FAMILY field_prime_32
#define FIELD_ORDER_BOUND ((1ULL << 32) - 1)
#define FIELD_PRIME_BITS 32
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
