/* The vector primitives for GF(p^k) of odd order between 2^16 and 2^32, with p below 2^10. */
#define FAMILY field_odd_32
#define FIELD_ORDER_BOUND ((1ULL << 32) - 1)
#define FIELD_PRIME_BITS 10
#define FIELD_DEGREE_BOUND 20
#define FIELD_IS_PRIME 0
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
