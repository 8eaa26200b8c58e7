/* The vector primitives for primes between 2^32 and 2^62. */
#define FAMILY field_prime_62
#define FIELD_ORDER_BOUND ((1ULL << 62) - 1)
#define FIELD_PRIME_BITS 62
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
