/* The vector primitives for primes between 2^16 and 2^26. */
#define FAMILY field_prime_26
#define FIELD_ORDER_BOUND ((1 << 26) - 1)
#define FIELD_PRIME_BITS 26
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
