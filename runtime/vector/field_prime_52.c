/* The vector primitives for primes between 2^32 and 2^52. */
#define FAMILY field_prime_52
#define FIELD_ORDER_BOUND ((1ULL << 52) - 1)
#define FIELD_PRIME_BITS 52
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
