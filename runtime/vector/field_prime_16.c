/* The vector primitives for primes between 2^8 and 2^16. */
#define FAMILY field_prime_16
#define FIELD_ORDER_BOUND 65535ULL
#define FIELD_PRIME_BITS 16
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
