/* The vector primitives for primes between 2^8 and 2^12. */
#define FAMILY field_prime_12
#define FIELD_ORDER_BOUND 4095ULL
#define FIELD_PRIME_BITS 12
#define FIELD_IS_PRIME 1
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
