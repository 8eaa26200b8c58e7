/* The vector primitives for GF(p^k) of odd order between 2^32 and 2^63, with p below 2^10. */
#define FAMILY field_odd_63
#define FIELD_ORDER_BOUND ((1ULL << 63) - 1)
#define FIELD_PRIME_BITS 10
#define FIELD_DEGREE_BOUND 39
#define FIELD_IS_PRIME 0
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
