/* The vector primitives for GF(p^k) of odd order between 2^32 and 2^63, with p above 2^10. */
#define FAMILY field_odd_63_large_p
#define FIELD_ORDER_BOUND ((1ULL << 63) - 1)
#define FIELD_PRIME_BITS 32
#define FIELD_DEGREE_BOUND 6
#define FIELD_IS_PRIME 0
#define FIELD_IS_BINARY 0
#include "runtime/vector/field/representation.h"
